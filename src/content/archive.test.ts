import {symlinkSync, utimesSync} from 'node:fs';
import path from 'node:path';
import {strFromU8, unzipSync} from 'fflate';
import {afterEach, describe, expect, it, vi} from 'vitest';
import {folderWith} from '../../tests/support/folders.ts';
import {archivedFolder, zipFolder} from './archive.ts';

const unzip = (bytes) => Object.entries(unzipSync(bytes)).map(([n, data]) => [n, strFromU8(data)]);

describe('archivedFolder', () => {
  const root = folderWith({'shop/a.py': '', 'real/a.py': '', 'real.zip': '', notes: ''});

  it('finds the folder of the same name', () => {
    expect(archivedFolder(path.join(root, 'shop.zip'))).toBe(path.join(root, 'shop'));
  });

  it.each(['real.zip', 'notes.zip', 'notes/a.zip', 'missing.zip', 'shop.tar', 'shop/.zip'])(
    'finds none for %s',
    (name) => expect(archivedFolder(path.join(root, name))).toBeUndefined(),
  );
});

describe('zipFolder', () => {
  afterEach(() => vi.unstubAllEnvs());

  it("keeps every file, in order, under the folder's name", () => {
    const root = folderWith({'shop/views/é b.xml': '<odoo/>', 'shop/__init__.py': ''});
    expect(unzip(zipFolder(path.join(root, 'shop')))).toEqual([
      ['shop/__init__.py', ''],
      ['shop/views/é b.xml', '<odoo/>'],
    ]);
  });

  it('leaves out hidden files, caches and symlinks', () => {
    const root = folderWith({
      'shop/a.py': 'a',
      'shop/.env': '',
      'shop/__pycache__/a.pyc': '',
      'private.txt': '',
    });
    symlinkSync(path.join(root, 'private.txt'), path.join(root, 'shop/link.txt'));
    expect(unzip(zipFolder(path.join(root, 'shop')))).toEqual([['shop/a.py', 'a']]);
  });

  it('gives the same bytes whatever the dates of the files and the time zone', async () => {
    const folder = path.join(folderWith({'shop/a.py': 'a'}), 'shop');
    const first = zipFolder(folder);

    utimesSync(path.join(folder, 'a.py'), 1e9, 1e9);
    vi.stubEnv('TZ', 'Asia/Tokyo');
    vi.resetModules();
    const elsewhere = await import('./archive.ts');

    expect(elsewhere.zipFolder(folder)).toEqual(first);
  });
});
