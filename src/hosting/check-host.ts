import { SCRIPTABLE } from '../formats/served.ts';
import { decode } from '../input/decode.ts';
import type { Run } from '../input/run.ts';
import { settingsPlace } from '../lifecycle/index.ts';
import type { Catalog } from '../model/catalog.ts';
import { type Dataset, localFiles } from '../model/dataset.ts';
import { HOST_TRAITS } from './hosts.ts';
import { cloudflareRedirects, netlifyRedirects } from './pages-hosts.ts';
import { rulesOf } from './rules.ts';

const SCRIPTED = /<(?:\w+:)?(?:script|iframe|object|embed)\b|[\s"'/]on[a-z]{3,}\s*=|javascript:/i;

/** Reports what the chosen host cannot do for this catalogue. */
export function checkHost(catalog: Catalog, run: Run): void {
  const { host } = catalog;
  const { name, caps } = HOST_TRAITS[host ?? 'static'];
  foldActiveFiles(run);
  if (host !== 'cloudflare' && host !== 'netlify') return;
  const { lines, leftOut } = (host === 'cloudflare' ? cloudflareRedirects : netlifyRedirects)(rulesOf(catalog));
  if (leftOut === 0 && lines.length < (caps.rules ?? Infinity)) return;
  run.findings.add({
    code: 'host-rules-limit',
    severity: 'warning',
    place: settingsPlace(run),
    cause:
      leftOut > 0
        ? `${name} has no room for ${leftOut} of the site's redirects, which will work only in browsers.`
        : `The site has ${lines.length} redirects, and ${name} may refuse so many.`,
    fix: 'End old aliases with "until", or use nginx or Apache.',
  });
}

/** One warning does for the whole catalogue: the first, with the count of all. */
function foldActiveFiles({ findings }: Run): void {
  const all = findings.all.filter(({ code }) => code === 'unsandboxed-file');
  const count = all.reduce((sum, finding) => sum + (finding.count ?? 1), 0);
  findings.revise((finding) =>
    finding.code !== 'unsandboxed-file' ? finding : finding === all[0] ? { ...finding, count } : undefined,
  );
}

/** Reports a dataset's files whose scripts would run as part of the site. */
export function reportActiveFiles(dataset: Dataset, { host }: Catalog, run: Run): void {
  if (HOST_TRAITS[host ?? 'static'].headers || run.quickLook) return;
  const { source } = run;
  const active = [...localFiles([dataset])].filter(
    ({ file }) =>
      SCRIPTABLE.test(file.name) &&
      (file.size > source.limits.fileSize || SCRIPTED.test(decode(source.bytes(file.path)))),
  );
  const [first] = active;
  if (!first) return;
  run.findings.add({
    code: 'unsandboxed-file',
    severity: 'warning',
    place: first.distribution.place,
    dataset: first.dataset.id,
    count: active.length,
    cause: `On a host that sets no headers, any script in "${first.file.name}" runs as part of the site.`,
    fix: 'Set "host" in catalog.yaml to nginx, apache, netlify or cloudflare; or publish the file in a zip, or on another domain.',
  });
}
