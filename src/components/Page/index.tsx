import useBrokenLinks from '@docusaurus/useBrokenLinks';
import {useMDXComponents} from '@mdx-js/react';
import {createElement, Fragment, useMemo, type ElementType, type ReactNode} from 'react';
import type {PageNode} from '../../content/compiler/compiled-page.ts';
import type {NavigationItem} from '../../content/navigation.ts';
import {ToctreeContext} from '../Toctree/index.tsx';
import {useMediaUrl} from './media-url.ts';
import {useRevealedTarget} from './reveal.ts';
import './markup.css';

type Components = Partial<Record<string, ElementType>>;

interface PageData {
  body: PageNode[];
  toctree: NavigationItem[];
}

/**
 * The component for a compiled page. `own` are the components that only this page loads, and
 * `evaluate` gives the values of its expressions, if it has any.
 */
export function createPage(
  json: string,
  own: Components,
  evaluate?: (props: object) => unknown[],
): (props: object) => ReactNode {
  return function Page(pageProps) {
    const values = evaluate?.(pageProps) ?? [];
    const components = {...(useMDXComponents() as Components), ...own};
    const {collectAnchor} = useBrokenLinks();
    const {body, toctree} = useMemo(() => JSON.parse(json) as PageData, []);
    const mediaUrl = useMediaUrl();
    useRevealedTarget();

    const fragment = (nodes: PageNode[]) => createElement(Fragment, {}, ...nodes.map(render));
    const render = (node: PageNode): ReactNode => {
      if (typeof node === 'string') return node;
      const [name, {$files = {}, $code, $props, ...given}, ...inside] = node;
      if (name === 'Unseen') return null;
      if (typeof $code === 'number') return values[$code] as ReactNode;
      const computed = typeof $props === 'number' ? (values[$props] as object) : {};
      const props: Record<string, unknown> = {...given, ...computed};
      for (const [prop, file] of Object.entries($files as Record<string, string>)) {
        props[prop] = mediaUrl + file;
      }
      if (typeof given.id === 'string') collectAnchor(given.id);
      const children: ReactNode[] = [];
      for (const child of inside) {
        if (typeof child === 'string' || child[0] !== 'Slot') children.push(render(child));
        else {
          const [, slot, ...content] = child;
          props[slot.name as string] = fragment(content);
        }
      }
      const component = Object.hasOwn(components, name) ? components[name] : undefined;
      return createElement(component ?? name, props, ...children);
    };
    return <ToctreeContext value={toctree}>{fragment(body)}</ToctreeContext>;
  };
}
