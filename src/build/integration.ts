import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroConfig, AstroIntegration, AstroIntegrationLogger } from 'astro';
import type { Connect } from 'vite';
import { handleInterrupts, temporaryFolder } from '../input/interrupts.ts';
import type { RunOptions } from '../input/run.ts';
import { PUBLIC_FOLDER, SITE_MARKER } from '../input/source.ts';
import { type Finding, formatPlace } from '../model/finding.ts';
import type { Preview } from './preview/index.ts';

export interface DatafolioOptions extends Pick<RunOptions, 'search' | 'strict' | 'frozen' | 'xsdEngine'> {
  /** The folder that holds `content/` and `schemas/`. The default is the Astro project's root. */
  source?: string;
  /** Where the catalogue goes, below the Astro site's base: `/data/`. The default is the base itself. */
  path?: string;
}

/** Adds a catalogue to an Astro site. The site's own pages and files always win over the catalogue's. */
export function datafolio({ source = '.', path = '', ...rest }: DatafolioOptions = {}): AstroIntegration {
  const mount = path.split('/').filter(Boolean);
  let options: RunOptions;
  let preview: Preview | undefined;
  return {
    name: 'datafolio',
    hooks: {
      'astro:config:done': ({ config }) => {
        const root = resolve(fileURLToPath(config.root), source);
        // Astro copies its own folder.
        const copyPublic = join(root, PUBLIC_FOLDER) !== resolve(fileURLToPath(config.publicDir));
        options = { ...rest, source: root, copyPublic, ...placement(config, mount) };
      },
      'astro:server:setup': async ({ server, logger }) => {
        // Tools that only read the config, such as `astro check`, make a server that never listens.
        if (!server.httpServer) return;
        const { startPreview } = await import('./preview/index.ts');
        await preview?.close();
        const started = (preview = await startPreview(options, (findings) => log(findings, logger)));
        const handle: Connect.NextHandleFunction = (request, response, next) => {
          const isOurs = mount.length > 0 && (request.originalUrl ?? '').startsWith(started.base);
          started
            .handle(request, response)
            .then((answered) => answered || (isOurs ? started.notFound(request, response) : next()), next);
        };
        server.middlewares.use(handle);
      },
      'astro:server:done': () => preview?.close(),
      'astro:build:done': async ({ dir, logger }) => {
        const { build } = await import('./build.ts');
        const leaveInterrupts = handleInterrupts();
        const { location: out, remove } = temporaryFolder(join(tmpdir(), 'datafolio-'));
        try {
          const { site, findings } = await build({ ...options, out, onProgress: (message) => logger.debug(message) });
          log(findings, logger);
          if (!site) throw Object.assign(new Error('The catalogue has errors, which are listed above.'), { stack: '' });
          const target = join(fileURLToPath(dir), ...mount);
          // The marker lets `datafolio build` replace a folder, so one with pages of the Astro site gets none.
          if (fs.existsSync(target) && fs.readdirSync(target).length > 0) fs.rmSync(join(out, SITE_MARKER));
          fs.cpSync(out, target, { recursive: true, force: false });
          logger.info(`${site.pages} pages written.`);
        } finally {
          remove();
          leaveInterrupts();
        }
      },
    },
  };
}

/** Where the Astro site says nothing of its address and nothing is mounted, `catalog.yaml` decides. */
function placement({ site, base: astroBase }: AstroConfig, mount: string[]): Pick<RunOptions, 'url' | 'base'> {
  const base = ['', ...astroBase.split('/').filter(Boolean), ...mount, ''].join('/');
  return site ? { url: new URL(base, site).href } : base === '/' ? {} : { base };
}

function log(findings: Finding[], logger: AstroIntegrationLogger): void {
  for (const { severity, place, code, cause, fix } of findings) {
    if (severity !== 'note')
      logger[severity === 'error' ? 'error' : 'warn'](`${formatPlace(place)}: [${code}] ${cause} ${fix}`);
  }
}
