import type {Section} from './format.ts';
import type {Language} from './language.ts';
import {answeredBy, matchesIn, type Match} from './matches.ts';
import type {Reading} from './query.ts';
import {isUnspaced, keywordsOf} from './words.ts';

/** Text in pieces, of which every second one, from the second, is what the reader asked for. */
export type Marked = string[];

export interface Preview {
  title: Marked;
  /** Absent if the top of the page is the best place to start. */
  section?: {id: string; heading: Marked};
  excerpt: Marked;
}

/** In characters. A Chinese one is as wide as two. */
const EXCERPT_LENGTH = 170;
const LEAD_IN = 40;

const HEADING_WEIGHT = 2;

/** A text, and what the query finds in it. */
interface Finding {
  text: string;
  matches: Match[];
  /** How much of the query the text answers: up to 1 for its words, and 1 more for their order. */
  share: number;
  /** How much of the text is matches. */
  density: number;
  answersAll: boolean;
}

/** What to show of a page that was found, and where in it to send the reader. */
export function previewOf(
  title: string,
  sections: Section[],
  readings: Reading[],
  language: Language,
): Preview {
  const find = (text: string) => findingIn(text, readings, language);
  const inTitle = find(title);
  const scores = inTitle.answersAll
    ? [0]
    : sections.map(({heading, text}) =>
        scoreOf(heading === undefined ? inTitle : find(heading), find(text)),
      );
  const best = scores.indexOf(Math.max(...scores));
  const {id, heading = ''} = sections[best] ?? {};
  // A heading may have nothing under it but further headings.
  const text = sections.slice(best).find((section) => section.text)?.text ?? '';
  return {
    title: marked(inTitle),
    section: id === undefined ? undefined : {id, heading: marked(find(heading))},
    excerpt: excerptOf(find(text)),
  };
}

function findingIn(text: string, readings: Reading[], language: Language): Finding {
  const words = keywordsOf(text, language);
  const each = readings.map((reading) => ({reading, found: matchesIn(words, reading, language)}));
  const matches = each.flatMap(({found}) => found).sort((a, b) => a.word.start - b.word.start);
  return {
    text,
    matches,
    share: Math.max(...each.map(({reading, found}) => strengthOf(found) / reading.length)),
    density: Math.min(matches.length / (words.length || 1), 1),
    answersAll: each.some(
      ({reading, found}) => answeredBy(found.filter(({weight}) => weight === 1)) === reading.length,
    ),
  };
}

function scoreOf(heading: Finding, text: Finding): number {
  const frequency = text.matches.length / (text.matches.length + 3);
  return HEADING_WEIGHT * heading.share + text.share + (heading.density + frequency) / 2;
}

/** How many of the query's words the matches answer, and again those that they answer as a pair. */
function strengthOf(matches: Match[]): number {
  const surest = Math.max(0, ...new Set(matches.map(({weight}) => weight)));
  return surest * (answeredBy(matches) + answeredBy(matches.filter(({isPaired}) => isPaired)));
}

/** The first stretch of the text that answers most of the query. */
function excerptOf(finding: Finding): Marked {
  const {text, matches} = finding;
  const scale = isUnspaced(text.slice(matches[0]?.word.start)) ? 0.5 : 1;
  const [length, leadIn] = [EXCERPT_LENGTH * scale, LEAD_IN * scale];
  const strengths = matches.map(({word: first}, at) =>
    strengthOf(
      matches.slice(at, at + leadIn).filter(({word}) => word.start < first.start + leadIn),
    ),
  );
  const focus = matches[strengths.indexOf(Math.max(...new Set(strengths)))]?.word.start ?? 0;

  const start = focus > leadIn ? startNear(text, focus - leadIn, focus) : 0;
  const end = endNear(text, start + length);
  const pieces = marked(finding, start, end);
  const dots = (isCut: boolean) => (isCut ? '…' : '');
  const isMidSentence = start > 0 && !/([.!?] |[。！？])$/.test(text.slice(0, start));
  return pieces.map(
    (piece, at) =>
      dots(at === 0 && isMidSentence) + piece + dots(at === pieces.length - 1 && end < text.length),
  );
}

/** The last start of a sentence from `from` to `to`, or else the first start of a word. */
function startNear(text: string, from: number, to: number): number {
  const stretch = text.slice(from, to);
  const skipped =
    /^.*(?:[.!?] |[。！？])/.exec(stretch) ?? /^[^ ，]*[ ，]|^[\udc00-\udfff]/.exec(stretch);
  return from + (skipped?.[0].length ?? 0);
}

/** The end of the word, or at least of the character, at `offset`. */
function endNear(text: string, offset: number): number {
  return offset + (/^(?:[!-~À-ɏ]{1,20}|[\udc00-\udfff])/.exec(text.slice(offset))?.[0].length ?? 0);
}

/** Matches with only a space or a tie between them make one piece. */
function marked({text, matches}: Finding, from = 0, to = text.length): Marked {
  const cuts = [from];
  for (const {start, end} of matches.map(({word}) => word)) {
    if (start < from || end > to) continue;
    const joinsLast = cuts.length > 1 && /^[ ._-]?$/.test(text.slice(cuts.at(-1), start));
    if (joinsLast) cuts.splice(-1, 1, end);
    else cuts.push(start, end);
  }
  return cuts.map((cut, at) => text.slice(cut, cuts[at + 1] ?? to));
}
