import path from 'node:path';
import type {Plugin, PluginModule} from '@docusaurus/types';
import {isInside} from '../../../support/paths.ts';
import {sourcePath, versionOfCode} from '../../../support/package.ts';
import {cacheFolderFor} from '../../folders.ts';
import type {Site} from '../../site.ts';
import {sameBytes} from './same-bytes.ts';

const SOURCE = sourcePath();

const STAND_INS = {
  '@docusaurus/router': sourcePath('site/plugins/bundler/router.ts'),
  'react-router-config$': sourcePath('site/plugins/bundler/router-config.ts'),
};

/** The server's bundle runs in a sandbox, where each use of a global is a call into Node. */
const LOCAL_GLOBALS =
  'const {Array, Boolean, Buffer, Error, JSON, Map, Math, Number, Object, Promise, RegExp, Set, String, Symbol, URL} = globalThis;';

/** The development server's template writes the site's title into its HTML as it is. */
function escapeTitle(plugins: unknown[]): void {
  for (const {options} of plugins as {options?: {title?: unknown}}[]) {
    if (typeof options?.title !== 'string') continue;
    options.title = options.title.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  }
}

/** Fits the bundler to a large site, and to a package that may itself be in node_modules. */
export function bundlerPlugin(site: Site): PluginModule {
  return ({generatedFilesDir, siteDir}): Plugin => ({
    name: 'odoo-docs-bundler',

    configurePostCss(options) {
      // PostCSS would run a postcss.config.js from above node_modules.
      return site.allowsCode ? options : Object.assign(options, {config: false});
    },

    configureWebpack(config, isServer, {currentBundler, getJSLoader}) {
      if (!site.isBuild) escapeTitle(config.plugins ?? []);
      const {cache} = (config.experiments ?? {}) as {cache?: {version: string}};
      if (cache) {
        const mode = `${config.name ?? ''}-${config.mode ?? ''}`;
        const directory = path.join(cacheFolderFor(site.contentFolder), mode);
        // Docusaurus's generated files change from run to run, though they are in node_modules.
        const snapshot = {unmanagedPaths: [generatedFilesDir, SOURCE]};
        // Our plugins configure the bundler, and a cached style sheet holds its fonts' addresses.
        const version = `${cache.version} ${versionOfCode(/^site.plugins\b/)} ${site.baseUrl} ${site.settings.language}`;
        Object.assign(cache, {version, storage: {type: 'filesystem', directory}, snapshot});
      }

      // Docusaurus transpiles nothing under node_modules.
      const isSkipped = (file: string) => isInside(SOURCE, file) && file.includes('node_modules');
      return {
        mergeStrategy: {'watchOptions.ignored': 'replace', 'optimization.minimizer': 'prepend'},
        resolve: {alias: {...STAND_INS, 'odoo-docs/src': SOURCE}},
        plugins: isServer
          ? [new currentBundler.instance.BannerPlugin({banner: LOCAL_GLOBALS, raw: true})]
          : [],
        watchOptions: {ignored: /node_modules\/(?!\.cache\/)/},
        optimization: site.isBuild ? sameBytes(currentBundler, isServer) : {},
        module: {
          // One file for the server: its chunks would each repeat the components that they share.
          ...(isServer && {parser: {javascript: {dynamicImportMode: 'eager'}}}),
          rules: [
            {
              // Whichever "type" the nearest package.json gives.
              test: /\.js$/,
              include: [generatedFilesDir, path.join(siteDir, 'src')],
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
