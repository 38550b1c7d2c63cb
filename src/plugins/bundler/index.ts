import path from 'node:path';
import type {Plugin, PluginModule} from '@docusaurus/types';
import {isInside} from '../../files/paths.ts';
import {sourcePath} from '../../runtime/package.ts';
import {cacheFolderFor} from '../../site/folders.ts';
import type {Site} from '../../site/site.ts';

const SOURCE = sourcePath();

/** Fits the bundler to a large site, and to a package that may itself be in node_modules. */
export function bundlerPlugin(site: Site): PluginModule {
  return ({generatedFilesDir}): Plugin => ({
    name: 'odoo-docs-bundler',

    configureWebpack(config, isServer, {getJSLoader}) {
      const {cache} = (config.experiments ?? {}) as {cache?: {version: string}};
      if (cache) {
        const mode = `${config.name ?? ''}-${config.mode ?? ''}`;
        const directory = path.join(cacheFolderFor(site.contentFolder), mode);
        // Docusaurus's generated files change from run to run, though they are in node_modules.
        const snapshot = {unmanagedPaths: [generatedFilesDir, SOURCE]};
        // A cached style sheet holds the addresses of its fonts.
        const version = `${cache.version} ${site.baseUrl}`;
        Object.assign(cache, {version, storage: {type: 'filesystem', directory}, snapshot});
      }

      // Docusaurus transpiles nothing under node_modules.
      const isSkipped = (file: string) => isInside(SOURCE, file) && file.includes('node_modules');
      return {
        mergeStrategy: {'watchOptions.ignored': 'replace'},
        resolve: {alias: {'@docusaurus/router': sourcePath('plugins/bundler/router.ts')}},
        watchOptions: {ignored: /node_modules\/(?!\.cache\/)/},
        optimization: {concatenateModules: false, realContentHash: false},
        module: {
          // One file for the server: its chunks would each repeat the components that they share.
          ...(isServer && {parser: {javascript: {dynamicImportMode: 'eager'}}}),
          rules: [
            {
              test: /\.js$/,
              include: generatedFilesDir,
              type: 'javascript/auto',
              resolve: {fullySpecified: false},
            },
            {test: /\.tsx?$/, include: isSkipped, use: [getJSLoader({isServer})]},
          ],
        },
      };
    },
  });
}
