import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The folders of `src/`, lowest first. A folder may import only from the rows above its own. */
const LAYERS = [
  ['translations'],
  ['model'],
  ['formats'],
  ['addresses', 'markup', 'input'],
  ['remote', 'astro'],
  ['validation'],
  ['schema', 'documents'],
  ['tables', 'ledger'],
  ['metadata', 'changes', 'lifecycle', 'locators', 'citations'],
  ['hosting', 'search'],
  ['practices'],
  ['exports'],
  ['build'],
  ['cli'],
];

/** Pages only present the catalogue: they reach no reader, analyser or writer. */
const OPEN_TO_SITE = [
  'astro',
  'translations',
  'model',
  'formats',
  'addresses',
  'markup',
  'locators',
  'citations',
  'exports',
];

/**
 * Every layer asks `src/formats` what a file is, so it lies low. Yet it names each format's reader, which lies
 * higher. It may therefore take types from any layer and load a reader with `import()`, but import no code outright.
 */
const NAMES_READERS = 'formats';

function forbid(files, folders, message, { namesReaders = false } = {}) {
  const regex = `^(\\.\\./)+(src/)?(${folders.join('|')})/`;
  const rules = {
    'no-restricted-imports': ['error', { patterns: [{ regex, message, allowTypeImports: namesReaders }] }],
  };
  // The rule above does not see `import()`. A selector's pattern cannot hold a slash.
  const selector = `ImportExpression[source.value=/${regex.replaceAll('/', '\\x2F')}/]`;
  return {
    files,
    rules: namesReaders ? rules : { ...rules, 'no-restricted-syntax': ['error', { selector, message }] },
  };
}

const directions = LAYERS.flatMap((layer, index) =>
  layer.map((folder) => {
    const closed = [...LAYERS.slice(index).flat(), 'site'].filter((other) => other !== folder);
    const message = `src/${folder} may import only from the layers below it.`;
    return forbid([`src/${folder}/**`], closed, message, { namesReaders: folder === NAMES_READERS });
  }),
);

export default defineConfig(
  { ignores: ['dist', 'lib', '.astro', 'test/fixtures'] },
  js.configs.recommended,
  typescript.configs.strict,
  astro.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['src/**/*.ts', 'site/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['src/**', 'site/**'],
    ignores: ['src/cli/**'],
    rules: {
      'no-console': 'error',
      'no-restricted-properties': [
        'error',
        ...['exit', 'stdout', 'stderr'].map((property) => ({
          object: 'process',
          property,
          message: 'Only src/cli prints and exits.',
        })),
      ],
    },
  },
  directions,
  forbid(
    ['site/**'],
    LAYERS.flat()
      .filter((folder) => !OPEN_TO_SITE.includes(folder))
      .map((folder) => `src/${folder}`),
    'Pages only present the catalogue.',
  ),
);
