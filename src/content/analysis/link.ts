import {emojify} from 'node-emoji';
import {printAddressOf} from '../../support/print.ts';
import type {AnalysedPage, CompiledPage, PageElement, PageNode} from '../compiler/compiled-page.ts';
import {listedIn, type Directory} from '../directory.ts';
import {resolveLink} from '../links.ts';
import {OWN} from '../mdx/scope.ts';

/** Settles what each page needs of the others. It is quick, and so is not cached. */
export function linkPages(
  analysed: AnalysedPage[],
  directory: Directory,
): Map<string, CompiledPage> {
  const byId = new Map(analysed.map((page) => [page.id, page]));
  const listed = listedIn(analysed);
  const imported = new Set(analysed.flatMap((page) => [...partialsOf(page, directory).values()]));

  /** `within` are the pages that import this one, which it cannot import in turn. */
  const link = (page: AnalysedPage, within: string[]): CompiledPage => {
    const listing = directory.get(page.id);
    if (!listing) throw new Error(`${page.file} is not in the directory`);
    const partials = new Map<string, CompiledPage>();
    for (const [name, id] of partialsOf(page, directory)) {
      const partial = [...within, page.id].includes(id) ? undefined : byId.get(id);
      if (partial) partials.set(OWN + name, link(partial, [...within, page.id]));
    }
    const parts = [page, ...partials.values()];
    const words = listing.isConventional ? emojify : (text: string) => text;
    const isHidden = /(^|\/)_/.test(page.id) && !listed.has(page.id) && !page.frontMatter.slug;
    let body: PageNode[] | undefined;
    return {
      ...page,
      ...listing,
      isPartial: isHidden && (listing.isConventional || imported.has(page.id)),
      title: words(page.title),
      description: words(page.description),
      anchors: parts.flatMap(({anchors}) => anchors),
      components: [...new Set(parts.flatMap(({components}) => components))],
      media: Object.fromEntries(parts.flatMap(({media}) => Object.entries(media))),
      inputs: Object.fromEntries(parts.flatMap(({inputs}) => Object.entries(inputs))),
      script: page.script && {...page.script, runs: parts.some(({script}) => script?.runs)},
      // `check` never asks for it, and `start` only for the page that was edited.
      get body() {
        return (body ??= linkNodes(page.body, {page, directory, partials, words}));
      },
    };
  };
  return new Map(analysed.map((page) => [page.id, link(page, [])]));
}

/** The id of each partial, by its name in the page. */
function partialsOf({id, script}: AnalysedPage, directory: Directory): Map<string, string> {
  return new Map(
    Object.entries(script?.partials ?? {}).flatMap(([name, url]) => {
      const partial = directory.locate(id, url);
      return partial ? [[name, partial.id] as const] : [];
    }),
  );
}

interface Linking {
  page: AnalysedPage;
  directory: Directory;
  partials: Map<string, CompiledPage>;
  /** Turns `:tada:` into its emoji, where Docusaurus would. */
  words: (text: string) => string;
}

const LITERAL = new Set(['code', 'pre', 'CodeBlock', 'script', 'style']);

function linkNodes(nodes: PageNode[], linking: Linking): PageNode[] {
  return nodes.flatMap((node): PageNode[] => {
    if (typeof node === 'string') return [linking.words(node)];
    const [name, props, ...inside] = node;
    if (LITERAL.has(name) && inside.every((child) => typeof child === 'string')) return [node];
    const children = linkNodes(inside, linking);
    const partial = linking.partials.get(name);
    if (!partial) return [[name, withAddress(props, linking), ...children]];
    // One that runs is drawn by its own module. Search, the outline and the export read the copy.
    const copy: PageElement = ['Unseen', {}, ...partial.body];
    return partial.script?.runs ? [[name, props, ...children, copy]] : partial.body;
  });
}

function withAddress(given: PageElement[1], {page, directory}: Linking): PageElement[1] {
  if (typeof given.$link !== 'string') return given;
  const {$link: url, ...props} = given;
  const target = resolveLink(page.id, url);
  const anchor = target.kind !== 'external' && target.anchor ? `#${encodeURI(target.anchor)}` : '';
  if (url.startsWith('#')) return {...props, href: anchor || '#'};
  const relative = target.kind === 'file' ? directory.addressesFor(page.id, url)[0] : undefined;
  const address = directory.locate(page.id, url)?.address ?? relative;
  const query = /^[^#]*?(\?[^#]*)/.exec(url)?.[1] ?? '';
  if (query === '?print' && address !== undefined)
    return {...props, href: `pathname:///${printAddressOf(address)}`};
  return {...props, href: address === undefined ? url : encodeURI(address) + query + anchor};
}
