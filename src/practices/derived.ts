import type { Distribution } from '../model/dataset.ts';
import { DEFAULT_DERIVED_SIZE_LIMIT } from '../model/table.ts';
import { formatKind } from '../formats/kinds.ts';
import type { Subject } from './rule.ts';

// `check` makes no derived files, and its report must be that of a build. So these go by the limit.

export function fitsDerivedLimit({ catalog }: Subject, bytes: number): boolean {
  const limit = catalog.derivedSizeLimit ?? DEFAULT_DERIVED_SIZE_LIMIT;
  return limit > 0 && bytes <= limit;
}

/** Whether the site offers the file's tables in other formats and as pages of rows. */
export function isConverted(subject: Subject, { tables, file }: Distribution): boolean {
  return Boolean(tables?.length && file && fitsDerivedLimit(subject, file.size));
}

/** Whether the site's own JSON holds some of the data: rows, or paragraphs. */
export function isInSiteApi(subject: Subject): boolean {
  return subject.distributions.some((distribution) => distribution.document ?? isConverted(subject, distribution));
}

/** Whether the publisher runs an API beside the site. */
export function hasOwnApi({ dataset, distributions }: Subject): boolean {
  return dataset.services.length > 0 || distributions.some((file) => formatKind(file) === 'api');
}
