import {z} from 'zod';
import type {Conf} from '../conf/conf.ts';
import type {Page} from '../convert/page.ts';
import type {Project} from './project.ts';

/** What has a place in the order of the whole project, and perhaps a number from it. */
export type Landmark = Numbered | Toctree;

export interface Numbered {
  kind: 'section' | 'figure' | 'table' | 'code-block' | 'equation';
  /** Of a section. */
  depth?: number;
  number?: string;
  /** Writes the number, in its wording, on the page. */
  show: (wording: string) => void;
}

export interface Toctree {
  kind: 'toctree';
  /** How many levels of sections it numbers. */
  numberedDepth: number;
  pages: (project: Project) => Page[];
}

const FORMATS = {
  section: 'Section %s',
  figure: 'Fig. %s',
  table: 'Table %s',
  'code-block': 'Listing %s',
  equation: '(%s)',
};

/** How a reference words a number, such as "Fig. %s". */
export function formatOf(conf: Conf, kind: Numbered['kind']): string {
  if (kind === 'equation') return conf.read('math_eqref_format', z.string()) ?? FORMATS.equation;
  return conf.table('numfig_format', z.string()).get(kind) ?? FORMATS[kind];
}

export const worded = (format: string, number: string, name = '') =>
  format.replace(/%s|\{number\}|\{name\}/g, (place) => (place === '{name}' ? name : number));

export const toctreesOf = (page: Page) => page.landmarks.filter((mark) => mark.kind === 'toctree');

/** Numbers sections, figures, tables, listings and formulas as Sphinx does. */
export function giveNumbers(project: Project, conf: Conf): void {
  const pages = [...project.pages.values()];
  const numbered = new Set<Page>();
  for (const page of pages) {
    for (const toctree of toctreesOf(page).filter(({numberedDepth}) => numberedDepth > 0))
      numberSections(project, toctree, numbered.add(page));
  }
  const isWanted = !conf.file && pages.some((page) => page.scope.citesNumbers);
  if (conf.read('numfig', z.coerce.boolean()) ?? isWanted) numberFigures(project, conf);
  for (const {landmarks} of pages) {
    const formulas = landmarks.filter((mark): mark is Numbered => mark.kind === 'equation');
    for (const [index, formula] of formulas.entries())
      formula.show((formula.number ??= String(index + 1)));
  }
}

function numberSections(project: Project, top: Toctree, seen: Set<Page>): void {
  let counts: number[] = [];
  const walk = (toctree: Toctree, base: number) => {
    for (const page of toctree.pages(project)) {
      if (seen.has(page)) continue;
      seen.add(page);
      let level = base;
      for (const mark of page.landmarks) {
        if (mark.kind === 'toctree') walk(mark, level);
        if (mark.kind !== 'section') continue;
        level = base + (mark.depth ?? 1);
        if (level > top.numberedDepth) continue;
        counts = Array.from(
          {length: level},
          (_, index) => (counts[index] ?? 0) + Number(index === level - 1),
        );
        mark.number = counts.join('.');
        mark.show(`${mark.number}.`);
      }
    }
  };
  walk(top, 0);
}

function numberFigures(project: Project, conf: Conf): void {
  const depth = conf.read('numfig_secnum_depth', z.int().nonnegative()) ?? 1;
  const hasFormulas = conf.read('math_numfig', z.coerce.boolean()) ?? true;
  const counts = new Map<string, number>();
  const seen = new Set<Page>();
  const walk = (page: Page, chapter: string[]) => {
    if (seen.has(page)) return;
    seen.add(page);
    for (const mark of page.landmarks) {
      if (mark.kind === 'toctree') {
        for (const child of mark.pages(project)) walk(child, chapter);
      } else if (mark.kind === 'section') {
        chapter = mark.number?.split('.').slice(0, depth) ?? chapter;
      } else if (mark.kind !== 'equation' || hasFormulas) {
        const series = [mark.kind, ...chapter].join();
        counts.set(series, (counts.get(series) ?? 0) + 1);
        mark.number = [...chapter, counts.get(series)].join('.');
        if (mark.kind !== 'equation') mark.show(worded(formatOf(conf, mark.kind), mark.number));
      }
    }
  };
  for (const page of project.home ? [project.home] : project.pages.values()) walk(page, []);
}
