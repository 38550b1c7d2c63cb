import type {PageComponent} from '@theme/DataPage';
import {createElement, use, type ComponentProps} from 'react';
import {PAGE_FILE, type PageFile} from '../format.ts';
import {listings} from './navigation.ts';

/** The server puts its own in the place of this. */
export const source = {
  async read(address: string): Promise<PageFile> {
    // Like the HTML beside it, the file keeps its name when it changes.
    const response = await fetch(encodeURI(address + PAGE_FILE), {cache: 'no-cache'});
    if (!response.ok) throw new Error(`${response.url}: ${response.status}`);
    return response.json() as Promise<PageFile>;
  },
};

/** These take the place of the routes that Docusaurus has generated for the same pages. */
export default listings
  .filter(({holdsCode}) => !holdsCode)
  .map(({path, sidebar}) => {
    const address = path.replace(/\/?$/, '/');
    return {path: address, exact: true, sidebar, component: lazyPage(address)};
  });

/** Docusaurus calls `preload` before it shows a route, and when a link to it is pointed at. */
function lazyPage(address: string) {
  let loaded: PageComponent | undefined;
  let loading: Promise<PageComponent> | undefined;
  const load = async () => {
    try {
      const [{componentFor}, file] = await Promise.all([
        import('@theme/DataPage'),
        source.read(address),
      ]);
      return (loaded = await componentFor(file));
    } catch (error) {
      loading = undefined;
      throw error;
    }
  };
  const preload = () => (loading ??= load());
  function Page(props: ComponentProps<PageComponent>) {
    return createElement(loaded ?? use(preload()), props);
  }
  return Object.assign(Page, {preload});
}
