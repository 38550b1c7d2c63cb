// BM25, for whole pages and for their sections.
import {FIELDS, type Catalogue, type Field} from './format.ts';
import type {Posting} from './postings.ts';

const FIELD_WEIGHTS: Record<Field, number> = {
  title: 2.2,
  keywords: 2.2,
  address: 1,
  place: 0.6,
  links: 0.7,
  lead: 1.1,
  heading: 1.2,
  body: 2.5,
};

/** How many uses in a section's text one use is worth. A title speaks for all of its page's. */
const USES_PER_HEADING = 3;
const USES_PER_TITLE = 2;

/** How much length counts against a text. A reference page is long because it answers much. */
const LENGTH_EFFECT = {body: 0.3, heading: 0.2, section: 0.5};

/** The score for a term's being in a field at all. */
const FOR_PRESENCE = 0.3;

/** By the number of a page, or of a section. */
export type Scores = Map<number, number>;

/** How well the pages and sections that have a term answer it. */
export interface Relevance {
  pages: Scores;
  sections: Scores;
  rarity: number;
}

export class Scorer {
  /** The number of each section's page. */
  readonly pageOf: number[];
  private readonly sectionSizes: number[];
  private readonly fieldSizes: Partial<Record<Field, number[]>>;

  constructor(private readonly lengths: Catalogue['lengths']) {
    this.pageOf = lengths.flatMap((sections, page) => sections.map(() => page));
    this.sectionSizes = sizesOf(lengths.flat(), LENGTH_EFFECT.section);
    this.fieldSizes = {
      body: sizesOf(lengths.map(sum), LENGTH_EFFECT.body),
      heading: sizesOf(
        lengths.map(({length}) => length),
        LENGTH_EFFECT.heading,
      ),
    };
  }

  relevanceOf(postings: Posting[]): Relevance {
    const [pages, sections] = [this.pageScores(postings), this.usesBySection(postings)];
    const rarity = Math.log(1 + (this.lengths.length - pages.size + 0.5) / (pages.size + 0.5));
    pages.forEach((score, at) => pages.set(at, rarity * score));
    sections.forEach((uses, at) => sections.set(at, rarity * saturated(uses, 1.5)));
    return {pages, sections, rarity};
  }

  private pageScores(postings: Posting[]): Scores {
    const usesByField = new Map(FIELDS.map((field) => [field, new Map<number, number>()]));
    for (const {section, field, count} of postings) {
      const page = this.pageOf[section] ?? 0;
      addAt(usesByField.get(field), page, count);
      if (field === 'title' || field === 'heading') addAt(usesByField.get('body'), page, count);
    }
    const scores: Scores = new Map();
    for (const [field, uses] of usesByField) {
      uses.forEach((count, page) => {
        const size = this.fieldSizes[field]?.[page] ?? 1;
        addAt(scores, page, FIELD_WEIGHTS[field] * (FOR_PRESENCE + saturated(count / size, 2)));
      });
    }
    return scores;
  }

  private usesBySection(postings: Posting[]): Scores {
    const uses: Scores = new Map();
    for (const {section, field, count} of postings) {
      if (field === 'body') addAt(uses, section, count / (this.sectionSizes[section] ?? 1));
      else if (field === 'heading') addAt(uses, section, count * USES_PER_HEADING);
      else if (field === 'title' || field === 'keywords') {
        const ofPage = this.lengths[this.pageOf[section] ?? 0] ?? [];
        for (const step of ofPage.keys()) addAt(uses, section + step, USES_PER_TITLE);
      }
    }
    return uses;
  }
}

/** 1 for one use, and never more than `limit` + 1. */
function saturated(uses: number, limit: number): number {
  return (uses * (limit + 1)) / (uses + limit);
}

/** What to divide the uses in each text by: 1 for a text of average length. */
function sizesOf(lengths: number[], effect: number): number[] {
  const average = sum(lengths) / lengths.length || 1;
  return lengths.map((length) => 1 - effect + (effect * length) / average);
}

export function addAt(scores: Scores | undefined, at: number, amount: number): void {
  scores?.set(at, (scores.get(at) ?? 0) + amount);
}

export function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}
