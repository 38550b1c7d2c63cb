import path from 'node:path';
import {describe, expect, it} from 'vitest';
import {download, MODULES} from './support/example-modules.ts';

// `npm run test:odoo` runs the modules. These are the mistakes that Odoo passes over in silence.

it('knows every example module', () => {
  const manifests = Object.keys(download('.')).filter((file) => file.endsWith('/__manifest__.py'));
  expect(manifests.map(path.posix.dirname).sort()).toEqual(Object.values(MODULES).sort());
});

describe.each(Object.values(MODULES))('%s', (folder) => {
  const files = download(folder);
  const named = (pattern) => Object.keys(files).filter((file) => pattern.test(file));

  it.each(named(/^(?!static\/).*\.(xml|csv)$/))('lists %s in its manifest', (file) => {
    expect(files['__manifest__.py']).toContain(`"${file}"`);
  });

  // Odoo imports the tests' package itself, and the tests import what they share.
  it.each(named(/^(?!tests\/(__init__|common)\.py).+\/.+\.py$/))('imports %s', (file) => {
    const {dir, name} = path.posix.parse(file.replace('/__init__.py', ''));
    expect(files[path.posix.join(dir, '__init__.py')]).toContain(`from . import ${name}\n`);
  });
});
