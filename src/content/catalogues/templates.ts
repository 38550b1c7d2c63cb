import type {Root} from 'mdast';
import type {FrontMatter} from '../front-matter.ts';
import {entryFor, type Entry} from './catalogue.ts';
import {domainOf} from './files.ts';
import {writeMessage} from './markup.ts';
import {hasWords, passagesOf, type Passage} from './passages.ts';

export interface Message {
  id: string;
  kind?: string;
  line: number;
}

/** The passage as a message, unless it has nothing to translate. */
export function messageOf({content, kind, node}: Passage): Message | undefined {
  if (!content.some(hasWords)) return undefined;
  return {id: writeMessage(content), kind, line: node?.position?.start.line ?? 1};
}

export function messagesOf({
  tree,
  frontMatter,
}: {
  tree?: Root;
  frontMatter: FrontMatter;
}): Message[] {
  return (tree ? passagesOf(tree, frontMatter) : []).flatMap((passage) => messageOf(passage) ?? []);
}

export interface PageMessages {
  id: string;
  file: string;
  messages?: Message[];
}

/** The entries of each domain's template, in the order of the pages. */
export function templatesOf(pages: PageMessages[]): Map<string, Entry[]> {
  const domains = new Map<string, Map<string, Entry>>();
  for (const {id, file, messages = []} of pages.toSorted((a, b) => (a.file < b.file ? -1 : 1))) {
    const entries = domains.get(domainOf(id)) ?? new Map<string, Entry>();
    if (messages.length > 0) domains.set(domainOf(id), entries);
    for (const {id, kind, line} of messages) {
      const entry = entries.get(id) ?? entryFor(id);
      entries.set(id, entry);
      // This is how gettext sets off a name that has a space.
      const reference = `${/\s/.test(file) ? `\u2068${file}\u2069` : file}:${line}`;
      if (!entry.references.includes(reference)) entry.references.push(reference);
      if (kind && !entry.notes.includes(kind)) entry.notes.push(kind);
    }
  }
  return new Map([...domains].map(([domain, entries]) => [domain, [...entries.values()]]));
}
