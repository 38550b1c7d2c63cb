import {decodeText} from '../support/decode.ts';
import {readResource} from './compiler/resources.ts';

export const THESAURUS_FILE = 'thesaurus.txt';

/** The text of the site's own thesaurus for search. Most sites have none. */
export function readThesaurus(contentFolder: string): string {
  const {bytes} = readResource(contentFolder, THESAURUS_FILE);
  return bytes ? decodeText(bytes).text : '';
}
