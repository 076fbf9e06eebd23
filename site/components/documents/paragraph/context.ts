import { versionAnchor, wordingAnchor } from '../../../../src/addresses/documents.ts';
import { withAnchor } from '../../../../src/addresses/root.ts';
import { type Citation, citeVersion } from '../../../../src/citations/citation.ts';
import { describeInHtml } from '../../../../src/markup/description.ts';
import { type Inline, markup, trusted } from '../../../../src/markup/template.ts';
import { type Dataset, isRelease, type Version } from '../../../../src/model/dataset.ts';
import type { ParagraphHistory } from '../../../../src/model/history.ts';
import type { Withdrawal } from '../../../../src/model/lifecycle.ts';
import type { SitePath } from '../../../../src/model/output.ts';
import { remembering } from '../../../../src/model/remembering.ts';
import type { Site } from '../../../context.ts';
import type { MessageKey } from '../../../translations/index.ts';
import { problemReporter } from '../../lifecycle/report-link.ts';
import { titleOf } from '../block-view.ts';
import { citationBoxes } from './citation-boxes.ts';
import { type PlacedParagraph, ParagraphFinder } from './finder.ts';

/** What the paragraph pages of one dataset, in one language, have in common. It is worked out once. */
export interface ParagraphContext {
  site: Site;
  dataset: Dataset;
  finder: ParagraphFinder;
  /** The interface's words, looked up and escaped once. */
  words(key: MessageKey): Inline;
  /** A version's name, and what follows it in a list. */
  describe(version: Version): { name: string; details: string };
  reason(withdrawal: Withdrawal): Inline;
  /** The address that will always show this wording. A draft and `current` have none. */
  pinnedPath(history: ParagraphHistory, version: Version | undefined): SitePath | undefined;
  cite(
    history: ParagraphHistory,
    version: Version | undefined,
    placed: PlacedParagraph | undefined,
    place: string,
  ): Citation;
  citationBox: ReturnType<typeof citationBoxes>;
  reporter(version: Version): ReturnType<typeof problemReporter>;
}

export function paragraphContext(site: Site, dataset: Dataset): ParagraphContext {
  const { addresses, t } = site;
  const finder = new ParagraphFinder(site, dataset);
  const baseCitation = remembering((version: Version) => citeVersion(site.catalog, dataset, version, '', site.text));
  // Text that belongs to no version is cited with the title and the creators that the dataset has today.
  const today = { ...finder.latest, released: undefined, stated: undefined, title: undefined };
  const pinnedPath: ParagraphContext['pinnedPath'] = ({ id, latest, document }, version) => {
    const page = addresses.paragraph(dataset.id, id);
    if (version) return isRelease(version) ? withAnchor(page, versionAnchor(version.slug)) : undefined;
    const isData = dataset.versions.some(({ distributions }) => distributions.some((file) => file.id === document));
    return isData && !dataset.docs?.some((doc) => doc.id === document)
      ? undefined
      : withAnchor(page, wordingAnchor(latest));
  };
  const cite: ParagraphContext['cite'] = (history, version, placed, place) => {
    const base = baseCitation(version ?? today);
    const title = placed && titleOf(placed.reading);
    const citation = {
      ...base,
      key: `${version ? base.key : dataset.id}-${history.id}`,
      passage: title && title !== base.title ? `${title}, ${place}` : place,
      url: addresses.absolute(
        version?.draft
          ? addresses.paragraphInRelease(dataset.id, history.id, version.slug)
          : (pinnedPath(history, version) ?? addresses.paragraph(dataset.id, history.id)),
      ),
    };
    if (version) return citation;
    const { doi, handle } = dataset;
    return { ...citation, version: undefined, doi, handle, date: history.wordings[history.latest]?.since };
  };
  return {
    site,
    dataset,
    finder,
    pinnedPath,
    cite,
    words: remembering((key: MessageKey) => markup`${t(key)}`),
    citationBox: citationBoxes(site, (version, id, passage) =>
      cite({ id, document: '', wordings: [], latest: 0, versions: [] }, version, undefined, passage),
    ),
    reporter: remembering((version: Version) => problemReporter(site, dataset, version)),
    describe: remembering((version: Version) => {
      const details = [version.issued && site.format.date(version.issued), version.draft && t('dataset.draft')];
      return {
        name: t('dataset.version', { version: version.version }),
        details: details.map((detail) => (detail ? ` · ${detail}` : '')).join(''),
      };
    }),
    reason: remembering(({ reason }: Withdrawal) => {
      const { value, lang } = site.localise(reason);
      return markup`<div class="description"${lang && markup` lang="${lang}"`} dir="auto">${trusted(describeInHtml(value))}</div>`;
    }),
  };
}
