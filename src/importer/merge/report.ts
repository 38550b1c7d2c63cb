import type {Problem} from '../../support/problem.ts';
import type {Tracked} from './track.ts';
import {isSame, type Tree} from './version.ts';

/** What an import does to a file, or leaves undone. A collision is a conflict with no history. */
export interface Change {
  kind:
    'added' | 'updated' | 'merged' | 'replaced' | 'moved' | 'removed' | 'conflict' | 'collision';
  file: string;
  /** Where it moved from. */
  from?: string;
}

export interface Report {
  changes: Change[];
  /** Of the importer's files. One that is `kept` differs from upstream's, and was not touched. */
  counts: Record<'written' | 'unchanged' | 'kept' | 'removed', number>;
  problems: Problem[];
}

export function reportOn(files: Tracked[], onDisk: Tree): Report {
  const changes: Change[] = [];
  const counts = {written: 0, unchanged: 0, kept: 0, removed: 0};
  for (const {name: file, names, base, theirs, result, edits, conflict} of files) {
    const from = names.ours ?? file;
    const before = names.ours === undefined ? undefined : onDisk.get(from);
    const isMoved = result !== undefined && from !== file;
    if (isMoved) changes.push({kind: 'moved', file, from});
    if (conflict) changes.push({kind: base ? 'conflict' : 'collision', file});
    if (isMoved || !isSame(before, result)) counts[result ? 'written' : 'removed']++;
    else if (result && (base ?? theirs)) counts[isSame(result, theirs) ? 'unchanged' : 'kept']++;

    if (isSame(before, result)) continue;
    if (!result) changes.push({kind: 'removed', file: from});
    else changes.push({kind: before ? (edits ?? 'updated') : 'added', file});
  }
  const problems = files.flatMap(({name: file, conflict}) =>
    (conflict?.faults ?? []).map((fault): Problem => ({
      ...fault,
      file,
      severity: 'warning',
      rule: 'conflict',
    })),
  );
  return {changes, counts, problems};
}
