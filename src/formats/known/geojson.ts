import type { Format } from '../format.ts';

export const geoJson: Format = {
  name: 'GeoJSON',
  extensions: ['geojson'],
  mediaTypes: ['application/geo+json'],
  resembles: ({ head }) => /^\s*\{\s*"type"\s*:\s*"FeatureCollection"/.test(head),
  kind: 'open',
  syntax: 'json',
  hasFields: true,
};
