import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { bundleMdx, SOURCE_ROOT } from '../../astro/bundle-mdx.ts';
import { element, runMdx } from '../../astro/run-mdx.ts';
import { InputError } from '../../input/findings.ts';
import type { Run } from '../../input/run.ts';
import type { Embed } from '../../model/document.ts';
import type { Place } from '../../model/finding.ts';
import { EMBED } from '../html/trusted.ts';
import { placeOfReference } from '../references.ts';

interface BundlerError extends Error {
  id?: string;
  loc?: { file?: string; line?: number; column?: number };
  errors?: BundlerError[];
}

const embed =
  (view: Embed['view']) =>
  ({ schema, name }: { schema?: string; name?: string }): unknown =>
    element('div', { children: element(EMBED, { schema, component: name, view }) });

const COMPONENTS = { Component: embed('component'), Fields: embed('fields'), img: 'img' };

/** Runs an MDX file. `read` has the source paths of the files that the result depends on. */
export async function renderMdx(run: Run, path: string): Promise<{ html: string; read: string[] }> {
  const read = new Set<string>();
  const module = join(run.scratch, `${randomUUID()}.mjs`);
  try {
    fs.writeFileSync(
      module,
      await bundleMdx(run, path, read, (from, specifier) => missingImport(run, from, specifier)),
    );
  } catch (error) {
    throw error instanceof InputError ? error : syntaxError(error as BundlerError, path);
  }
  try {
    return { html: await runMdx(module, COMPONENTS), read: [...read].sort() };
  } catch (error) {
    const message = firstLine(error instanceof Error ? error.message : String(error));
    const name = /`([\w.]+)`|^(\w+) is not defined|reading '(\w+)'/.exec(message)?.slice(1).find(Boolean);
    throw new InputError({
      code: 'mdx-failed',
      place: placeOfReference(run.source, path, ...(name ? [`<${name}`, `{${name}`, name] : [])),
      cause: `The MDX code failed: ${message}.`,
      fix: 'Define or import what it uses. To show "{" or "<" as text, write "\\{" or "\\<".',
    });
  }
}

function missingImport({ source }: Run, from: string, specifier: string): InputError {
  return new InputError({
    code: 'mdx-import',
    place: placeOfReference(source, from, specifier),
    cause: `"${specifier}" is not a file inside the source folder.`,
    fix: 'Correct the path, or copy the file into the project. MDX imports no packages.',
  });
}

function syntaxError(error: BundlerError, path: string): InputError {
  const { id, loc, message } = error.errors?.[0] ?? error;
  const file = (loc?.file ?? id ?? '').split('?')[0] ?? '';
  const place: Place = {
    file: file.includes(SOURCE_ROOT) ? file.slice(file.indexOf(SOURCE_ROOT) + SOURCE_ROOT.length) : path,
    line: loc?.line ?? 1,
    column: Math.max(loc?.column ?? 1, 1),
  };
  return new InputError({
    code: 'mdx-syntax',
    place,
    cause: `This cannot be compiled: ${firstLine(message).replace(/^\d+:\d+: /, '')}.`,
    fix: 'Close every tag and brace. To show "{" or "<" as text, write "\\{" or "\\<".',
  });
}

function firstLine(message: string): string {
  const [line = ''] = stripVTControlCharacters(message).trim().split('\n');
  return line.replace(/[./]*\/datafolio-source\//g, '').replace(/\.$/, '');
}
