import { CURRENT } from '../../model/dataset.ts';
import { message } from '../../model/message.ts';
import { inDataset, inEntry, met, notApplicable, type Rule, unmet } from '../rule.ts';

export const rule: Rule = {
  number: 8,
  judge({ dataset: { versions, frequency }, version }) {
    if (versions.length === 1 && version.version === CURRENT) {
      if (frequency?.iri?.endsWith('/NEVER')) return notApplicable('practice.8.never');
      return unmet(
        'practice.8.none',
        inDataset(
          'versions:',
          '  - version: "1.0"',
          '    issued: YYYY-MM-DD',
          '    notes: First release.',
          '    distributions: […] # moved here',
        ),
      );
    }
    const silent = versions
      .slice(1)
      .find(
        ({ notes, changes }) =>
          !notes && !changes?.distributions.some(({ table, document, schema }) => table ?? document ?? schema),
      );
    if (silent)
      return unmet(
        message('practice.8.silent', { version: silent.version }),
        inEntry(message('practice.version', { version: silent.version }), 'notes: …'),
      );
    return met('practice.8.listed');
  },
};
