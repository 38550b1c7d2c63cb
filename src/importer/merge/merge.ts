import {isStarterPage} from '../../content/import-record.ts';
import type {Problem} from '../../support/problem.ts';
import {markConflict} from './conflicts.ts';
import {followMoves, type Context} from './follow.ts';
import {clashesOf, compare, withMarkers, type Sides} from './lines.ts';
import {mend} from './mend.ts';
import {entryMergerFor, mergeText, type EntryMerger} from './mergers.ts';
import {References} from './references.ts';
import {alignRedirects, redirectDisplaced} from './redirects.ts';
import {track, type Tracked, type Trees} from './track.ts';
import {isPage, isSame, versionOfText, withText, type Version} from './version.ts';

/** Works out what each file of the folder will hold. It writes nothing. */
export function merge(trees: Trees, force: boolean): {files: Tracked[]; problems: Problem[]} {
  const isStarter = (name: string, {text}: Version) => isPage(name) && isStarterPage(text ?? '');
  const ours = new Map([...trees.ours].filter(([name, version]) => !isStarter(name, version)));
  const problems: Problem[] = [];
  const files = track({...trees, ours});
  const context: Context = {
    force,
    references: new References(files.flatMap(({name, names}) => [name, ...Object.values(names)])),
    onLoss(file, {line, url, isUnlinked}) {
      const outcome = isUnlinked
        ? 'its words are no longer a link'
        : 'the link leads to the top of a page';
      const message = `"${url}" is gone, so ${outcome}; point it somewhere better if you can`;
      problems.push({file: file.name, line, severity: 'warning', message, rule: 'lost-link'});
    },
  };
  followMoves(files, ours, context);
  alignRedirects(files);
  for (let pending = files; pending.length > 0;) {
    for (const file of pending) mergeFile(file, context);
    mend(files, trees.ours, context);
    // What is offered for a page must have the links that were mended in it.
    pending = files.filter(
      (file) => file.isPage && file.conflict && !isSame(file.result, file.ours),
    );
    for (const file of pending) [file.ours, file.conflict] = [file.result, undefined];
  }
  redirectDisplaced(files);
  return {files, problems};
}

function mergeFile(file: Tracked, context: Context): void {
  const {name, base, ours, theirs} = file;
  const byEntry = entryMergerFor(name);
  if (file.isUnread) [file.result, file.theirs] = [ours, base];
  else if (isSame(ours, theirs)) file.result = ours;
  else if (isSame(base, ours)) file.result = theirs;
  // Entries of the team's own are no edits to upstream's, so even --force leaves them.
  else if (context.force && theirs && !(ours && byEntry)) overrule(file);
  else if (isSame(base, theirs) && !(context.force && byEntry)) file.result = ours;
  else if (!theirs) markConflict(file, 'removed');
  else if (!ours) markConflict(file, 'deleted');
  else if (ours.text === undefined || theirs.text === undefined) {
    markConflict(file, base ? 'replaced' : 'unrecorded');
  } else {
    const texts = {base: base?.text ?? '', ours: ours.text, theirs: theirs.text};
    if (byEntry) mergeEntries(file, ours, texts, byEntry, context);
    else if (base?.text !== undefined) mergeWhole(file, ours, texts, context);
    else {
      const lines = firstDifference(texts.ours, texts.theirs);
      markConflict(file, base ? 'baseless' : 'unrecorded', {lines});
    }
  }
}

function overrule(file: Tracked): void {
  file.result = file.theirs;
  file.edits = 'replaced';
}

function mergeEntries(
  file: Tracked,
  ours: Version,
  texts: Sides<string>,
  byEntry: EntryMerger,
  {force}: Context,
) {
  const merged = byEntry(texts);
  let {text} = merged;
  if (merged.conflicts.length > 0) {
    const upstreams = byEntry({...texts, ours: texts.theirs, theirs: texts.ours}).text;
    const offer = versionOfText(withMarkers(compare(text, upstreams)));
    if (force) text = upstreams;
    else markConflict(file, 'entries', {lines: merged.conflicts.map(({line}) => line), offer});
  }
  file.result = withText(ours, text);
  file.edits = 'merged';
}

function mergeWhole(file: Tracked, ours: Version, texts: Sides<string>, {references}: Context) {
  const {text, lines} = mergeText(file.name, texts);
  const errorsIn = (page: string) =>
    references.of(versionOfText(page)).problems.filter(({severity}) => severity === 'error').length;
  if (lines.length > 0) {
    markConflict(file, 'lines', {lines, offer: versionOfText(text)});
  } else if (file.isPage && errorsIn(text) > errorsIn(texts.ours)) {
    const offer = versionOfText(withMarkers(compare(texts.ours, text)));
    markConflict(file, 'broken', {lines: firstDifference(texts.ours, text), offer});
  } else {
    file.result = withText(ours, text);
    file.edits = 'merged';
  }
}

const firstDifference = (ours: string, theirs: string) => [
  clashesOf(compare(ours, theirs))[0]?.line ?? 1,
];
