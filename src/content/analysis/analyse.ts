import {lookUpFor} from '../catalogues/look-up.ts';
import {messagesOf} from '../catalogues/templates.ts';
import {translatePage} from '../catalogues/translate-page.ts';
import {problemsFrom} from '../checks/rule.ts';
import {PAGE_RULES} from '../checks/rules.ts';
import {compile} from '../compiler/compile.ts';
import type {AnalysedPage, Inspection} from '../compiler/compiled-page.ts';
import type {Compilation} from '../compiler/compilation.ts';
import {readResource} from '../compiler/resources.ts';
import {idOf} from '../addresses.ts';
import {BARE_FOLDER, parseDocument, type Document} from '../mdx/document.ts';
import {referencesOf} from '../mdx/references.ts';
import {pageFrom} from '../pages.ts';

/** The one reading of a page, which every command shares. A mistake is among its `problems`. */
export async function analysePage(
  contentFolder: string,
  pageFile: string,
  setting = BARE_FOLDER,
): Promise<AnalysedPage> {
  const inputs: AnalysedPage['inputs'] = {};
  const read: Compilation['read'] = (file) => {
    const {bytes, digest, stamp} = readResource(contentFolder, file);
    inputs[file] = {digest, stamp};
    return bytes && {bytes, digest};
  };
  const page = pageFrom(idOf(pageFile), read(pageFile)?.bytes ?? new Uint8Array(), pageFile);
  const document = parseDocument(page, setting);
  const inspection = inspect(document);
  // The compiler takes it that the rules hold: they are what keeps code out of a page.
  const isSound = !inspection.problems.some(({isFatal}) => isFatal);
  const {language, listsMessages} = setting;
  const messages = listsMessages ? messagesOf(document) : undefined;
  if (language)
    translatePage(document, language, lookUpFor(contentFolder, language, page.id, inputs));
  return {...page, ...inspection, ...(await compile(document, read, isSound)), inputs, messages};
}

/** What can be known of a page from its text alone. */
export function inspect(document: Document): Inspection {
  const footnotes = document.all('footnoteDefinition');
  return {
    isParsed: document.tree !== undefined,
    anchors: [
      ...document.outline.anchors,
      ...footnotes.map(({identifier}) => `fn-${encodeURI(identifier)}`),
    ],
    references: referencesOf(document),
    problems: problemsFrom(PAGE_RULES, document, document.file),
  };
}
