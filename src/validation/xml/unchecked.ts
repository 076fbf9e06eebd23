import type { Finding, Place } from '../../model/finding.ts';
import type { Limits } from '../../model/limits.ts';
import { message } from '../../model/message.ts';
import { causeSaying, type Obstacle } from '../report.ts';
import type { Verdict } from './engines/index.ts';
import { showNamespaces } from './escape.ts';
import type { XsdBundle } from './xsd-bundle.ts';

/** Findings that say why a file could not be checked. Their `cause` is also the reason shown on its page. */

export function needsXsd11(place: Place): Obstacle {
  return {
    code: 'xsd11-not-checked',
    severity: 'note',
    place,
    ...causeSaying(message('unchecked.xsd11')),
    fix: 'Validate them with an XSD 1.1 processor before you publish, or name an XSD 1.0 schema for them.',
  };
}

export function incompleteSchema(missing: string, file: string): Obstacle {
  return {
    code: 'not-validated',
    severity: 'warning',
    place: { file },
    ...causeSaying(message('unchecked.incomplete', { part: `"${missing}"` })),
    fix: 'Add or repair that part; "datafolio vendor" saves those that are on the web.',
  };
}

export function faultySchema(fault: string, place: Place): Obstacle {
  return {
    code: 'schema-uncompiled',
    severity: 'warning',
    place,
    ...causeSaying(message('unchecked.faulty', { fault: { english: showNamespaces(fault).replace(/\.?$/, '.') } })),
    fix: 'Correct the schema here.',
  };
}

/** For any outcome but `checked`. */
export function engineFault(
  { outcome, engine }: Verdict,
  file: string,
  schema: Partial<XsdBundle> & { entry: string },
  limits: Limits,
): Obstacle {
  if (outcome.kind === 'slow') {
    return {
      code: 'validation-too-slow',
      severity: 'warning',
      place: { file },
      ...causeSaying(message('unchecked.slow', { seconds: limits.patternSeconds })),
      fix: 'Simplify patterns that repeat a repetition, such as (a+)+, or raise limits.patternSeconds in catalog.yaml.',
    };
  }
  if (outcome.kind === 'uncompiled') {
    const [missing] = schema.missing ?? [];
    const origin = schema.origins?.[outcome.file ?? ''];
    return missing
      ? incompleteSchema(missing, file)
      : faultySchema(outcome.message, origin ? { file: origin, line: outcome.line } : { file: schema.entry });
  }
  return {
    code: 'not-validated',
    severity: 'warning',
    place: { file },
    ...causeSaying(
      message('unchecked.failed', {
        engine,
        fault: { english: outcome.kind === 'failed' ? outcome.message : outcome.kind },
      }),
    ),
    fix: 'Split the file if it is very large, or try the other engine with --xsd-engine.',
  };
}

export function javaMissing({ wanted, lack }: NonNullable<Verdict['withoutXerces']>, file: string): Finding {
  const need = {
    asked: '--xsd-engine asks for Xerces',
    large: 'A file this large would be checked by Xerces, which needs little memory',
    fallback: 'Xerces might do what libxml2 could not',
  }[wanted];
  return {
    code: 'java-missing',
    severity: wanted === 'asked' ? 'warning' : 'note',
    place: { file },
    cause: `${need}, but it needs Java, and ${lack}; only libxml2 was used.`,
    fix: 'Install a JDK (8 or later), put it on the path or in JAVA_HOME, and install Datafolio again.',
  };
}
