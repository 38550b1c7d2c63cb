import type {Page, Section} from '../convert/page.ts';
import type {Flow} from '../mdx/builders.ts';
import type {DocLine} from '../python/definitions.ts';
import {toLines, type Block} from '../rst/index.ts';
import {fromNapoleon} from './napoleon.ts';
import {settingsOf} from './settings.ts';

/** Sections that came from Python. The page's own go on as if these were not there. */
const GENERATED = new WeakSet<Section>();

/** The level of the section in which the directive stands, or 0 before the title. */
const levelOf = ({sections}: Page): number =>
  sections.findLast((section) => !GENERATED.has(section))?.node.depth ?? 0;

/** Parses a docstring as RST. Its titles are subsections, however they are underlined. */
export function parseDocstring(page: Page, doc: DocLine[]): Block[] {
  const lines = (settingsOf(page).hasNapoleon ? fromNapoleon(doc) : doc)
    .filter(({text}) => !/^:meta [\w-]+:/.test(text))
    .flatMap((at) => toLines(at.text, at.file).map(({text}) => ({...at, text})));
  const blocks = page.document?.parseSections(lines) ?? [];
  const level = levelOf(page);
  return blocks.map((block) =>
    block.type === 'heading' ? {...block, level: block.level + level} : block,
  );
}

/** Runs `convert`, and notes that the sections which it makes are not the page's own. */
export function generated(page: Page, convert: () => Flow[]): Flow[] {
  const before = page.sections.length;
  const blocks = convert();
  for (const section of page.sections.slice(before))
    if (section.node.depth > 1) GENERATED.add(section);
  return blocks;
}
