import { apparentSyntax, syntaxOf } from '../formats/syntax.ts';
import { detectEncoding } from '../input/decode.ts';
import { InputError } from '../input/findings.ts';
import type { Run } from '../input/run.ts';
import { parseJson } from '../input/structured.ts';
import type { Catalog } from '../model/catalog.ts';
import { type Dataset, faultSeverity, type LocalFile, localFiles } from '../model/dataset.ts';
import { message } from '../model/message.ts';
import { findSchema, type Schema } from '../model/schema.ts';
import { validateJson } from './json/index.ts';
import { type Report, unchecked, unreadable } from './report.ts';
import { enginesOf } from './xml/engines/index.ts';
import { validateXml } from './xml/index.ts';

type Syntax = 'xml' | 'json';

/** The page has more of a file's errors than the terminal does. */
const MOST_FINDINGS_A_FILE = 20;

/** Larger JSON with no schema is left unread: parsing it whole would cost much, and tell little. */
const LARGEST_BARE_JSON = 32 * 2 ** 20;

const ACCEPT = 'To publish it as it is, give the reason as "knownFaults" in dataset.yaml.';

/** Validates each XML, JSON and JSON Lines file that is not yet validated. */
export async function validateFiles(dataset: Dataset, catalog: Catalog, run: Run): Promise<void> {
  for (const local of localFiles([dataset])) {
    const { distribution } = local;
    if (distribution.validation) continue;
    const schema = distribution.schema && findSchema(catalog.schemas, distribution.schema);
    const report = await checkFile(run, local, schema);
    if (!report) continue;
    distribution.validation = report.validation;
    addFindings(run, local, report);
  }
}

async function checkFile(run: Run, local: LocalFile, schema: Schema | undefined): Promise<Report | undefined> {
  const { distribution, file } = local;
  const written =
    syntaxOf(run.source, file.path, distribution.mediaType) ??
    (distribution.schema && apparentSyntax(run.source, file.path));
  const syntax = written === 'json-lines' ? 'json' : written;
  const entry = distribution.schema?.path ?? '';
  if (schema && syntax !== syntaxFor(schema))
    return unchecked(message('unchecked.otherFormat', { dialect: schema.dialect }));
  if (!syntax) return undefined;
  if (!schema && syntax === 'json' && (written === 'json-lines' || file.size > LARGEST_BARE_JSON))
    return unchecked(message('unchecked.noSchema'));

  const rules = schema && [entry, schema.resolved, schema.files.map(({ path, sha256 }) => [path, sha256])];
  const engines = syntax === 'xml' && [run.options.xsdEngine, typeof enginesOf(run).java];
  const report = await run.cache.value(
    ['validation', syntax, file.path, file.sha256, rules, engines, run.source.limits],
    async () => {
      if (syntax === 'xml') return validateXml(run, file.path, schema && { schema, entry });
      const checked = schema ? await checkJson(run, file.path, schema, entry) : checkJsonSyntax(run, file.path);
      return {
        ...checked,
        encodingGuessed:
          file.size <= run.source.limits.fileSize &&
          !checked.fault &&
          detectEncoding(run.source.bytes(file.path)).guessed,
      };
    },
  );
  const lost = !schema && distribution.statedSchema && report.validation.status === 'not-checked' && !report.fault;
  return lost ? { ...report, ...unchecked(message('unchecked.lostSchema')) } : report;
}

async function checkJson(run: Run, path: string, schema: Schema, entry: string): Promise<Report> {
  const validation = await validateJson(run, path, schema, entry);
  const { reason } = validation;
  const fix = 'Correct or complete the schema, or raise the limit in catalog.yaml.';
  return {
    validation,
    notices: reason ? [{ code: 'not-validated', severity: 'warning', place: { file: path }, cause: reason, fix }] : [],
  };
}

function checkJsonSyntax({ source }: Run, path: string): Report {
  try {
    parseJson(source.text(path), path, source.limits);
    return unchecked(message('unchecked.wellFormed'));
  } catch (error) {
    if (error instanceof InputError) return unreadable(error.finding);
    throw error;
  }
}

function syntaxFor({ language }: Schema): Syntax | 'table' {
  return language === 'xsd' || language === 'dtd' ? 'xml' : language === 'json-schema' ? 'json' : 'table';
}

function addFindings(
  { findings, source }: Run,
  { dataset, version, distribution, file }: LocalFile,
  report: Report,
): void {
  const about = { severity: faultSeverity(dataset, version, distribution), dataset: dataset.id };
  // Reading the text is what reports an encoding that had to be guessed.
  if (report.encodingGuessed && file.size <= source.limits.fileSize) source.text(file.path);
  for (const notice of report.notices)
    findings.add(notice.place.file === file.path ? { ...notice, dataset: dataset.id } : notice);
  if (report.fault) return findings.add({ ...report.fault, ...about });

  const { errors, errorCount } = report.validation;
  const listed = errors.slice(0, MOST_FINDINGS_A_FILE);
  for (const { message: cause, line, column, count, fix = `Correct the file or its schema. ${ACCEPT}` } of listed)
    findings.add({
      code: 'data-invalid',
      ...about,
      place: { file: file.path, line, column },
      cause,
      fix,
      ...(count > 1 && { count }),
    });
  const more = errorCount - listed.reduce((sum, { count }) => sum + count, 0);
  if (more > 0) {
    const cause = `The file breaks its schema in ${errorCount} places, of which ${more} are not listed.`;
    findings.add({
      code: 'data-invalid',
      ...about,
      place: { file: file.path },
      cause,
      fix: `Correct those that are, and check again. ${ACCEPT}`,
    });
  }
}
