import {
  addressOf,
  idOf,
  isExternal,
  PAGE_EXTENSION,
  resolveEntry,
} from '../../content/addresses.ts';
import {inspect} from '../../content/analysis/analyse.ts';
import {entryFor, relativePath, targetOf} from '../../content/checks/links.ts';
import {SITE_ALIAS} from '../../content/links.ts';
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
  private readonly names: Set<string>;

  /** `names` are those that files have on any side. */
  constructor(names: string[]) {
    this.names = new Set(names);
  }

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
      const target = this.pointedAt(name, reference);
      return target ? {...target, from: reference.from, to: reference.to} : [];
    });
    const entries = pageOf(name, version.text ?? '').toctree.map(({path}) =>
      this.listedAs(name, path),
    );
    return [...links, ...entries];
  }

  /** The page as it must be written when it goes from one path to another. */
  respell(version: Version, [from, to]: [string, string], guide: Guide) {
    const {text = ''} = version;
    const {references, links} = this.of(version);
    const losses: Loss[] = [];
    const edits = references.flatMap((reference) => {
      const was = this.pointedAt(from, reference);
      if (!was) return [];
      const now = guide(was);
      const {span, line, url} = reference;
      if (!now || (was.anchor && !now.anchor)) losses.push({line, url, isUnlinked: !now});
      const edit = (part: Omit<Edit, 'file'>): Edit => ({...part, file: to});
      if (now) {
        const written = text.slice(span.start, span.end);
        return edit({...span, text: this.spell(reference, written, to, was, now)});
      }
      // Only Markdown's links can go and leave their words. Another keeps its address, unchecked.
      const markup = links.get(span.end + Number(reference.notation === 'bracketed'));
      const unchecked = `pathname://${encodeURI(addressOf(idOf(was.file)))}`;
      return markup?.map((part) => edit({...part, text: ''})) ?? edit({...span, text: unchecked});
    });
    const respelt = this.respellToctree(edited(text, edits), [from, to], guide);
    return {version: withText(version, respelt), losses};
  }

  /** Changes as little of what was written as will do. */
  private spell(reference: Reference, written: string, home: string, was: Target, now: Target) {
    const {notation} = reference;
    // A `#` after `&` is a character reference.
    const end = ['fence', 'code'].includes(notation) ? -1 : written.search(/\?|(?<!&)#/);
    const [path, rest] = end < 0 ? [written, ''] : [written.slice(0, end), written.slice(end)];
    const anchor = now.anchor === was.anchor ? rest : now.anchor && `#${encodeURI(now.anchor)}`;
    const willDo = this.pointedAt(home, reference)?.file === now.file && (path || anchor);
    const spelt = willDo
      ? path
      : escape(pathLike(path || `./${home}`, home, was.file, now.file), notation);
    return spelt + (anchor ?? '');
  }

  private respellToctree(original: string, [from, to]: [string, string], guide: Guide): string {
    let text = original;
    // From the end and one by one, because removing an entry depends on which are left.
    for (const [index, {path}] of [...pageOf(to, text).toctree.entries()].reverse()) {
      const now = guide(this.listedAs(from, path));
      if (now?.file === this.listedAs(to, path).file) continue;
      const source = toctreeSourceOf(pageOf(to, text));
      if (!source) continue;
      const child = now && idOf(now.file);
      const entry = child && (path.startsWith('/') ? `/${child}` : entryFor(idOf(to), child));
      text = edited(text, entry ? [source.respell(index, entry)] : source.remove(index));
    }
    return text;
  }

  private pointedAt(page: string, reference: Reference): Target | undefined {
    const target = targetOf(idOf(page), reference);
    if (target.kind === 'external' || reference.url === '') return undefined;
    const {anchor} = target;
    if (target.kind === 'page') {
      const extension = /\.md(?=$|[?#])/.test(reference.url) ? '.md' : '.mdx';
      return {file: this.fileAt(`docs/${target.id}`, extension), anchor};
    }
    const path = target.kind === 'file' ? target.file : `docs${target.address}`;
    return {file: this.fileAt(path.replace(/\/$/, ''), ''), anchor};
  }

  private listedAs(page: string, entry: string): Target {
    const file = isExternal(entry)
      ? entry
      : this.fileAt(`docs/${resolveEntry(idOf(page), entry)}`, '.mdx');
    return {file, isEntry: true};
  }

  /** A reference finds a page by either extension, or by none. */
  private fileAt(path: string, extension: string): string {
    return (
      path + ([extension, '.mdx', '.md'].find((end) => this.names.has(path + end)) ?? extension)
    );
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

/** A path to the file `to` from the page `home`, in the manner of the one that is written. */
function pathLike(written: string, home: string, was: string, to: string): string {
  // A page may be named without its extension.
  const isShort = isPage(was) && !PAGE_EXTENSION.test(written);
  const file = isShort ? to.replace(PAGE_EXTENSION, '') : to;
  if (written.startsWith(SITE_ALIAS)) return SITE_ALIAS + file;
  if (written.startsWith('/')) return isShort ? addressOf(idOf(to)) : file.slice('docs'.length);
  return relativePath(home, file).replace(/^\.\//, written.startsWith('.') ? './' : '');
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
