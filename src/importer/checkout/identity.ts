import {z} from 'zod';
import {ENGLISH} from '../../support/edition.ts';
import type {Checkout} from './checkout.ts';
import {guessVersion} from './redirects.ts';

const LANGUAGE = /^[a-z]{2,3}([_@-]\w+)?$/;
const BRANCH = /^\w[\w.-]*$/;

/** What a checkout says of itself. */
export interface Identity {
  /** Odoo's own documentation has none here, as the site knows its title in several languages. */
  title?: string;
  branch?: string;
  /** The language that Sphinx builds by default. */
  language: string;
}

export function identityOf(checkout: Checkout): Identity {
  const {conf} = checkout;
  const project = conf.read('project', z.string().trim().min(1));
  const language = conf.read('language', z.string().regex(LANGUAGE)) ?? ENGLISH;
  // Another project's version changes with each release, and names no branch.
  const isLikeOdoo = project === 'Odoo' || conf.has('source_read_replace_vals');
  const version = isLikeOdoo ? conf.read('version', z.string().regex(BRANCH)) : undefined;
  return {
    title: project === 'Odoo' ? undefined : project && titleOf(project, language),
    branch: version ?? guessVersion(checkout),
    language,
  };
}

function titleOf(project: string, language: string): string {
  const isWhole = /\b(docs|documentation|guide|handbook|manual)\b/i.test(project);
  return isWhole || !language.startsWith(ENGLISH) ? project : `${project} documentation`;
}
