import path from 'node:path';
import type {CompiledPage, Fingerprint} from '../compiler/compiled-page.ts';
import {readResource, stampOf} from '../compiler/resources.ts';
import {hasTranslation, isInUse} from './catalogue.ts';
import {catalogueFile, domainOf, listDomains, SITE_WORDS} from './files.ts';
import {readPo} from './read-po.ts';
import {EntryIndex, hasOnlyLinksTranslated, retarget} from './targets.ts';

/** Gives the translation of a message, if there is one that readers are to see. */
export type LookUp = (message: string) => string | undefined;

/** Hundreds of pages share a catalogue, which is read again only when it has changed. */
const opened = new Map<string, Fingerprint & {index: EntryIndex}>();

function open(contentFolder: string, file: string) {
  const key = path.join(contentFolder, file);
  const known = opened.get(key);
  if (known && known.stamp === stampOf(contentFolder, file)) return known;
  const {bytes, ...fingerprint} = readResource(contentFolder, file);
  const entries = readPo(bytes ?? '', file).entries.filter(({isObsolete}) => !isObsolete);
  const catalogue = {...fingerprint, index: new EntryIndex(entries)};
  opened.set(key, catalogue);
  return catalogue;
}

/** Notes in `inputs` each catalogue that it comes to read. */
export function lookUpFor(
  contentFolder: string,
  language: string,
  pageId: string,
  inputs: CompiledPage['inputs'],
): LookUp {
  const indexOf = (domain: string) => {
    const file = catalogueFile(language, domain);
    const {index, digest, stamp} = open(contentFolder, file);
    inputs[file] = {digest, stamp};
    return index;
  };
  const own = indexOf(domainOf(pageId));
  let all: EntryIndex[] | undefined;

  /** Until `translate` is run, the messages of a page that has moved are where they were. */
  const elsewhere = (id: string) => {
    all ??= listDomains(contentFolder, language)
      .filter((domain) => domain !== SITE_WORDS)
      .map(indexOf);
    return all.flatMap((index) => index.find({id}) ?? []).find(hasTranslation);
  };
  return (id) => {
    const entry = own.find({id}) ?? elsewhere(id);
    const isShown = entry && (isInUse(entry) || hasOnlyLinksTranslated(entry));
    return isShown ? retarget(entry, id).translation : undefined;
  };
}
