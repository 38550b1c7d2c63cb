import path from 'node:path';
import type {SiteRule} from '../checks/rule.ts';

export const resourceName: SiteRule = function* ({resources}) {
  for (const [file, links] of resources) {
    const name = path.posix.basename(file);
    // The files of an example, embedded or zipped, keep the names that their language needs.
    const isCode = links.some(
      ({kind, target}) =>
        kind === 'embed' || kind === 'import' || (target.kind === 'file' && target.file !== file),
    );
    if (isCode || links.length === 0 || !/[_\s]/.test(name)) continue;
    const better = name.replace(/[_\s-]+/g, '-').replace(/^-|-(?=\.)/g, '');
    yield {
      file,
      line: 1,
      message: `file names use hyphens between words; rename it to "${better}"`,
    };
  }
};
