import {placeAt} from '../mdx/lines.ts';
import {decodeText} from '../../support/decode.ts';
import {count} from '../../support/wording.ts';
import type {Plan} from './plan.ts';

/** Each step of a plan, one to a line. */
export function describeSteps({files, rewrites}: Plan): string[] {
  const moves = [...files].map(([source, destination]) => `move ${source} → ${destination}`);
  const edits = [...rewrites].flatMap(([file, {before, edits}]) => {
    const {text: original} = decodeText(before);
    return edits.flatMap(({start, end, text}) => {
      const where = `${file}:${placeAt(original, start).line}`;
      const old = original.slice(start, end);
      if (old && text) return `edit ${where}: ${old} → ${text}`;
      const lines = (old || text).trim().split('\n');
      return lines.map((line) => `edit ${where}: ${old ? 'remove' : 'add'} ${line.trim()}`);
    });
  });
  return [...moves, ...edits].map((line) => line.replace(/\p{Cc}+/gu, ' '));
}

export function summarise({from, to, files, pages, rewrites}: Plan): string {
  const moved = `${count(pages.size, 'page')} and ${count(files.size - pages.size, 'other file')}`;
  const redirects = [...rewrites]
    .filter(([file]) => file.startsWith('redirects'))
    .flatMap(([, {edits}]) => edits.flatMap(({text}) => text.match(/\S\n/g) ?? [])).length;
  const edited = `${count(rewrites.size, 'file')} edited, ${count(redirects, 'redirect')} added`;
  return `${from} → ${to}: ${moved} moved, ${edited}.`;
}
