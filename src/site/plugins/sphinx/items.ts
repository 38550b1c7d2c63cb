import type {CompiledPages} from '../../../content/analysis/store.ts';
import type {CompiledPage, PageElement, PageNode} from '../../../content/compiler/compiled-page.ts';

/** Something on a page that Sphinx knows by name. */
export interface Item {
  name: string;
  /** Sphinx's domain and type, such as `py:method` or `std:label`. */
  type: string;
  id: string;
  title?: string;
  /** A second name of something that is listed already. */
  isAlias?: boolean;
}

/** The `kind` of an `<Api>`, as Sphinx's type. */
const TYPES = new Map(
  Object.entries({
    attribute: 'attribute field',
    class: 'class model',
    data: 'data',
    exception: 'exception',
    function: 'function decorator',
    method: 'method classmethod staticmethod decoratormethod',
    property: 'property',
  }).flatMap(([type, kinds]) => kinds.split(' ').map((kind) => [kind, type])),
);

/** Sphinx numbers the places that have no name, or whose name is taken. */
const SERIAL = /^id\d+$/;

const textOf = (node: PageNode): string =>
  typeof node === 'string' ? node : (node.slice(2) as PageNode[]).map(textOf).join('');

function propOf([, props]: PageElement, name: string): string | undefined {
  const value = props[name];
  return typeof value === 'string' ? value : undefined;
}

const isHeading = ([name]: PageElement) => /^h[1-6]$/.test(name);
const isAnchor = (node: PageElement) => propOf(node, 'className') === 'link-target';

export const listedPages = (pages: CompiledPages): CompiledPages =>
  new Map([...pages].filter(([, page]) => !page.frontMatter.unlisted));

/** The labels, terms and described objects of a page. They are read from it, and so move with it. */
export function itemsOf({body, title}: CompiledPage): Item[] {
  const items: Item[] = [];
  let section = title;
  const visit = (nodes: PageNode[], term?: string) => {
    const elements = nodes.filter((node) => typeof node !== 'string');
    for (const [index, node] of elements.entries()) {
      if (isHeading(node)) section = textOf(node);
      else if (node[0] === 'Api') items.push(...objectsOf(node));
      else if (isAnchor(node)) {
        const next = elements.find((other, at) => at > index && !isAnchor(other));
        items.push(...placesOf(node, next && isHeading(next) ? textOf(next) : section, term));
      }
      visit(node.slice(2) as PageNode[], node[0] === 'dt' ? textOf(node) : term);
    }
  };
  visit(body);
  return items;
}

function placesOf(anchor: PageElement, section: string, term?: string): Item[] {
  const id = propOf(anchor, 'id') ?? '';
  const name = propOf(anchor, 'data-name');
  if (name === undefined) {
    if (term && id.startsWith('term-')) return [{name: term, type: 'std:term', id}];
    if (id.startsWith('module-')) return [{name: id.replace('module-', ''), type: 'py:module', id}];
    if (SERIAL.test(id) || id.startsWith('cmdoption-')) return [];
  }
  const title = propOf(anchor, 'data-title') ?? section;
  return [{name: (name ?? id).toLowerCase(), type: 'std:label', id, title}];
}

function objectsOf(api: PageElement): Item[] {
  const [id, kind, alias] = ['id', 'kind', 'alias'].map((name) => propOf(api, name));
  const signature = propOf(api, 'signature') ?? '';
  if (!id) return [];
  if (kind === 'variable') return [{name: signature, type: 'std:envvar', id}];
  if (kind === 'option') return optionsOf(id, signature);
  const known = kind ? TYPES.get(kind) : typeByConvention(id);
  if (!known) return [];
  const type = `${propOf(api, 'language') ?? 'py'}:${known}`;
  const own = SERIAL.test(id) ? [] : [{name: id, type, id}];
  return alias ? [...own, {name: alias, type, id, isAlias: true}] : own;
}

/** Python writes a class's name with a capital. */
function typeByConvention(name: string): string {
  if (/\.[A-Z]\w*$/.test(name)) return 'class';
  return /\.[A-Z]/.test(name) ? 'method' : 'function';
}

/** An option's id is made of its program and its first spelling. */
function optionsOf(id: string, signature: string): Item[] {
  const flags = signature.split(', ').flatMap((part) => /^[^\s=[]+/.exec(part) ?? []);
  const first = (flags[0] ?? '').replace(/[^\w.]+/g, '-').replace(/^-|-$/g, '');
  const program = /^cmdoption-(.+?)(-arg)?$/.exec(id.slice(0, -first.length - 1))?.[1];
  const prefix = program && program !== 'arg' ? `${program}.` : '';
  return flags.map((flag) => ({name: prefix + flag, type: 'std:cmdoption', id}));
}
