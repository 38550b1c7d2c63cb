import {idOf} from '../../content/addresses.ts';
import {parseRedirects} from '../../content/redirects.ts';
import {spell} from '../../content/move/redirects.ts';
import {linesOf, mapSides, mergeList, textOf, type Sides} from './lines.ts';
import {destinationsIn, isRedirectFile} from './moves.ts';
import {resultsOf, type Tracked} from './track.ts';
import {versionOfText, withText} from './version.ts';

const OUR_RULES = 'redirects/moved.txt';

/** Merges rule by rule. Where both sides changed the rule for one address, ours stays. */
export function mergeRedirects(texts: Sides<string>) {
  const rules = mapSides(texts, (text) => parseRedirects(text, '').rules);
  const targets = mapSides(
    rules,
    (all) => new Map(all.map(({from, to, anchor = ''}) => [from, `${to}#${anchor}`])),
  );
  const isChangedByBoth = (from: string) => {
    const {base, ours, theirs} = mapSides(targets, (all) => all.get(from));
    return ours !== base && theirs !== base;
  };
  const lines = mapSides(texts, linesOf);
  const overruled = new Set(
    rules.theirs.filter(({from}) => isChangedByBoth(from)).map(({line}) => line),
  );
  const theirs = lines.theirs.filter((_, index) => !overruled.has(index + 1));
  const text = textOf(mergeList({...lines, theirs}));

  const merged = parseRedirects(text, '').rules;
  const conflicts = [...new Set([...targets.base.keys(), ...targets.theirs.keys()])]
    .filter((from) => isChangedByBoth(from) && targets.ours.get(from) !== targets.theirs.get(from))
    .map((from) => ({from, line: merged.findLast((rule) => rule.from === from)?.line ?? 1}));
  return {text, conflicts};
}

const isDisplaced = ({name, source = name, isPage}: Tracked) =>
  isPage && source !== '' && idOf(source) !== idOf(name);

/** When both sides moved a page, their rules name two paths for one page, which is no conflict. */
export function alignRedirects(files: Tracked[]): void {
  const places = new Map(
    files.filter(isDisplaced).map(({name, source = ''}) => [idOf(source), idOf(name)]),
  );
  for (const file of files) {
    const {name, ours, theirs} = file;
    if (!isRedirectFile(name) || ours?.text === undefined || theirs?.text === undefined) continue;
    const [ourRules, ourLines] = [parseRedirects(ours.text, name).rules, linesOf(ours.text)];
    const lines = linesOf(theirs.text);
    for (const {from, to, line} of parseRedirects(theirs.text, name).rules) {
      const twin = ourRules.find((rule) => rule.from === from && rule.to === places.get(to));
      if (twin) lines[line - 1] = ourLines[twin.line - 1] ?? '';
    }
    file.theirs = withText(theirs, textOf(lines));
  }
}

/** Upstream's address for a page, and so its older rules, must lead to the page's place here. */
export function redirectDisplaced(files: Tracked[]): void {
  const results = resultsOf(files);
  const destinations = destinationsIn(results);
  const rules = files.filter(isDisplaced).flatMap(({name, source = '', names, result}) => {
    const [from, destination] = [idOf(source), destinations.get(idOf(source))];
    if (!result) {
      // The other way round, for a page that the team moved and upstream has now removed.
      return names.ours && destination ? `${spell({page: idOf(name)})} ${spell(destination)}` : [];
    }
    if (destination || results.has(source)) return [];
    return `${spell({page: from})} ${spell({page: idOf(name)})}`;
  });
  if (rules.length === 0) return;
  const file: Tracked = files.find(({name}) => name === OUR_RULES) ?? {name: OUR_RULES, names: {}};
  if (!files.includes(file)) files.push(file);
  const {result = versionOfText('')} = file;
  file.result = withText(result, textOf([...linesOf(result.text ?? ''), ...rules]));
}
