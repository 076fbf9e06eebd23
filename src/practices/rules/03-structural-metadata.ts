import { message, some } from '../../model/message.ts';
import { formatKind, hasFields, isRdf } from '../../formats/kinds.ts';
import { inEntry, manual, met, nameOf, notApplicable, type Rule, unmet } from '../rule.ts';

/** The same data in two formats has ids that differ only in their extension, and needs one schema. */
function stemOf(id: string): string {
  return id.replace(/\.[a-z]+$/, '');
}

export const rule: Rule = {
  number: 3,
  judgesData: true,
  judge({ dataset, distributions }) {
    const structured = distributions.filter((file) => hasFields(file) || file.statedSchema);
    if (structured.length === 0) {
      if (distributions.some(isRdf)) return met('practice.3.rdf');
      return distributions.every((file) => file.document || formatKind(file) === 'display')
        ? notApplicable('practice.3.noFields')
        : manual('practice.3.ask');
    }
    const described = new Set(
      structured.filter((file) => file.schema ?? file.statedSchema).map(({ id }) => stemOf(id)),
    );
    const bare = structured.filter(
      ({ id, file }) => !described.has(stemOf(id)) && (file || dataset.conformsTo.length === 0),
    );
    if (!bare[0]) return met('practice.3.named');
    return unmet(
      message('practice.3.bare', { names: some(bare.map(nameOf)) }),
      inEntry(nameOf(bare[0]), 'schema: <name>/<version>/<file>'),
    );
  },
};
