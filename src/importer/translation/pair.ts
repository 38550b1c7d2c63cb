import type {Nodes, PhrasingContent} from 'mdast';
import {toString} from 'mdast-util-to-string';
import {diffIndices} from 'node-diff3';
import {asFuzzy, entryFor, type Entry} from '../../content/catalogues/catalogue.ts';
import {isPlain, oneLine, parseMessage, writeMessage} from '../../content/catalogues/markup.ts';
import {passagesOf, type Passage} from '../../content/catalogues/passages.ts';
import {hasOnlyLinksTranslated} from '../../content/catalogues/targets.ts';
import type {Message} from '../../content/catalogues/templates.ts';
import {faultOf} from '../../content/catalogues/vet.ts';
import type {Page} from '../convert/page.ts';
import {finishPage} from '../convert/write-page.ts';
import type {Project} from '../references/project.ts';
import type {Translator} from './translator.ts';

export interface EnglishPassage {
  message?: Message;
  opening: string;
}

/** The entries that a translated page gives for the messages of the English one. */
export function pairUp(english: EnglishPassage[], page: Page, project: Project): Entry[] {
  const {translator} = page;
  if (!translator) return [];
  // Tidying replaces the inline nodes, so the blocks must first learn where those came from.
  page.resolve(project);
  for (const block of page.body) inherit(block, translator.origins);
  const children = finishPage(page, project);
  const passages = passagesOf({type: 'root', children}, page.frontMatter);
  return aligned(english, passages, translator).flatMap(([{message}, passage]) => {
    const entry = message && passage && entryOf(message.id, passage, page, translator);
    return entry ?? [];
  });
}

/**
 * What a passage is recognised by: the first letters of its `text`, in RST or as it is shown. A
 * label has only its kind, as its English is not known.
 */
export function openingOf({kind, isProse, content}: Passage, text = toString(content)): string {
  return isProse ? text.replace(/:[\w-]+:(?=`)|\P{L}/gu, '').slice(0, 12) : `(${kind ?? ''})`;
}

/** Each English passage with its translation. A translation may leave one empty, or split one. */
function aligned(english: EnglishPassage[], passages: Passage[], {origins}: Translator) {
  const openings = passages.map((passage) =>
    openingOf(passage, passage.node && origins.get(passage.node)?.id),
  );
  const differences =
    english.length === passages.length
      ? []
      : diffIndices(
          english.map(({opening}) => opening),
          openings,
        );
  const partners: (Passage | undefined)[] = [...passages];
  for (const {buffer1, buffer2} of differences.reverse()) {
    const [[, wanted], [start, found]] = [buffer1, buffer2];
    if (wanted !== found)
      partners.splice(start, found, ...Array.from({length: wanted}, () => undefined));
  }
  return english.map((passage, index) => [passage, partners[index]] as const);
}

function inherit(node: Nodes, origins: Translator['origins']): Entry | undefined {
  const found = 'children' in node ? node.children.map((child) => inherit(child, origins)) : [];
  const origin = origins.get(node) ?? found.find(Boolean);
  if (origin) origins.set(node, origin);
  return origin;
}

function entryOf(id: string, passage: Passage, page: Page, translator: Translator) {
  const {content, node} = passage;
  const {origins, catalogue} = translator;
  const origin = passage.isProse ? node && origins.get(node) : catalogue?.entries.get(id);
  const isEnglish = !origin && passage.isProse && content.some(isWorded);
  if (isEnglish && targetsIn(content).length === 0) return undefined;
  const isFaulty = origin && translator.faulty.has(origin);
  const translation = isFaulty
    ? oneLine(origin.translation)
    : writeMessage(withTargetsOf(id, content));
  if (!origin && translation === id) return undefined;

  const entry = entryFor(id, {translation, comments: origin?.comments ?? []});
  const fault = faultOf(translation, id);
  // Links take their pages' titles, which does not make the English around them a translation.
  if (isEnglish) return !fault && hasOnlyLinksTranslated(entry) ? asFuzzy(entry) : undefined;
  if (!fault) return entry;
  const at = {file: catalogue?.file ?? '', line: origin?.line ?? 1, column: 1};
  const message = `this translation is carried over as fuzzy, as it ${fault}`;
  page.warn(at, message, 'bad-translation');
  return asFuzzy(entry);
}

const isWorded = (node: Nodes) =>
  node.type !== 'link' && (node.type !== 'text' || /\p{L}/u.test(node.value));

type Targeted = Extract<Nodes, {type: 'link' | 'image'}>;

function targetsIn(nodes: PhrasingContent[]): Targeted[] {
  return nodes.flatMap((node) => [
    ...(node.type === 'link' || node.type === 'image' ? [node] : []),
    ...('children' in node ? targetsIn(node.children) : []),
  ]);
}

/** Sphinx lets a translation lead elsewhere. Here it takes a target of the English, or has none. */
function withTargetsOf(english: string, content: PhrasingContent[]): PhrasingContent[] {
  const used = targetsIn(content);
  if (used.every(({url}) => english.includes(`](${url})`))) return content;
  const given = isPlain(english) ? [] : targetsIn(parseMessage(english).nodes);
  const spare = given.filter(({url}) => !used.some((node) => node.url === url));
  const confine = (node: PhrasingContent): PhrasingContent[] => {
    const children = 'children' in node ? node.children.flatMap(confine) : [];
    const copy = 'children' in node ? {...node, children} : node;
    if (copy.type !== 'link' && copy.type !== 'image') return [copy];
    if (given.some(({url}) => url === copy.url)) return [copy];
    const index = spare.findIndex(({type}) => type === copy.type);
    const [original] = index < 0 ? [] : spare.splice(index, 1);
    return original ? [{...copy, url: original.url}] : children;
  };
  return content.flatMap(confine);
}
