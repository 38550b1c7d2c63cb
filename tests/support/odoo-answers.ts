import {readFileSync} from 'node:fs';

/** What a real Odoo 17.0 server answered. Each file says how the server was set up. */
export const odooAnswers = (name) =>
  JSON.parse(
    readFileSync(new URL(`../fixtures/odoo-answers/${name}.json`, import.meta.url), 'utf8'),
  );
