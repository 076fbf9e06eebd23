import type { SitePath } from '../model/output.ts';
import { versionAnchor } from './documents.ts';
import { type Root, withAnchor } from './root.ts';

/** Mappings between versions, and locators. `version` is a version's slug. */
export interface HistoryAddresses {
  mapping(id: string, version: string, extension: 'json' | 'csv'): SitePath;
  /** A paragraph's page, at its wording in one release. */
  paragraphInRelease(id: string, paragraph: string, version: string): SitePath;
  dateLocator(id: string, date: string): SitePath;
  dateSuffixLocator(id: string, date: string): SitePath;
  locatorIndex(id: string): SitePath;
  /** `version` may be a `docsFolder`. Without it, for today's prose docs. */
  labelShard(id: string, version: string | undefined, shard: number): SitePath;
  /** The labels of every release together. */
  tenureShard(id: string, shard: number): SitePath;
  termIndex(): SitePath;
  termShard(shard: number): SitePath;
}

export function historyAddresses({ page, file }: Root): HistoryAddresses {
  return {
    mapping: (id, version, extension) => file('api/v1/datasets', id, version, `mapping.${extension}`),
    paragraphInRelease: (id, paragraph, version) =>
      withAnchor(page('datasets', id, 'p', paragraph), versionAnchor(version)),
    dateLocator: (id, date) => page('datasets', id, date),
    dateSuffixLocator: (id, date) => page('datasets', `${id}-${date}`),
    locatorIndex: (id) => file('_locators/datasets', id, 'index.json'),
    labelShard: (id, version, shard) =>
      file('_locators/datasets', id, version === undefined ? 'docs' : `v/${version}`, `${shard}.json`),
    tenureShard: (id, shard) => file('_locators/datasets', id, 'all', `${shard}.json`),
    termIndex: () => file('_locators/terms/index.json'),
    termShard: (shard) => file('_locators/terms', `${shard}.json`),
  };
}
