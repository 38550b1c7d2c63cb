import {idOf} from '../../content/addresses.ts';
import type {Sides} from './lines.ts';
import {destinationsIn} from './moves.ts';
import {mayMention, type Guide, type Loss, type References} from './references.ts';
import type {Tracked} from './track.ts';
import {isSame, type Tree} from './version.ts';

type Side = keyof Sides<unknown>;

export interface Context {
  references: References;
  /** Upstream wins: nothing that the team deleted or edited stays so. */
  force: boolean;
  onLoss: (file: Tracked, loss: Loss) => void;
}

export function bySide(files: Tracked[], side: Side): Map<string | undefined, Tracked> {
  return new Map(files.map((file) => [file.names[side], file]));
}

/**
 * Respells all three sides for the places that the files will have, and for the pages and anchors
 * that the team deleted. What still differs after that is what someone wrote.
 */
export function followMoves(files: Tracked[], ours: Tree, context: Context): void {
  const {references, force, onLoss} = context;
  const isDeleted = (file: Tracked) => !force && file.isPage && file.base && !file.ours;
  const lostAnchors = new Map(files.map((file) => [file, anchorsDeletedFrom(file, context)]));
  const anchors = [...lostAnchors.values()].flat().map((anchor) => `#${anchor}`);
  const destinations = destinationsIn(ours);
  const [inBase, here] = [bySide(files, 'base'), bySide(files, 'ours')];
  for (const file of files) undoMoves(file, here, references);

  for (const side of ['base', 'ours', 'theirs'] as const) {
    // The team may have moved or deleted a file and left the links to it as they were.
    const index = side === 'ours' ? new Map([...inBase, ...here]) : bySide(files, side);
    const guide: Guide = (target) => {
      const file = index.get(target.file);
      if (!file) return target;
      if (!isDeleted(file)) {
        const isLost = lostAnchors.get(file)?.includes(target.anchor ?? '');
        return {file: file.name, anchor: isLost ? undefined : target.anchor};
      }
      const destination = destinations.get(idOf(file.names.base ?? ''));
      const heir = destination && !target.isEntry ? here.get(destination.file) : undefined;
      return heir && {file: heir.name, anchor: destination?.anchor};
    };
    const changed = [...index].filter(([name, file]) => name !== file.name || isDeleted(file));
    const isConcerned = mayMention([...changed.flatMap(([name]) => name ?? []), ...anchors]);
    for (const file of files) {
      const [name = '', before] = [file.names[side], file[side]];
      if (!file.isPage || before?.text === undefined) continue;
      if (name === file.name && !isConcerned(before)) continue;
      const {version, losses} = references.respell(before, [name, file.name], guide);
      file[side] = version;
      if (side === 'ours') for (const loss of losses) onLoss(file, loss);
    }
  }
}

function anchorsDeletedFrom({isPage, base, ours}: Tracked, {references, force}: Context): string[] {
  if (force || !isPage || !ours || isSame(base, ours)) return [];
  const before = references.anchorsOf(base) ?? [];
  const now = references.anchorsOf(ours) ?? before;
  return before.filter((anchor) => !now.includes(anchor));
}

/** A base that has no copy is known again if the page's only edits are those of `move`. */
function undoMoves(file: Tracked, here: ReturnType<typeof bySide>, references: References): void {
  const {base, ours, names} = file;
  if (!names.base || !names.ours || base?.text !== undefined) return;
  if (!file.isPage || !ours) return;
  const {version} = references.respell(ours, [names.ours, names.base], (target) => ({
    ...target,
    file: here.get(target.file)?.names.base ?? target.file,
  }));
  if (isSame(version, base)) file.base = version;
}
