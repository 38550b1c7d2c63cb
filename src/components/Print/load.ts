/** Under `start` a page's HTML is empty until its scripts have run. */
const IS_PRERENDERED = process.env.NODE_ENV === 'production';

const MOST_AT_ONCE = IS_PRERENDERED ? 6 : 2;

/** In milliseconds. */
const [LOOK_EVERY, GIVE_UP_AFTER] = [100, 30_000];

export class MissingPage extends Error {}

interface WantedPage {
  url: string;
  diagrams: number;
}

export interface LoadedPage {
  article: HTMLElement;
  /** The addresses of its stylesheets. Only a page with formulas has theirs. */
  styles: string[];
}

export async function download(url: string, signal: AbortSignal): Promise<Response> {
  const response = await fetch(url, {signal});
  if (response.status === 404) throw new MissingPage(url);
  if (!response.ok) throw new Error(`${url}: ${response.status}`);
  return response;
}

/** Takes the pages as they were published, so that whatever a site can show, it can print. */
export async function loadPages(
  wanted: WantedPage[],
  signal: AbortSignal,
  onProgress: (count: number) => void,
): Promise<LoadedPage[]> {
  const pages: LoadedPage[] = [];
  const queue = wanted.entries();
  let count = 0;
  const work = async () => {
    for (const [at, page] of queue) {
      const load = IS_PRERENDERED && page.diagrams === 0 ? readHtml : renderInFrame;
      pages[at] = await load(page, signal);
      onProgress((count += 1));
    }
  };
  await Promise.all(Array.from({length: MOST_AT_ONCE}, work));
  return pages;
}

async function readHtml({url}: WantedPage, signal: AbortSignal): Promise<LoadedPage> {
  const html = await (await download(url, signal)).text();
  return contentOf(new DOMParser().parseFromString(html, 'text/html'), url);
}

async function renderInFrame(
  {url, diagrams}: WantedPage,
  signal: AbortSignal,
): Promise<LoadedPage> {
  // Not `hidden`, as Mermaid measures its words.
  const frame = Object.assign(document.createElement('iframe'), {
    src: `${url}?docusaurus-theme=light`,
    className: 'print-frame',
  });
  document.body.append(frame);
  try {
    for (let waited = 0; waited < GIVE_UP_AFTER; waited += LOOK_EVERY) {
      await new Promise((resolve) => setTimeout(resolve, LOOK_EVERY));
      signal.throwIfAborted();
      const main = frame.contentDocument?.querySelector('main');
      if (main && main.querySelectorAll('.docusaurus-mermaid-container').length >= diagrams) break;
    }
    // A diagram with a mistake never comes, and is no reason to go without the page.
    if (!frame.contentDocument?.querySelector('main')) throw new Error(`${url} did not load`);
    return contentOf(frame.contentDocument, url);
  } finally {
    frame.remove();
  }
}

function contentOf(page: Document, url: string): LoadedPage {
  const article = page.querySelector('article');
  if (!article) throw new MissingPage(url);
  const links = page.querySelectorAll('link[rel="stylesheet"]');
  return {
    article: document.importNode(article, true),
    styles: Array.from(links).flatMap((link) => link.getAttribute('href') ?? []),
  };
}
