import type {Section} from './format.ts';
import type {Language} from './language.ts';
import {answeredBy, matcherOf, type Match} from './matches.ts';
import type {Query} from './query.ts';
import {sum} from './relevance.ts';
import {nameTermsOf} from './terms.ts';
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
  query: Query,
  language: Language,
): Preview {
  const find = finderOf(query, language);
  const inTitle = find(title);
  const bestByWords = () => {
    if (inTitle.answersAll) return 0;
    const scores = sections.map(({heading, text}) =>
      scoreOf(heading === undefined ? inTitle : find(heading), find(text)),
    );
    return scores.indexOf(Math.max(...scores));
  };
  const best = entryNamedIn(query, sections) ?? bestByWords();
  const {id, heading = ''} = sections[best] ?? {};
  // A heading may have nothing under it but further headings.
  const text = sections.slice(best).find((section) => section.text)?.text ?? '';
  return {
    title: marked(inTitle),
    section: id === undefined ? undefined : {id, heading: marked(find(heading))},
    excerpt: excerptOf(find(text)),
  };
}

function entryNamedIn({clues}: Query, sections: Section[]): number | undefined {
  const isWanted = (name: string) => clues.some(({term}) => term === name);
  const at = sections.findIndex(({names}) => nameTermsOf(names).some(isWanted));
  return at === -1 ? undefined : at;
}

function finderOf(query: Query, language: Language): (text: string) => Finding {
  const matchesIn = matcherOf(query, language);
  return (text) => {
    const words = keywordsOf(text, language);
    const matches = matchesIn(words);
    return {
      text,
      matches,
      share: strengthOf(matches) / query.words.length,
      density: matches.length / (words.length || 1),
      answersAll: answeredBy(matches) === query.words.length,
    };
  };
}

function scoreOf(heading: Finding, text: Finding): number {
  const frequency = text.matches.length / (text.matches.length + 3);
  return HEADING_WEIGHT * heading.share + text.share + (heading.density + frequency) / 2;
}

/** How surely the matches answer each of the query's words, which counts twice in a pair. */
function strengthOf(matches: Match[]): number {
  const strengths = new Map<number, number>();
  for (const {answers, weight, isPaired} of matches) {
    for (const at of answers)
      strengths.set(at, Math.max(strengths.get(at) ?? 0, isPaired ? 2 * weight : weight));
  }
  return sum([...strengths.values()]);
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
