import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import {defineConfig, globalIgnores} from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.test.{ts,tsx}', 'tests/**', 'vitest.config.ts'];

/** Imports point one way: this forbids `folders` to import from `others`. */
const boundary = (folders, others) => ({
  files: folders.map((folder) => `src/${folder}/**`),
  ignores: TESTS,
  rules: {'no-restricted-imports': ['error', {patterns: others}]},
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
  boundary(['rst', 'gs1', 'stock'], ['node:*', 'react', '../**/importer/*', '../**/content/*']),
  boundary(['content'], ['../**/importer/*', '../**/checks/*', '../**/cli/*']),
  boundary(['importer', 'checks'], ['../**/cli/*']),
  boundary(['components', 'theme', 'pages'], ['node:*']),
);
