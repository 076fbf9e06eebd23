import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { decodePath } from '../../addresses/root.ts';
import type { RunOptions } from '../../input/run.ts';
import type { Finding } from '../../model/finding.ts';
import { mediaTypeOf } from '../../formats/names.ts';
import { overlay } from './overlay.ts';
import { type Snapshot, takeSnapshot } from './snapshot.ts';
import { watchSource } from './watch.ts';

const EVENTS = '_datafolio/events';

export interface Preview {
  /** The path of the home page. */
  base: string;
  /** Answers a request for one of the site's files, and resolves to whether it did. */
  handle(request: IncomingMessage, response: ServerResponse): Promise<boolean>;
  /** Answers with the 404 page, or from outside the base path with the way into it. */
  notFound(request: IncomingMessage, response: ServerResponse): Promise<void>;
  close(): Promise<void>;
}

/** A live site, made from the source on request. It writes neither pages nor ledger. */
export async function startPreview(options: RunOptions, onFindings: (findings: Finding[]) => void): Promise<Preview> {
  const listeners = new Set<ServerResponse>();
  let revision = randomUUID();
  let current = takeSnapshot(options);
  let waiting = false;
  const { root, base, findings } = await current;
  onFindings(findings);

  const refresh = async (old: Snapshot): Promise<Snapshot> => {
    waiting = false;
    const next = await takeSnapshot(options).catch((error: unknown) => ({ ...old, findings: [failure(error)] }));
    if (next.close !== old.close) await old.close();
    revision = randomUUID();
    onFindings(next.findings);
    for (const listener of listeners) listener.write(`data: ${revision}\n\n`);
    return next;
  };
  const unwatch = watchSource(root, () => {
    if (!waiting) current = current.then(refresh);
    waiting = true;
  });

  const overlayOf = (snapshot: Snapshot): string => overlay(snapshot.findings, snapshot.base + EVENTS, revision);
  const send = async (snapshot: Snapshot, path: string, status: number, response: ServerResponse): Promise<boolean> => {
    const file = await snapshot.file(path);
    if (!file) return false;
    const type = mediaTypeOf(path) ?? 'application/octet-stream';
    const headers = { 'content-type': type, 'cache-control': 'no-store', 'x-content-type-options': 'nosniff' };
    if ('copyOf' in file) {
      response.writeHead(status, file.isOwn ? headers : { ...headers, 'content-security-policy': 'sandbox' });
      await pipeline(fs.createReadStream(file.copyOf), response).catch(() => undefined);
    } else {
      const pieces = 'pieces' in file ? await file.pieces() : [await file.content()];
      response.writeHead(status, headers);
      for (const piece of pieces) response.write(Buffer.from(piece));
      response.end(type === 'text/html' ? overlayOf(snapshot) : undefined);
    }
    return true;
  };

  return {
    base,
    async handle(request, response) {
      const snapshot = await current;
      const { pathname, search } = addressOf(request);
      const path = `${pathname}/`.startsWith(snapshot.base)
        ? decodePath(pathname.slice(snapshot.base.length))
        : undefined;
      if (path === undefined) return false;
      if (path === EVENTS) {
        listeners.add(response.on('close', () => listeners.delete(response)));
        response.writeHead(200, { 'content-type': 'text/event-stream' }).write(`data: ${revision}\n\n`);
        return true;
      }
      if (pathname.endsWith('/')) return send(snapshot, `${path}index.html`, 200, response);
      if (path && !(await snapshot.file(`${path}/index.html`))) return send(snapshot, path, 200, response);
      response.writeHead(302, { location: `${pathname}/${search}` }).end();
      return true;
    },
    async notFound(request, response) {
      const snapshot = await current;
      if (!addressOf(request).pathname.startsWith(snapshot.base))
        response.writeHead(302, { location: snapshot.base }).end();
      else if (!(await send(snapshot, '404.html', 404, response)))
        response.writeHead(500, { 'content-type': 'text/html; charset=utf-8' }).end(overlayOf(snapshot));
    },
    async close() {
      unwatch();
      for (const listener of listeners) listener.end();
      await (await current).close();
    },
  };
}

/** Vite takes its own base off `url`, and keeps the whole in `originalUrl`. */
function addressOf(request: IncomingMessage & { originalUrl?: string }): Pick<URL, 'pathname' | 'search'> {
  return URL.parse(`http://localhost${request.originalUrl ?? request.url}`) ?? { pathname: '', search: '' };
}

function failure(error: unknown): Finding {
  return {
    code: 'preview-failed',
    severity: 'error',
    place: { file: '.' },
    cause: `The preview could not be updated: ${String(error)}`,
    fix: 'Save a file to try again.',
  };
}
