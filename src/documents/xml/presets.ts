import { childElements, type XmlElement } from '../../input/xml.ts';
import type { ReadingRules } from '../../model/document.ts';

/** What inference cannot know of a common vocabulary. */
export interface Preset extends ReadingRules {
  recognises(root: XmlElement): boolean;
  /** Where the publisher's id is in no attribute that is named like one. */
  idAttribute?: string;
}

const hasChild = (root: XmlElement, ...names: string[]): boolean =>
  childElements(root).some(({ name }) => names.includes(name));

const AKOMA_NTOSO: Preset = {
  recognises: ({ name }) => name === 'akomaNtoso',
  labels: ['num'],
  labelAttributes: [],
  headings: ['heading', 'subheading', 'from'],
  paragraphs: ['title', 'subtitle', 'header', 'longTitle', 'intro', 'wrapUp', 'listIntroduction', 'listWrapUp'],
  inline: ['docTitle', 'docNumber', 'docDate', 'docType', 'shortTitle', 'quotedText', 'mod'],
  quotations: ['embeddedStructure'],
};

const USLM: Preset = {
  recognises: ({ namespace }) => /\/uslm\b/.test(namespace),
  labels: ['num'],
  labelAttributes: [],
  headings: ['heading', 'subheading'],
  paragraphs: ['title', 'subtitle', 'chapeau', 'continuation', 'longTitle', 'docTitle', 'officialTitle', 'docNumber'],
  inline: ['inline', 'quotedText', 'shortTitle'],
  notes: ['sourceCredit'],
  skip: ['page', 'endMarker'],
};

const US_BILL: Preset = {
  recognises: (root) => hasChild(root, 'legis-body', 'resolution-body', 'engrossed-amendment-body'),
  labels: ['enum'],
  labelAttributes: [],
  headings: ['header', 'subheader'],
  paragraphs: ['title', 'subtitle', 'text', 'official-title', 'legis-num', 'continuation-text'],
  inline: ['quote', 'short-title', 'proviso', 'header-in-text', 'enum-in-header'],
};

const REGML: Preset = {
  recognises: ({ namespace }) => namespace === 'eregs',
  labelAttributes: ['marker', 'sectionNum', 'subpartLetter'],
  idAttribute: 'label',
  headings: ['subject', 'title', 'appendixTitle'],
  paragraphs: ['content', 'analysisParagraph', 'reserved'],
  skip: ['fdsys', 'preamble', 'thumbUrl'],
};

const JATS: Preset = {
  recognises: (root) => root.name === 'article' && hasChild(root, 'front'),
  labels: ['label'],
  labelAttributes: [],
  headings: ['title'],
  paragraphs: ['ref', 'def'],
  inline: ['mixed-citation', 'element-citation', 'article-title', 'ext-link', 'inline-formula'],
  skip: `journal-meta article-id article-categories title-group contrib-group aff author-notes pub-date history counts`.split(
    ' ',
  ),
};

export function presetFor(root: XmlElement): Preset | undefined {
  return [AKOMA_NTOSO, USLM, US_BILL, REGML, JATS].find((preset) => preset.recognises(root));
}
