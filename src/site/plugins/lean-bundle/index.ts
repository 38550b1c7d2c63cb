import {createRequire} from 'node:module';
import path from 'node:path';
import type {LoadContext, Plugin} from '@docusaurus/types';
import {sourcePath} from '../../../support/package.ts';

const require = createRequire(import.meta.url);

/** Takes out of every reader's first download what no page, or not every page, needs. */
export function leanBundlePlugin({generatedFilesDir}: LoadContext): Plugin {
  const theme = path.dirname(require.resolve('@docusaurus/theme-classic'));
  return {
    name: 'odoo-docs-lean-bundle',

    configureWebpack(config, isServer) {
      // src/theme/CodeBlock sets up the highlighter instead, for the pages that have code.
      const resolve = {alias: {[path.join(theme, 'prism-include-languages')]: false as const}};
      if (isServer || config.mode !== 'production') return {resolve};

      const loader = sourcePath('site/plugins/lean-bundle/registry-loader.cjs');
      return {
        resolve,
        module: {rules: [{include: path.join(generatedFilesDir, 'registry.js'), loader}]},
      };
    },
  };
}
