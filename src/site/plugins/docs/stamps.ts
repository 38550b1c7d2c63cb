import {existsSync, readFileSync} from 'node:fs';
import path from 'node:path';
import {addressOf} from '../../../content/addresses.ts';
import type {Survey} from '../../../content/analysis/store.ts';
import {digestOf} from '../../../support/digest.ts';
import {writeAtomically} from '../../../support/write.ts';

type Stamp = 'addresses' | 'navigation';

/** The bundler watches only files. This one changes with what a page shows of the others. */
export function stampFile(generatedFilesDir: string, stamp: Stamp): string {
  return path.join(generatedFilesDir, `odoo-docs-${stamp}`);
}

export function writeStamps(generatedFilesDir: string, {pages}: Survey, navigation: string): void {
  const unusual = [...pages.values()].filter(({id, address}) => address !== addressOf(id));
  const addresses = JSON.stringify(unusual.map(({id, address}) => [id, address]));
  for (const [stamp, facts] of Object.entries({addresses, navigation})) {
    const [file, digest] = [stampFile(generatedFilesDir, stamp as Stamp), digestOf(facts)];
    if (!existsSync(file) || readFileSync(file, 'utf8') !== digest) writeAtomically(file, digest);
  }
}
