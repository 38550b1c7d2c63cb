import useDocusaurusContext from '@docusaurus/useDocusaurusContext';
import {useEffect, useState} from 'react';
import {SECTIONS_FILE, type Sections} from '../../support/print.ts';
import {chapterAt, inReadingOrder, urlOf, type Chapter} from './chapters.ts';
import {download, loadPages, MissingPage} from './load.ts';
import {fitForPaper} from './paper.ts';

/** More pages than this, with their pictures, are loaded only if the reader insists. */
const MOST_PAGES_UNASKED = 100;

export interface PrintDocument {
  state: 'loading' | 'large' | 'ready' | 'missing' | 'failed';
  top?: Chapter;
  total: number;
  loaded: number;
  articles: HTMLElement[];
  styles: string[];
}

const EMPTY: PrintDocument = {state: 'loading', total: 0, loaded: 0, articles: [], styles: []};

/** The page at `address` and those below it. Each request after the first takes any number. */
export function useDocument(address: string, request: number): PrintDocument {
  const {baseUrl} = useDocusaurusContext().siteConfig;
  const [printed, setPrinted] = useState(EMPTY);

  useEffect(() => {
    const controller = new AbortController();
    const {signal} = controller;
    const update = (change: Partial<PrintDocument>) => {
      if (!signal.aborted) setPrinted((before) => ({...before, ...change}));
    };
    const assemble = async () => {
      const sections = (await (await download(baseUrl + SECTIONS_FILE, signal)).json()) as Sections;
      const top = chapterAt(address, sections.children);
      const chapters = inReadingOrder(top);
      const isLarge = request === 0 && chapters.length > MOST_PAGES_UNASKED;
      update({state: 'loading', total: chapters.length, loaded: 0});

      const wanted = (isLarge ? [top] : chapters).map((each) => ({
        url: urlOf(baseUrl, each.address),
        diagrams: sections.diagrams[each.address] ?? 0,
      }));
      const pages = await loadPages(wanted, signal, (loaded) => update({loaded}));
      const articles = pages.map(({article}) => article);
      top.title = articles[0]?.querySelector('h1')?.textContent ?? address;
      if (isLarge) {
        update({state: 'large', top});
        return;
      }

      articles.forEach((article, at) =>
        fitForPaper(article, chapters[at] ?? top, chapters, baseUrl),
      );
      update({top, articles, styles: [...new Set(pages.flatMap(({styles}) => styles))]});
      // A picture that is still on its way would be a gap on paper.
      await Promise.all(
        articles.flatMap((article) => Array.from(article.querySelectorAll('img'), arrivalOf)),
      );
      update({state: 'ready'});
    };
    assemble().catch((error: unknown) => {
      update({state: error instanceof MissingPage ? 'missing' : 'failed'});
      controller.abort();
    });
    return () => controller.abort();
  }, [baseUrl, address, request]);

  return printed;
}

async function arrivalOf(picture: HTMLImageElement): Promise<void> {
  if (picture.complete) return;
  await new Promise((settle) => (picture.onload = picture.onerror = settle));
}
