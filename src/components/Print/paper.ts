import {PRINT_ROUTE} from '../../support/print.ts';
import toctreeStyles from '../Toctree/styles.module.css';
import {idIn, urlOf, type Chapter} from './chapters.ts';

/** What needs a click, and the list that the contents take the place of. */
const NOT_FOR_PAPER = `.hash-link, .tabs, .theme-code-block button, .${toctreeStyles.toctree}`;

const ID_LISTS = ['for', 'headers', 'aria-labelledby', 'aria-describedby'];

/** Makes a page's article one of the chapters of a document. */
export function fitForPaper(
  article: HTMLElement,
  chapter: Chapter,
  all: Chapter[],
  baseUrl: string,
): void {
  const each = (selector: string) => Array.from(article.querySelectorAll<HTMLElement>(selector));

  for (const element of each(NOT_FOR_PAPER)) element.remove();
  for (const element of each('details')) element.setAttribute('open', '');
  for (const element of each('img')) element.setAttribute('loading', 'eager');
  for (const element of each('[role="tabpanel"]')) element.hidden = false;

  // A drawing refers to its own ids in ways that we would miss.
  for (const element of each('[id]:not(svg, svg *)')) element.id = idIn(chapter, element.id);
  for (const name of ID_LISTS) {
    for (const element of each(`[${name}]:not(svg, svg *)`)) {
      const ids = element.getAttribute(name) ?? '';
      element.setAttribute(
        name,
        ids.replace(/\S+/g, (id) => idIn(chapter, id)),
      );
    }
  }
  article.id = idIn(chapter);

  const here = new URL(urlOf(baseUrl, chapter.address), location.href);
  const byPath = new Map(all.map((other) => [decoded(urlOf(baseUrl, other.address)), other]));
  for (const link of each('a[href]')) {
    const url = URL.parse(link.getAttribute('href') ?? '', here);
    if (url?.origin !== here.origin) continue;
    const target = byPath.get(decoded(url.pathname).replace(/\/?$/, '/'));
    if (target) link.setAttribute('href', `#${idIn(target, decoded(url.hash.slice(1)))}`);
    // A paragraph that only offers the document has no place in it.
    const paragraph = url.pathname === baseUrl + PRINT_ROUTE && link.closest('p');
    if (paragraph && isAllOf(paragraph, link)) paragraph.remove();
  }

  const title = article.querySelector('h1');
  article.classList.toggle('print-divider', isAllOf(article, title));
  if (chapter.number) title?.prepend(`${chapter.number}\u2002`);
}

function isAllOf(whole: Element, part: Element | null): boolean {
  return whole.textContent.trim() === part?.textContent.trim() && !whole.querySelector('img');
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text; // A bare "%" stands for itself.
  }
}
