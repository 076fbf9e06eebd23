import type { XmlElement } from '../../input/xml.ts';
import type { ReadingRules } from '../../model/document.ts';
import { type Role, type Vocabulary, withoutClass } from '../elements/vocabulary.ts';
import { isUnitWord } from '../outline/labels.ts';
import { inferRoles } from './infer-roles.ts';
import { inferAttributes } from './label-attributes.ts';
import { ID_ATTRIBUTES } from '../elements/names.ts';
import type { Preset } from './presets.ts';
import { Profile } from './profile.ts';

const ROLE_OF_KEY = {
  labels: 'label',
  headings: 'heading',
  paragraphs: 'block',
  inline: 'inline',
  sentences: 'sentence',
  notes: 'note',
  quotations: 'quote',
  skip: 'skip',
} satisfies Partial<Record<keyof ReadingRules, Role>>;

/** How to read one document: as the publisher says, else as the preset says, else as its shape suggests. */
export function xmlVocabulary(root: XmlElement, preset: Preset | undefined, reading: ReadingRules = {}): Vocabulary {
  const stated = new Map<string, Role>();
  for (const rules of [preset, reading])
    for (const [key, role] of Object.entries(ROLE_OF_KEY))
      for (const name of rules?.[key as keyof typeof ROLE_OF_KEY] ?? []) stated.set(localName(name), role);

  const profile = new Profile(root);
  const roles = inferRoles(profile, (name) => stated.get(name) ?? stated.get(withoutClass(name)));
  for (const [usage, role] of roles) {
    // A list that names the labels or the headings names them all.
    const listed = role === 'label' ? (reading.labels ?? preset?.labels) : (reading.headings ?? preset?.headings);
    if ((role === 'label' || role === 'heading') && listed && !stated.has(usage.name)) roles.set(usage, undefined);
  }

  const statedAttributes = reading.labelAttributes ?? preset?.labelAttributes;
  const attributesOf = new Map<string, ReturnType<typeof inferAttributes>>();
  for (const [name, namesakes] of Map.groupBy(profile.usages, ({ name }) => withoutClass(name)))
    attributesOf.set(name, statedAttributes ? { labels: statedAttributes } : inferAttributes(namesakes));
  const idAttributes = preset?.idAttribute ? [preset.idAttribute] : ID_ATTRIBUTES;

  return {
    roleOf: (element, parent) => roles.get(profile.usageOf(element, parent)),
    idOf: ({ attributes }) => attributes[idAttributes.find((name) => attributes[name]) ?? ''],
    labelOf(element) {
      const { name, attributes } = element;
      // The number of a whole act is in its title, and is no part of a paragraph's label.
      if (element === root && !isUnitWord(name)) return undefined;
      const keys = attributesOf.get(name.toLowerCase());
      const heading = (keys?.heading && attributes[keys.heading]?.trim()) || undefined;
      let stated: ReturnType<Vocabulary['labelOf']> = heading ? { label: '', heading } : undefined;
      for (const key of keys?.labels ?? []) {
        const value = attributes[key]?.trim();
        if (value === undefined) continue;
        stated ??= { label: '' };
        if (!stated.label) stated.label = value === 'none' ? '' : value;
        else if (/^\d+$/.test(value)) stated.number ??= value;
      }
      return stated;
    },
  };
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1).toLowerCase();
}
