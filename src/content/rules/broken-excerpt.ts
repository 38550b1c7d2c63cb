import {readResource} from '../compiler/resources.ts';
import {excerptOf} from '../code-fence.ts';
import {decodeText} from '../../support/decode.ts';
import {at} from '../checks/links.ts';
import type {SiteRule} from '../checks/rule.ts';

export const brokenExcerpt: SiteRule = function* ({links, folder}) {
  for (const link of links) {
    const {kind, target, url} = link;
    const bytes =
      kind === 'embed' && target.kind === 'file' && readResource(folder, target.file).bytes;
    if (!bytes) continue;
    const excerpt = excerptOf(decodeText(bytes).text, link);
    if ('code' in excerpt) continue;
    const option = excerpt.missing;
    const lines = option === 'to' && link.from ? `no line after from="${link.from}"` : 'no line';
    const message = `${lines} in "${url}" holds "${link[option] ?? ''}"; update ${option}="…"`;
    yield {...at(link), message};
  }
};
