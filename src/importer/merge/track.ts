import {digestOf} from '../../support/digest.ts';
import type {ConflictNote} from '../../content/conflicts.ts';
import type {Sides} from './lines.ts';
import {findAgain, withItsPage} from './moves.ts';
import {isPage, type Tree, type Version} from './version.ts';

/**
 * One file, under whichever names: as it was last imported (`base`), as it is in the folder
 * (`ours`), and as upstream has it now (`theirs`).
 */
export interface Tracked extends Partial<Sides<Version>> {
  /** Its path after the import. */
  name: string;
  /** Its path on each side. */
  names: Partial<Sides<string>>;
  /** Upstream's last path for it. Empty once upstream has given that to another file. */
  source?: string;
  isPage?: boolean;
  /** Whether upstream has a source for it that could not be read. */
  isUnread?: boolean;
  /** What the folder will hold. */
  result?: Version;
  /** What became of the team's edits, if upstream's version had to be reconciled with them. */
  edits?: 'merged' | 'replaced';
  conflict?: {faults: ConflictNote['faults']; offer: Version};
}

export interface Trees extends Sides<Tree> {
  /** Upstream's name for each file of the base that has another one here. */
  sources: Map<string, string>;
  unread: Set<string>;
}

/** Follows each file through both sides' moves, and gives it its place. Sorted by that. */
export function track({base, ours, theirs, sources, unread}: Trees): Tracked[] {
  const sourceOf = (name: string) => sources.get(name) ?? name;
  const readable = [...base].filter(([name]) => sourceOf(name) && !unread.has(sourceOf(name)));
  const upstream = findAgain(new Map(readable.map(([name, it]) => [sourceOf(name), it])), theirs);
  const here = findAgain(base, ours);
  const fileWith = (name: string, names: Tracked['names']): Tracked => {
    const source = names.theirs ?? (names.base && sourceOf(names.base));
    return {
      name,
      names,
      source,
      isPage: isPage(name) && !source?.endsWith('.md'),
      base: base.get(names.base ?? ''),
      ours: ours.get(names.ours ?? ''),
      theirs: theirs.get(names.theirs ?? ''),
    };
  };
  const unclaimed = (tree: Tree, claimed: Map<string, string>) => {
    const names = new Set(claimed.values());
    return [...tree.keys()].filter((name) => !names.has(name));
  };

  const known = [...base.keys()].map((name) => {
    const names = {base: name, ours: here.get(name), theirs: upstream.get(sourceOf(name))};
    return {...fileWith(names.ours ?? name, names), isUnread: unread.has(sourceOf(name))};
  });
  for (const file of known) if (!file.theirs && theirs.has(file.source ?? '')) file.source = '';
  const arrivals = unclaimed(theirs, upstream).map((name) => fileWith(name, {theirs: name}));
  const own = new Set(unclaimed(ours, here));
  // Windows and macOS cannot tell two names apart by their case.
  const ownByFolded = new Map([...own].map((name) => [name.toLowerCase(), name]));

  // The team's choice of a place wins. Otherwise a file goes with its page, wherever that is here.
  const movers = known.filter(
    ({name, names, source}) =>
      source && name !== source && name === names.base && name === sourceOf(name),
  );
  const byUpstreamName = new Map([...known, ...arrivals].map((file) => [file.names.theirs, file]));
  const travellers = [...movers, ...arrivals].sort((a, b) => depthOf(a) - depthOf(b));
  for (const file of travellers) {
    const name = withItsPage(file.source ?? file.name, (page) => byUpstreamName.get(page)?.name);
    const namesake = own.has(name) ? name : ownByFolded.get(name.toLowerCase());
    if (namesake === undefined) file.name = name;
    else if (!file.base && own.delete(namesake)) {
      Object.assign(file, fileWith(namesake, {...file.names, ours: namesake}));
    }
  }

  const all = [...[...own].map((name) => fileWith(name, {ours: name})), ...known, ...arrivals];
  giveEachItsOwnName(all, new Set(movers));
  all.forEach(recoverBase);
  return all.sort((a, b) => (a.name < b.name ? -1 : 1));
}

const depthOf = ({source = ''}: Tracked) => source.split('/').length;

/** Two files that want one name are both kept. One that is deleted on a side gives way. */
function giveEachItsOwnName(files: Tracked[], movers: Set<Tracked>): void {
  const rankOf = (file: Tracked) => {
    if (file.base && !(file.ours && file.theirs)) return 2;
    return file.ours && !movers.has(file) ? 0 : 1;
  };
  const wanted = new Set(files.map(({name}) => name));
  const taken = new Set<string>();
  for (const file of files.toSorted((a, b) => rankOf(a) - rankOf(b))) {
    const {name} = file;
    for (let number = 2; taken.has(file.name); number++) {
      const other = name.replace(/(\.[^./]*)?$/, `-${number}$1`);
      if (!wanted.has(other)) file.name = other;
    }
    taken.add(file.name);
  }
}

/** Without its copy, a base is still known if either side is as it was. Format 1 digested bytes. */
function recoverBase(file: Tracked): void {
  const {base, ours, theirs} = file;
  if (!base || base.text !== undefined) return;
  const isBase = (side?: Version) =>
    side?.text !== undefined && [side.digest, digestOf(side.bytes())].includes(base.digest);
  file.base = [ours, theirs].find(isBase) ?? base;
}

export function resultsOf(files: Tracked[]): Tree {
  return new Map(files.flatMap(({name, result}) => (result ? [[name, result]] : [])));
}
