// The server's entry point: Docusaurus's own, behind a cache.
import {readFileSync} from 'node:fs';
import type {PageFile} from '../format.ts';
import {currentRenderCache} from '../render-cache.ts';

type Render = (request: {
  pathname: string;
  v4RemoveLegacyPostBuildHeadAttribute: boolean;
}) => Promise<unknown>;

const cache = currentRenderCache();

const renderAnew: Render = async (request) => {
  const stock = await import('@docusaurus/core/lib/client/serverEntry.js');
  const {source} = await import('./routes.ts');
  source.read = (address) =>
    Promise.resolve(JSON.parse(readFileSync(cache.pageFileOf(address), 'utf8')) as PageFile);
  return (stock.default as Render)(request);
};

const render: Render = async (request) => {
  // Without that flag the result holds functions, for other plugins.
  const isData = request.v4RemoveLegacyPostBuildHeadAttribute;
  return isData ? cache.remember(request.pathname, () => renderAnew(request)) : renderAnew(request);
};

export default render;
