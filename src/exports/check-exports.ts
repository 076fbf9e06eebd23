import { createAddresses } from '../addresses/index.ts';
import type { Run } from '../input/run.ts';
import type { Catalog } from '../model/catalog.ts';
import type { Dataset } from '../model/dataset.ts';
import type { Finding, Place } from '../model/finding.ts';
import { dcatAp } from './metadata/profiles/dcat-ap.ts';
import { dcatUs } from './metadata/profiles/dcat-us.ts';
import type { Lack } from './metadata/profiles/profile.ts';

const PROFILES = { 'dcat-ap': dcatAp, 'dcat-us': dcatUs };

/** Reports what the exports cannot say, and what a profile still needs. */
export function checkExports(catalog: Catalog, run: Run): void {
  const profile = run.options.profile && PROFILES[run.options.profile];
  const place = { file: run.quickLook ? (run.quickLook.file ?? '.') : 'content/catalog.yaml' };
  const hasPublished = catalog.datasets.some(({ versions }) => versions.some(({ draft }) => !draft));
  if (!catalog.url && (profile || (hasPublished && !run.quickLook))) {
    run.findings.add({
      code: 'url-missing',
      severity: profile ? 'error' : 'note',
      place,
      cause:
        'The site has no "url", so identifiers and addresses in RDF, data.json, feeds and citations are only paths, which harvesters cannot use.',
      fix: 'Add "url" to catalog.yaml, or pass --url.',
    });
  }
  if (!profile) return;
  for (const lack of profile.catalog({ catalog, addresses: createAddresses(catalog) }))
    run.findings.add(findingOf(lack, profile.name, 'the catalogue', place));
}

/** Reports what the profile that was asked for still needs of one dataset. */
export function checkDatasetProfile(dataset: Dataset, catalog: Catalog, run: Run): void {
  const profile = run.options.profile && PROFILES[run.options.profile];
  if (!profile) return;
  for (const lack of profile.dataset(dataset, { catalog, addresses: createAddresses(catalog) }))
    run.findings.add({ ...findingOf(lack, profile.name, `"${dataset.id}"`, dataset.place), dataset: dataset.id });
}

function findingOf({ what, fix, required, place }: Lack, profile: string, whose: string, at: Place): Finding {
  const finding = {
    place: place ?? at,
    fix,
    cause: `${profile} ${required ? 'requires' : 'asks for'} ${what}, which ${whose} lacks.`,
  };
  return required
    ? { ...finding, code: 'profile-required', severity: 'error' }
    : { ...finding, code: 'profile-recommended', severity: 'note' };
}
