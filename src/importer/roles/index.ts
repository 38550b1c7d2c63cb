import {didYouMean} from '../../support/wording.ts';
import type {Page} from '../convert/page.ts';
import {
  any,
  doc,
  download,
  envvar,
  equation,
  numref,
  option,
  ref,
  term,
} from './cross-references.ts';
import {abbr, guilabel, icon, kbd, menuselection} from './interface.ts';
import {objectRole} from './objects.ts';
import type {Role} from './role.ts';
import {
  bold,
  indexEntry,
  inElement,
  italic,
  literal,
  math,
  pep,
  plain,
  rfc,
  sample,
} from './text.ts';

/** Each role, under its names. */
const TABLE: [string, Role][] = [
  ['guilabel', guilabel],
  ['menuselection', menuselection],
  ['icon', icon],
  ['kbd', kbd],
  ['abbr abbreviation ab acronym ac', abbr],
  ['literal code regexp keyword token', literal],
  ['file samp', sample],
  ['emphasis mailheader mimetype newsgroup manpage', italic],
  ['strong command program makevar', bold],
  ['dfn', inElement('dfn')],
  ['subscript sub', inElement('sub')],
  ['superscript sup', inElement('sup')],
  ['title-reference title t', inElement('cite')],
  ['math', math],
  ['index', indexEntry],
  ['pep pep-reference', pep],
  ['rfc rfc-reference', rfc],
  ['ref', ref],
  ['numref', numref],
  ['doc', doc],
  ['any', any],
  ['term', term],
  ['option', option],
  ['envvar', envvar],
  ['eq math:numref', equation],
  ['download', download],
  ['py:func py:meth', objectRole('py', true)],
  ['py:class py:attr py:mod py:data py:const py:exc py:obj', objectRole('py', false)],
  ['js:func js:meth js:class', objectRole('js', true)],
  ['js:attr js:mod js:data', objectRole('js', false)],
];

const ROLES = new Map(
  TABLE.flatMap(([names, role]) => names.split(' ').map((name) => [name, role])),
);

export function findRole(page: Page, name: string): Role | undefined {
  const {roles, domain} = page.scope;
  const [, project = '', inner] = /^external(?:\+([^:]+))?:(.+)/.exec(name) ?? [];
  if (inner) return inOtherProject(project, findRole(page, inner));
  return roles.get(name) ?? ROLES.get(name.replace(/^std:/, '')) ?? ROLES.get(`${domain}:${name}`);
}

/** `:external+python:ref:` passes over this project's own labels and pages. */
function inOtherProject(project: string, role: Role | undefined): Role | undefined {
  if (role !== ref && role !== doc) return role;
  return (node, page) =>
    role(
      {...node, raw: node.raw.replace(/^(.*<(?=.*>$))?/s, (title) => `${title}${project}:`)},
      page,
    );
}

export const runRole: Role = (node, page) => {
  const name = node.name ?? page.scope.defaultRole;
  const role = findRole(page, name);
  if (role) return role(node, page);
  const remedy = didYouMean(name, ROLES.keys(), `define it first with ".. role:: ${name}"`);
  page.warn(node.at, `no role "${name}", so its text is shown plain; ${remedy}`, 'unknown-role');
  return plain(node, page);
};
