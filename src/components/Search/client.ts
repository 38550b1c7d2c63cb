import type {Answer, Request, SearchEngine} from '../../search/engine.ts';
import {CATALOGUE_FILE, INDEX_FOLDER} from '../../search/format.ts';

let engine: Promise<SearchEngine> | undefined;

/** Searches the site at `baseUrl`. The first call downloads the engine and the catalogue. */
export async function search(
  baseUrl: string,
  request: Request,
  signal: AbortSignal,
): Promise<Answer> {
  const attempt = async () => {
    try {
      return await (await (engine ??= openEngine(baseUrl))).search(request, signal);
    } catch (error) {
      if (!signal.aborted) engine = undefined;
      throw error;
    }
  };
  // The site may have been published again since the catalogue was read.
  return attempt().catch(() => (signal.throwIfAborted(), attempt()));
}

async function openEngine(baseUrl: string): Promise<SearchEngine> {
  const {SearchEngine, stemmer} = await import('./engine.ts');
  return SearchEngine.open(stemmer, async (file) => {
    const cache = file === CATALOGUE_FILE ? 'no-cache' : 'default';
    const response = await fetch(`${baseUrl}${INDEX_FOLDER}/${file}`, {cache});
    if (!response.ok) throw new Error(`${response.url}: ${response.status}`);
    return response.json() as Promise<unknown>;
  });
}
