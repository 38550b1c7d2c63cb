import {offerOf} from '../../content/conflicts.ts';
import {compare, withMarkers} from './lines.ts';
import type {Tracked} from './track.ts';
import {versionOfText, type Version} from './version.ts';

const MERGE = 'resolve OFFER and move it here, or delete it to keep yours';

/** Each kind of conflict: what happened, and how to settle it. */
const WORDING = {
  lines: `you and upstream both changed these lines, so the file stays as it is; ${MERGE}`,
  entries: `you and upstream both changed this entry, so yours stays; ${MERGE}`,
  broken: `upstream's changes and yours would not make a valid page together, so it stays as it is; ${MERGE}`,
  unrecorded: `this file was not written by an import, and upstream has one of that name, so it stays as it is; ${MERGE}`,
  baseless: `this file was edited after the import, and there is no base to merge upstream's changes from, so it stays as it is; ${MERGE}`,
  replaced:
    'you and upstream both changed this file, so yours stays; move OFFER here, or delete it to keep yours',
  excerpt: `PAGE shows a part of this file that upstream's version lacks, so it stays as it is; ${MERGE}`,
  deleted:
    'you deleted this file and upstream changed it; move OFFER here to have it back, or delete that too',
  removed:
    'upstream removed this file, which you edited, so it stays; delete it, or delete OFFER to keep it as your own',
  linked:
    'upstream removed this page, but PAGE refers to it, so it stays; remove that link, or delete OFFER to keep the page as your own',
};

export interface Details {
  lines?: number[];
  offer?: Version;
  page?: string;
}

/** Keeps the team's side of a file, and offers upstream's. */
export function markConflict(file: Tracked, kind: keyof typeof WORDING, details: Details = {}) {
  const {lines = [1], offer = plainOffer(file), page = ''} = details;
  const message = WORDING[kind].replace(/OFFER|PAGE/g, (word) =>
    word === 'PAGE' ? page : offerOf(file.name),
  );
  file.result = file.ours;
  file.edits = undefined;
  file.conflict = {offer, faults: lines.map((line) => ({line, message}))};
}

function plainOffer({ours, theirs = versionOfText('')}: Tracked): Version {
  if (ours?.text === undefined || theirs.text === undefined) return theirs;
  return versionOfText(withMarkers(compare(ours.text, theirs.text)));
}
