import {basename, dirname, parse} from 'node:path/posix';
import {nearest} from '../../support/wording.ts';

/**
 * The path that `missing` was most likely meant to be: a near name in the same folder, or the
 * same name in another folder.
 */
export function nearestPath(missing: string, paths: Iterable<string>): string | undefined {
  const all = [...paths];
  const siblings = all.filter((file) => dirname(file) === dirname(missing));
  const stem = nearest(
    parse(missing).name,
    siblings.map((file) => parse(file).name),
  );
  const namesakes = all.filter((file) => basename(file) === basename(missing));
  return (
    all.find((file) => file.toLowerCase() === missing.toLowerCase()) ??
    siblings.find((file) => parse(file).name === stem) ??
    (namesakes.length === 1 ? namesakes[0] : nearest(missing, namesakes))
  );
}
