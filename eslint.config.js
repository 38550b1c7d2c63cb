import {readdirSync} from 'node:fs';
import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import {defineConfig, globalIgnores} from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.test.{ts,tsx}', 'tests/**', 'vitest.config.ts'];

/** Imports point one way: each folder of src/, with the others that it may import from. */
const BELOW = {
  cli: ['importer', 'site', 'content', 'support'],
  importer: ['content', 'examples', 'support'],
  site: ['content', 'examples', 'search', 'support'],
  content: ['examples', 'search', 'support'],
  theme: ['components', 'css', 'examples', 'search', 'support'],
  components: ['css', 'examples', 'search', 'support'],
  examples: ['support'],
  search: ['support'],
  support: [],
  css: [],
};

const VIEWS = ['theme', 'components'];
const IN_THE_BROWSER = [...VIEWS, 'examples', 'search'];

const NODE = {
  regex: '^node:|/support/(?!(edition|print)\\.ts$)',
  message: 'This code runs in the browser, and that module needs Node.',
  allowTypeImports: true,
};

function boundary(folder, files = `src/${folder}/**`, ...more) {
  const above = Object.keys(BELOW).filter((name) => ![folder, ...BELOW[folder]].includes(name));
  const patterns = above.map((name) => ({
    // However deep the importing file lies, a folder of src/ is reached only by going up.
    regex: `^(\\.\\./)+${name}/`,
    message: `${folder}/ may import only from: ${BELOW[folder].join(', ') || 'itself'}.`,
    // Views know the types of the data that the site gives them.
    allowTypeImports: VIEWS.includes(folder) && ['site', 'content'].includes(name),
  }));
  if (IN_THE_BROWSER.includes(folder)) patterns.push(NODE);
  return {
    files: [`${files}/*.{ts,tsx}`],
    ignores: TESTS,
    rules: {
      '@typescript-eslint/no-restricted-imports': ['error', {patterns: [...patterns, ...more]}],
    },
  };
}

const IMPORTER_PARTS = readdirSync(new URL('src/importer', import.meta.url));

/** A reader of one language knows nothing of the rest of the importer. */
const language = (name) =>
  boundary('importer', `src/importer/${name}/**`, {
    regex: `^(\\.\\./)+(content|${IMPORTER_PARTS.filter((part) => part !== name).join('|')})(/|$)`,
    message: `${name}/ knows only its own language.`,
  });

export default defineConfig(
  globalIgnores(['.docusaurus', 'build', 'dist']),
  js.configs.recommended,
  {languageOptions: {globals: {...globals.node, ...globals.browser}}},
  {files: ['**/*.{ts,tsx}'], extends: [typescript.configs.strict]},
  {
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: {parserOptions: {projectService: true}},
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', {allowNumber: true}],
      '@typescript-eslint/no-confusing-void-expression': ['error', {ignoreArrowShorthand: true}],
    },
  },
  {files: ['**/*.cjs'], languageOptions: {sourceType: 'commonjs'}},
  {files: ['src/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended]},
  Object.keys(BELOW).map((folder) => boundary(folder)),
  ['rst', 'python'].map(language),
);
