import type { Site } from '../../context.ts';
import type { CitedWords } from '../../scripts/locating/cited-hits.ts';

export function citedWords({ t, catalog }: Site): CitedWords {
  return {
    compact: catalog.compact || undefined,
    version: t('dataset.version'),
    versions: t('history.versions'),
    since: t('documents.since'),
    period: t('history.period'),
    removed: t('history.kind.removed'),
    renumbered: t('history.kind.renumbered'),
    unavailable: t('history.unavailable'),
  };
}
