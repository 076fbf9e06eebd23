import { formatsOf, latestVersion } from '../../model/dataset.ts';
import { english, some } from '../../model/message.ts';
import type { Advisor } from '../advisor.ts';
import { formatKind } from '../../formats/kinds.ts';

export const proprietaryFormat: Advisor = {
  code: 'proprietary-format',
  *dataset(dataset) {
    const { distributions } = latestVersion(dataset);
    const closed = distributions.find((file) => formatKind(file) === 'proprietary');
    if (
      !closed ||
      distributions.some((file) => file.tables?.length || !['proprietary', 'display'].includes(formatKind(file)))
    )
      return;
    yield {
      place: closed.place,
      cause: `The data of "${dataset.id}" comes only as ${english(some(formatsOf(dataset)))}, and so depends on one maker's software.`,
      fix: 'Publish it also in an open format, such as CSV.',
    };
  },
};
