import {idOf} from '../../content/addresses.ts';
import {excerptOf} from '../../content/code-fence.ts';
import {markConflict} from './conflicts.ts';
import type {Context} from './follow.ts';
import {destinationsIn} from './moves.ts';
import {mayMention, type Guide, type Target} from './references.ts';
import {resultsOf, type Tracked} from './track.ts';
import {isSame, type Tree, type Version} from './version.ts';

/** Where the redirects lead from a page that is gone. */
type HeirOf = (page: Tracked) => Target | undefined;

/** Each side was whole by itself. This sees to it that the two together leave no link dangling. */
export function mend(files: Tracked[], onDisk: Tree, context: Context): void {
  const destinations = destinationsIn(resultsOf(files));
  const heirOf: HeirOf = ({source = ''}) => destinations.get(idOf(source));
  const pages = pagesAtRisk(files, context);
  keepWhatIsUsed(files, pages, heirOf, context);

  const guide = guideThrough(files, heirOf, context);
  for (const page of pages) {
    if (!page.result) continue;
    const respell = (side: Version) =>
      context.references.respell(side, [page.name, page.name], guide);
    const {version, losses} = respell(page.result);
    const isMended = version !== page.result;
    page.result = version;
    // The next base too: mending is nobody's edit, and upstream's link returns with its anchor.
    const side = page.conflict ? 'base' : 'theirs';
    if (isMended && page[side]?.text !== undefined) page[side] = respell(page[side]).version;
    if (isSame(version, onDisk.get(page.names.ours ?? ''))) continue;
    for (const loss of losses) context.onLoss(page, loss);
  }
}

/** A page that stays joins `pages`, since it uses files too. */
function keepWhatIsUsed(
  files: Tracked[],
  pages: Set<Tracked>,
  heirOf: HeirOf,
  {references}: Context,
) {
  const byName = new Map(files.map((file) => [file.name, file]));
  const zippedAs = (zip: string) =>
    zip.endsWith('.zip') ? files.filter(({name}) => name.startsWith(`${zip.slice(0, -4)}/`)) : [];
  for (const page of pages) {
    for (const target of page.result ? references.targetsOf(page.result, page.name) : []) {
      const file = byName.get(target.file);
      const showsExcerpt = (side?: Version) => 'code' in excerptOf(side?.text ?? '', target);
      if (!file) {
        for (const part of zippedAs(target.file)) part.result ??= part.ours;
      } else if (file.result) {
        const isCut =
          (target.from ?? target.to) && showsExcerpt(file.ours) && !showsExcerpt(file.result);
        if (isCut) markConflict(file, 'excerpt', {page: page.name});
      } else if (!file.isPage) {
        [file.result, file.conflict] = [file.ours ?? file.theirs, undefined];
      } else if (file.ours && (target.isEntry ? page.conflict : !heirOf(file))) {
        markConflict(file, 'linked', {page: page.name});
        pages.add(file);
      }
    }
  }
}

function guideThrough(files: Tracked[], heirOf: HeirOf, {references}: Context): Guide {
  const pages = new Map(files.filter(({isPage}) => isPage).map((file) => [file.name, file]));
  return (target) => {
    const page = pages.get(target.file);
    if (page && !page.result) return target.isEntry ? undefined : heirOf(page);
    const {file, anchor} = target;
    if (!page || !anchor) return target;
    // An anchor that neither side has is a slip of the team's, which `check` reports.
    const isIn = (side?: Version) => references.anchorsOf(side)?.includes(anchor);
    return isIn(page.result) === false && [page.ours, page.theirs].some(isIn) ? {file} : target;
  };
}

/** The pages that may refer to something that the result lacks. Parsing all would be slow. */
function pagesAtRisk(files: Tracked[], {references}: Context): Set<Tracked> {
  const isUpstreams = ({result, theirs}: Tracked) => isSame(result, theirs);
  const lacking = files
    .filter((file) => file.theirs && !isUpstreams(file))
    .flatMap(({name, isPage, result, theirs}) => {
      if (!result || !isPage) return name;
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
      if (!file.isPage || !file.result) return false;
      if (isUpstreams(file) && !file.isUnread) return needsTheirs(file.result);
      return file.base !== undefined || needsEither(file.result);
    }),
  );
}
