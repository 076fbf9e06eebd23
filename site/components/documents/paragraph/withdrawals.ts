import { versionAnchor } from '../../../../src/addresses/documents.ts';
import { type Inline, joined, markup } from '../../../../src/markup/template.ts';
import { CURRENT, type Version } from '../../../../src/model/dataset.ts';
import { type Withdrawal, withdrawalOf } from '../../../../src/model/lifecycle.ts';
import type { ParagraphContext } from './context.ts';

/** `content`, inside the anchor of each version. */
export function pinnedBy(versions: Version[], content: Inline): Inline {
  return versions.reduceRight((inner, { slug }) => markup`<div id="${versionAnchor(slug)}">${inner}</div>`, content);
}

/** Why some versions are not available, each reason once, at the anchors that pin them. It is falsy if there is none. */
export function withdrawals(context: ParagraphContext, versions: Version[]): Inline {
  const { site, dataset } = context;
  if (!withdrawalOf(dataset) && !versions.some((version) => withdrawalOf(dataset, version))) return '';
  const notice = (withdrawal: Withdrawal | undefined, gone: Version[]): Inline => {
    if (!withdrawal) return '';
    const links = gone.map(
      (version) =>
        version.version !== CURRENT &&
        markup`<a href="${site.addresses.version(dataset.id, version.slug)}">${context.describe(version).name}</a>`,
    );
    const names = joined(links, ', ');
    const title = context.words(withdrawal.restricted ? 'lifecycle.restricted' : 'lifecycle.withdrawn');
    return pinnedBy(
      gone,
      markup`<div class="notice warn" data-withdrawn><p><strong>${title}</strong>${names && markup` · ${names}`}</p>${context.reason(withdrawal)}</div>`,
    );
  };
  if (versions.length === 0) return notice(withdrawalOf(dataset), []);
  const groups = Map.groupBy(versions, (version) => withdrawalOf(dataset, version));
  return joined(Array.from(groups, ([withdrawal, gone]) => notice(withdrawal, gone)));
}
