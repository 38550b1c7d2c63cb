import {addressOf, fileOf, idOf, isExternal, resolveEntry} from '../../content/addresses.ts';
import {inspect} from '../../content/analysis/analyse.ts';
import {entryFor, relativePath, targetOf} from '../../content/checks/links.ts';
import {endOf, parseDocument, startOf, type Document} from '../../content/mdx/document.ts';
import type {Reference} from '../../content/mdx/references.ts';
import {applyEdits, type Edit} from '../../content/move/edit.ts';
import {escape} from '../../content/move/links.ts';
import {toctreeSourceOf} from '../../content/move/toctree-source.ts';
import {pageFrom} from '../../content/pages.ts';
import {splitPage} from './front-matter.ts';
import {isPage, withText, type Version} from './version.ts';

/** What a link, a picture or a toctree entry points at. */
export interface Target extends Pick<Reference, 'from' | 'to'> {
  file: string;
  anchor?: string;
  isEntry?: boolean;
}

/** Where a reference must point from now on; nowhere, if it must go. */
export type Guide = (target: Target) => Target | undefined;

/** A reference that no longer leads to what it did. */
export interface Loss {
  line: number;
  url: string;
  isUnlinked: boolean;
}

const pageOf = (name: string, text: string) => pageFrom(idOf(name), Buffer.from(text));

/** Reads and respells the references in pages. Parsing is slow, so no text is parsed twice. */
export class References {
  private readonly known = new Map<string, ReturnType<typeof read>>();

  of({text = ''}: Version) {
    const found = this.known.get(text) ?? read(text);
    this.known.set(text, found);
    return found;
  }

  /** None are known of a page that cannot be parsed. */
  anchorsOf(version: Version | undefined): string[] | undefined {
    if (version?.text === undefined) return undefined;
    const {isParsed, anchors} = this.of(version);
    return isParsed ? anchors : undefined;
  }

  targetsOf(version: Version, name: string): Target[] {
    const links = this.of(version).references.flatMap((reference) => {
      const target = pointedAt(name, reference);
      return target ? {...target, from: reference.from, to: reference.to} : [];
    });
    const entries = pageOf(name, version.text ?? '').toctree.map(({path}) =>
      entryTarget(name, path),
    );
    return [...links, ...entries];
  }

  /** The page as it must be written when it goes from one path to another. */
  respell(version: Version, [from, to]: [string, string], guide: Guide) {
    const {text = ''} = version;
    const {references, links} = this.of(version);
    const losses: Loss[] = [];
    const edits = references.flatMap((reference) => {
      const was = pointedAt(from, reference);
      if (!was) return [];
      const now = guide(was);
      const {span, line, url} = reference;
      if (!now || (was.anchor && !now.anchor)) losses.push({line, url, isUnlinked: !now});
      const edit = (part: Omit<Edit, 'file'>): Edit => ({...part, file: to});
      if (now) {
        const written = text.slice(span.start, span.end);
        return edit({...span, text: spell(reference, written, to, was, now)});
      }
      // Only Markdown's links can go and leave their words. Another keeps its address, unchecked.
      const markup = links.get(span.end + Number(reference.notation === 'bracketed'));
      const unchecked = `pathname://${encodeURI(addressOf(idOf(was.file)))}`;
      return markup?.map((part) => edit({...part, text: ''})) ?? edit({...span, text: unchecked});
    });
    const respelt = respellToctree(edited(text, edits), [from, to], guide);
    return {version: withText(version, respelt), losses};
  }
}

function read(text: string) {
  const document = parseDocument(pageOf('page', text));
  return {...inspect(document), links: markupOfLinks(document)};
}

/** The markup before and after each link's words, by the offset at which its address ends. */
function markupOfLinks({all}: Document) {
  return new Map(
    all('link').map((node) => {
      const [start, end, last] = [startOf(node), endOf(node), node.children.at(-1)];
      const opening = {start, end: start + 1};
      return [node.data?.destination?.end, [opening, {start: last ? endOf(last) : start + 1, end}]];
    }),
  );
}

const edited = (text: string, edits: Edit[]) => applyEdits(Buffer.from(text), edits).toString();

function pointedAt(name: string, reference: Reference): Target | undefined {
  const target = targetOf(idOf(name), reference);
  if (target.kind === 'external') return undefined;
  if (target.kind === 'file') return {file: target.file};
  if (target.kind === 'page') return {file: fileOf(target.id), anchor: target.anchor};
  return {file: fileOf(target.address.replace(/^\/|\/$/g, '') || 'index'), anchor: target.anchor};
}

/** Changes as little of what was written as will do. */
function spell(reference: Reference, written: string, home: string, was: Target, now: Target) {
  const {notation} = reference;
  // A `#` after `&` is a character reference.
  const end = notation === 'fence' ? -1 : written.search(/\?|(?<!&)#/);
  let [path, rest] = end < 0 ? [written, ''] : [written.slice(0, end), written.slice(end)];
  if (now.anchor !== was.anchor) rest = now.anchor ? `#${encodeURI(now.anchor)}` : '';
  if (pointedAt(home, reference)?.file === now.file && path + rest !== '') return path + rest;

  const fromRoot = /\.mdx?$/.test(path) ? now.file.slice('docs'.length) : addressOf(idOf(now.file));
  const isBare = /^[^./]/.test(path);
  path = path.startsWith('/') ? fromRoot : relativePath(home, now.file);
  return escape(isBare ? path.replace(/^\.\//, '') : path, notation) + rest;
}

function entryTarget(name: string, entry: string): Target {
  return {file: isExternal(entry) ? entry : fileOf(resolveEntry(idOf(name), entry)), isEntry: true};
}

function respellToctree(original: string, [from, to]: [string, string], guide: Guide): string {
  let text = original;
  // From the end and one by one, because removing an entry depends on which are left.
  for (const [index, {path}] of [...pageOf(to, text).toctree.entries()].reverse()) {
    const now = guide(entryTarget(from, path));
    if (now?.file === entryTarget(to, path).file) continue;
    const source = toctreeSourceOf(pageOf(to, text));
    if (!source) continue;
    const child = now && idOf(now.file);
    const entry = child && (path.startsWith('/') ? `/${child}` : entryFor(idOf(to), child));
    text = edited(text, entry ? [source.respell(index, entry)] : source.remove(index));
  }
  return text;
}

/** A quick test of whether a page may refer to one of these files or `#anchors`. */
export function mayMention(names: string[]): (version: Version) => boolean {
  // However a link encodes or escapes a name, the plain characters at its start stay as they are.
  const starts = new Set(names.map((name) => /(?:^#|\/)([\w-]*)[^/]*$/.exec(name)?.[1]));
  return ({text = ''}) => {
    if (starts.size === 0) return false;
    const inLinks = text.match(/(?<=[/("'<#]|\]: )[\w-]*(?![\w-]|\/[\w.])/g) ?? [];
    const inToctree = splitPage(text).head.match(/[\w-]*/g) ?? [];
    return [...inLinks, ...inToctree].some((start) => starts.has(start));
  };
}

export const isReadablePage = (name: string, version?: Version): version is Version =>
  isPage(name) && version?.text !== undefined;
