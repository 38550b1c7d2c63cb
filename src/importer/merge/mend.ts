import {excerptOf} from '../../content/code-fence.ts';
import {markConflict} from './conflicts.ts';
import type {Context} from './follow.ts';
import {destinationsIn, pageId} from './moves.ts';
import {isReadablePage, mayMention, type Guide} from './references.ts';
import {resultsOf, type Tracked} from './track.ts';
import {isPage, isSame, type Tree} from './version.ts';

/** Each side was whole by itself. This sees to it that the two together leave no link dangling. */
export function mend(files: Tracked[], onDisk: Tree, context: Context): void {
  const {references, onLoss} = context;
  const byName = new Map(files.map((file) => [file.name, file]));
  const destinations = destinationsIn(resultsOf(files));
  const heirOf = ({source = ''}: Tracked) => destinations.get(pageId(source));
  const pages = pagesAtRisk(files, context);

  // What is still used stays. The set grows with the pages that do.
  for (const page of pages) {
    for (const target of page.result ? references.targetsOf(page.result, page.name) : []) {
      const zipped = target.file.replace(/\.zip$/, '/');
      const used =
        byName.has(target.file) || zipped === target.file
          ? [byName.get(target.file) ?? []].flat()
          : files.filter(({name, ours}) => ours && name.startsWith(zipped));
      for (const file of used) {
        const lacksExcerpt = (text?: string) =>
          text !== undefined && 'missing' in excerptOf(text, target);
        if (file.result) {
          if (
            (target.from ?? target.to) &&
            lacksExcerpt(file.result.text) &&
            file.ours &&
            !lacksExcerpt(file.ours.text)
          ) {
            markConflict(file, 'excerpt', {page: page.name});
          }
        } else if (!isPage(file.name)) {
          [file.result, file.conflict] = [file.ours ?? file.theirs, undefined];
        } else if (file.ours && (target.isEntry ? page.conflict : !heirOf(file))) {
          markConflict(file, 'linked', {page: page.name});
          pages.add(file);
        }
      }
    }
  }

  const guide: Guide = (target) => {
    const file = byName.get(target.file);
    if (!file || !isPage(file.name)) return target;
    if (!file.result) {
      const heir = target.isEntry ? undefined : heirOf(file);
      return heir && {file: heir.file, anchor: heir.anchor};
    }
    const {anchor} = target;
    const has = (side: 'ours' | 'theirs' | 'result') =>
      references.anchorsOf(file[side])?.includes(anchor ?? '');
    const isLost = anchor && has('result') === false && (has('ours') || has('theirs'));
    return isLost ? {file: target.file} : target;
  };
  for (const page of new Set([...pages, ...pagesAtRisk(files, context)])) {
    if (!page.result) continue;
    const {version, losses} = references.respell(page.result, [page.name, page.name], guide);
    // The base too, so that upstream's link comes back when its anchor does.
    if (page.theirs && losses.length > 0 && !page.conflict) {
      page.theirs = references.respell(page.theirs, [page.name, page.name], guide).version;
    }
    page.result = version;
    if (!isSame(version, onDisk.get(page.names.ours ?? '')))
      for (const loss of losses) onLoss(page, loss);
  }
}

/** The pages that may refer to something that the result lacks. Parsing all would be slow. */
function pagesAtRisk(files: Tracked[], {references}: Context): Set<Tracked> {
  const isUpstreams = ({result, theirs}: Tracked) => isSame(result, theirs);
  const lacking = files
    .filter((file) => file.theirs && !isUpstreams(file))
    .flatMap(({name, result, theirs}) => {
      if (!result || !isPage(name)) return name;
      const anchors = references.anchorsOf(result);
      const lost = references.anchorsOf(theirs)?.filter((anchor) => !anchors?.includes(anchor));
      return lost?.map((anchor) => `#${anchor}`) ?? [];
    });
  const changing = files
    .filter(({ours, result}) => ours && !isSame(ours, result))
    .map(({name}) => name);
  const [needsTheirs, needsEither] = [mayMention(lacking), mayMention([...lacking, ...changing])];
  return new Set(
    files.filter((file) => {
      if (!isReadablePage(file.name, file.result)) return false;
      if (isUpstreams(file)) return needsTheirs(file.result);
      return file.base !== undefined || needsEither(file.result);
    }),
  );
}
