import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { type Doctype, localModules, parseDoctype } from '../../input/dtd/doctype.ts';
import type { ModuleLoader } from '../../input/dtd/parse.ts';
import { InputError } from '../../input/findings.ts';
import { plainFiles } from '../../input/xml.ts';
import type { Run } from '../../input/run.ts';
import { message } from '../../model/message.ts';
import type { SchemaContent } from '../../model/schema.ts';
import { type Obstacle, obstructed, type Report, unchecked, unreadable } from '../report.ts';
import { bundleDtd, type DtdBundle, resolvedModules } from './dtd-bundle.ts';
import type { EngineError } from './engines/engine.ts';
import { enginesOf } from './engines/index.ts';
import { reportErrors } from './errors.ts';
import { PlainCopy } from './plain-copy.ts';
import { streamXml } from './stream.ts';
import { engineFault, faultySchema, incompleteSchema, javaMissing, needsXsd11 } from './unchecked.ts';
import { UNDECLARED } from './wording.ts';
import { bundleXsd, type XsdBundle } from './xsd-bundle.ts';

/** A schema, and the file of it that applies. */
export interface Rules {
  schema: SchemaContent;
  entry: string;
}

const WITHOUT_RULES = message('unchecked.wellFormed');

const bundles = new WeakMap<SchemaContent, Map<string, XsdBundle | DtdBundle>>();

/** The schema made ready for an engine, once for all the files that use it. */
function prepare({ source }: Run, { schema, entry }: Rules): XsdBundle | DtdBundle {
  const known = bundles.get(schema) ?? new Map<string, XsdBundle | DtdBundle>();
  bundles.set(schema, known);
  const prepared =
    known.get(entry) ??
    (schema.language === 'xsd'
      ? bundleXsd(source, schema, [entry])
      : bundleDtd(source, [{ path: entry, text: source.text(entry) }], resolvedModules(source, schema)));
  known.set(entry, prepared);
  return prepared;
}

/** Checks that a file is well formed, and then that it follows the rules, or else a DTD that it holds itself. */
export async function validateXml(run: Run, path: string, rules?: Rules): Promise<Report> {
  if (!rules && plainFiles(run.source).has(path))
    return { ...unchecked(WITHOUT_RULES), encodingGuessed: run.findings.of('encoding-guessed', path).length > 0 };
  const location = join(run.scratch, `${randomUUID()}.xml`);
  try {
    return await checkCopy(run, path, rules, location);
  } catch (error) {
    if (error instanceof InputError) return unreadable(error.finding);
    throw error;
  } finally {
    fs.rmSync(location, { force: true });
  }
}

async function checkCopy(run: Run, path: string, rules: Rules | undefined, location: string): Promise<Report> {
  const { source } = run;
  const load = moduleLoader(run, rules);
  const { prepared, faults, guessed } = copyFile(run, path, rules, location);
  const finish = (report: Report): Report => ({ ...report, encodingGuessed: guessed });
  if (!prepared) return finish(unchecked(WITHOUT_RULES));
  const obstacle = obstacleIn(prepared, path);
  if (obstacle) return finish(obstructed(obstacle));

  const verdict = await enginesOf(run).check(prepared.bundle, location, source.size(path));
  const { outcome, engine, withoutXerces } = verdict;
  const entry = rules?.entry ?? path;
  const [missing] = prepared.missing;
  const ambiguity =
    outcome.kind === 'checked'
      ? outcome.errors.find(({ message }) => /^Content model of .* is not determinis/.test(message))
      : undefined;
  let report: Report;
  if (outcome.kind !== 'checked')
    report = obstructed(engineFault(verdict, path, { ...prepared, entry }, source.limits));
  else if (ambiguity) report = obstructed(faultySchema(ambiguity.message, { file: entry }));
  else if (missing && outcome.errorCount > 0 && outcome.errors.every(({ message }) => UNDECLARED.test(message)))
    report = obstructed(incompleteSchema(missing, path));
  else {
    const found = { engine, errors: [...faults, ...outcome.errors], errorCount: faults.length + outcome.errorCount };
    report = reportErrors(source, path, found, {
      load,
      forDtd: 'dtd' in prepared,
      components: rules?.schema.components ?? [],
    });
  }
  if (withoutXerces) report.notices.push(javaMissing(withoutXerces, withoutXerces.wanted === 'large' ? path : entry));
  return finish(report);
}

/** Reads the file once. `faults` are those against its DTD that the copy no longer shows. */
function copyFile(
  run: Run,
  path: string,
  rules: Rules | undefined,
  location: string,
): { prepared?: XsdBundle | DtdBundle; faults: EngineError[]; guessed: boolean } {
  const { source } = run;
  const load = moduleLoader(run, rules);
  const copy = new PlainCopy(location);
  const faults = new Map<string, EngineError>();
  let prepared = rules && prepare(run, rules);
  let doctype: Doctype | undefined;
  let tags = 0;
  const { guessed } = streamXml(source, path, {
    load,
    doctype(text) {
      const { subset = '', address } = (doctype = parseDoctype(text));
      const isWhole = !rules && !address && subset.includes('<!ELEMENT');
      const external =
        subset && rules?.schema.language === 'dtd'
          ? [{ path: rules.entry, text: source.text(rules.entry) }]
          : undefined;
      if (external ?? isWhole) prepared = bundleDtd(source, [{ path, text: subset }, ...(external ?? [])], load);
    },
    undeclared(name) {
      if (prepared && 'dtd' in prepared && !faults.has(name))
        faults.set(name, { message: `The DTD does not declare the entity "&${name};".`, at: tags || 1, count: 1 });
    },
    open(tag, line, column) {
      if (tags++ === 0 && prepared && 'dtd' in prepared) {
        copy.dtd = prepared.dtd;
        if (doctype && doctype.name !== tag.name)
          faults.set('', {
            message: `The DOCTYPE names "${doctype.name}", but the file starts with <${tag.name}>.`,
            at: 1,
            count: 1,
          });
      }
      if (prepared) copy.open(tag, line, column);
    },
    close(tag, line) {
      tags++;
      if (prepared) copy.close(tag, line);
    },
    text: copy.text,
  });
  return { prepared, faults: [...faults.values()], guessed };
}

/** The DTD that applies stands in for whichever one the file's DOCTYPE names. */
function moduleLoader({ source }: Run, rules: Rules | undefined): ModuleLoader {
  const local = localModules(source);
  if (rules?.schema.language !== 'dtd') return local;
  const resolved = resolvedModules(source, rules.schema);
  return (id, place) =>
    id.isDoctype ? { path: rules.entry, text: source.text(rules.entry) } : (resolved(id, place) ?? local(id, place));
}

function obstacleIn(prepared: XsdBundle | DtdBundle, path: string): Obstacle | undefined {
  if (!('dtd' in prepared)) return prepared.xsd11 && needsXsd11(prepared.xsd11);
  const [missing] = prepared.missing;
  const [fault] = prepared.dtd.faults;
  return missing === undefined ? fault && faultySchema(fault.cause, fault.place) : incompleteSchema(missing, path);
}
