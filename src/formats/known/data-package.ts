import type { Format } from '../format.ts';

export const DESCRIPTOR = /^datapackage\.(json|ya?ml)$/;

/** Frictionless Data Package, versions 1 and 2, in JSON or YAML. */
export const dataPackage: Format = {
  name: 'Data Package',
  metadata: {
    recognises: ({ name, extension, head }) =>
      DESCRIPTOR.test(name) ||
      /"(profile|\$schema)"\s*:\s*"[^"]*data-?package/.test(head) ||
      (/^ya?ml$/.test(extension)
        ? /^resources:/m.test(head)
        : /^\s*\{/.test(head) && /"resources"\s*:\s*\[/.test(head)),
    load: async () => (await import('../../metadata/importers/data-package.ts')).dataPackage,
  },
};
