import { json } from '../../formats/known/json.ts';
import { formatByName } from '../../formats/names.ts';
import { CURRENT } from '../../model/dataset.ts';
import { type Advisor, placeOf } from '../advisor.ts';

const TELLING =
  /version|edition|release|revision|issued|updated|modified|generated|published|timestamp|date|fassung|stand\b/i;

export const fileUnversioned: Advisor = {
  code: 'file-unversioned',
  *file(advised) {
    const {
      version: { version },
      distribution,
      file,
      survey: { root, fields },
    } = advised;
    const hasHead = root ?? (formatByName(file.name) === json && !distribution.tables?.length && fields.length > 0);
    if (!hasHead || version === CURRENT || /\d/.test(file.name)) return;
    if (fields.some(({ name, holder, values }) => TELLING.test(`${holder} ${name}`) || values.includes(version)))
      return;
    yield {
      place: placeOf(advised, root ?? { line: 1 }),
      cause: `Nothing in "${file.name}" says which version it is, so two downloads cannot be told apart.`,
      fix: `State it at the top: ${root ? `<${root.name} version="${version}">` : `"version": "${version}"`}.`,
    };
  },
};
