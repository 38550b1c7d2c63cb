import {statSync} from 'node:fs';
import path from 'node:path';
import {count} from '../../support/wording.ts';
import type {SiteRule} from '../checks/rule.ts';

const LIMITS = new Map([
  ['.png', {bytes: 505_000, remedy: 'crop it, or compress it with pngquant'}],
  ['.gif', {bytes: 2_100_000, remedy: 'shorten it, or use a video'}],
]);

export const pictureSize: SiteRule = function* ({resources, folder}) {
  for (const file of resources.keys()) {
    const limit = LIMITS.get(path.extname(file).toLowerCase());
    if (!limit) continue;
    const {size} = statSync(path.join(folder, file));
    if (size <= limit.bytes) continue;
    const excess = `${count(size, 'byte')}, over the limit of ${limit.bytes.toLocaleString('en')}`;
    yield {file, line: 1, message: `this picture has ${excess}; ${limit.remedy}`};
  }
};
