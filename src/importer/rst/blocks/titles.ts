import {trimLine} from '../lines.ts';
import type {Block, Line, Report} from '../nodes.ts';
import type {BlockRule, Reader} from '../reader.ts';
import {toColumns} from '../width.ts';

/** A shorter run of punctuation is ordinary text, unless it fits its title. */
const MIN_ADORNMENT = 4;

function isPunctuation(text: string): boolean {
  return /^[!-/:-@[-`{-~]/.test(text) && text === text.charAt(0).repeat(text.length);
}

const covers = (adornment: Line, title: Line) =>
  adornment.text.length >= toColumns(title.text).length;

export const transition: BlockRule = (reader, line) => {
  if (!isPunctuation(line.text) || line.text.length < MIN_ADORNMENT || reader.peek(1)?.text) return;
  reader.take(1);
  if (!reader.allowsTitles) {
    reader.report(line, 'a transition cannot be nested; remove its indentation', 'bad-transition');
  }
  return {type: 'transition', at: line};
};

export const overlinedTitle: BlockRule = (reader, overline) => {
  const [title, underline] = [reader.peek(1), reader.peek(2)];
  if (!isPunctuation(overline.text) || !title?.text) return;
  const isPaired = underline?.text === overline.text && !isPunctuation(title.text);
  const isShort = overline.text.length < MIN_ADORNMENT;
  if (isShort && !(isPaired && covers(overline, title) && reader.allowsTitles)) return;
  if (isPunctuation(title.text)) {
    const message = 'two lines of punctuation hold no title; put one between them, or remove one';
    return reader.malformed(overline, reader.take(2), message, 'bad-title');
  }
  reader.take(isPunctuation(underline?.text ?? '') ? 3 : 2);
  if (!isPaired) {
    const message = 'the line above this title has no match below it; make the two the same';
    reader.report(overline, message, 'bad-title');
  }
  return heading(reader, title, overline, `over ${overline.text.charAt(0)}`);
};

export const underlinedTitle: BlockRule = (reader, title) => {
  const underline = reader.peek(1);
  if (!underline || !isPunctuation(underline.text)) return;
  if (underline.text.length < MIN_ADORNMENT && !covers(underline, title)) return;
  reader.take(2);
  return heading(reader, title, underline, underline.text.charAt(0));
};

function heading(reader: Reader, title: Line, adornment: Line, style: string): Block {
  if (!covers(adornment, title)) {
    reader.report(adornment, 'this line is shorter than its title; lengthen it', 'bad-title');
  }
  const {document} = reader;
  const text = [trimLine(title)];
  if (!reader.allowsTitles) {
    const message = 'a title cannot be nested; remove its indentation, or use ".. rubric::"';
    reader.report(title, message, 'bad-title');
    return {type: 'heading', at: title, level: document.titleLevel + 1, text};
  }
  const level = document.titleStyles.indexOf(style) + 1 || document.titleStyles.length + 1;
  if (level > document.titleLevel + 1) {
    const message = 'this title skips a level; adorn it like the other titles of its level';
    reader.report(title, message, 'bad-title');
  } else {
    document.titleStyles[level - 1] = style;
  }
  document.titleLevel = Math.min(level, document.titleLevel + 1);
  return {type: 'heading', at: title, level: document.titleLevel, text};
}

/** A transition must have text on both sides. */
export function checkTransitions(blocks: Block[], report: Report): void {
  for (const [index, {type, at}] of blocks.entries()) {
    if (type !== 'transition') continue;
    const before = blocks[index - 1]?.type ?? 'heading';
    if (before === 'heading' || before === 'transition' || index === blocks.length - 1) {
      report(at, 'this transition separates nothing; remove it', 'bad-transition');
    }
  }
}
