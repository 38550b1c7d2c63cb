import {isExternal} from '../../content/addresses.ts';
import {didYouMean} from '../../support/wording.ts';
import {collapseSpace, normalizeName, type Position} from '../rst/index.ts';
import {copyResource} from '../convert/files.ts';
import type {Page} from '../convert/page.ts';
import {inlineCode, link, text, type Phrasing} from '../mdx/builders.ts';
import {hyperlink} from '../references/hyperlinks.ts';
import type {External} from '../references/inventories.ts';
import {formatOf, worded} from '../references/numbers.ts';
import type {Definition, DefinitionKind, Project} from '../references/project.ts';
import {sphinxPage} from '../references/sphinx-pages.ts';
import {pageNameFrom, urlOfPage} from '../references/urls.ts';
import {splitTarget, type Role} from './role.ts';

interface Lookup {
  kind: DefinitionKind;
  /** The names to try, in order. The first is the one that a warning gives. */
  names: [string, ...string[]];
  /** How to define it. */
  remedy: string;
  label: (found?: Found) => Phrasing;
}

type Found = Definition | External;

export function linkTo(page: Page, found: Found, label: Phrasing): Phrasing[] {
  return [link('url' in found ? found.url : urlOfPage(page, found.page, found.id), [label])];
}

/** This project's definition of one of the names, or else another project's. */
function lookUp(page: Page, project: Project, kind: DefinitionKind, names: string[]) {
  return (
    names.map((name) => project.find(kind, name)).find(Boolean) ??
    names.map((name) => page.edition.inventories.find(kind, name)).find(Boolean)
  );
}

function crossReference(page: Page, at: Position, {kind, names, remedy, label}: Lookup): Phrasing {
  return page.later([label()], (project) => {
    const [name] = names;
    const found = lookUp(page, project, kind, names) ?? (kind === 'label' && sphinxPage(name));
    if (found) return linkTo(page, found, label(found));
    const advice =
      page.edition.inventories.remedyFor(name) ??
      didYouMean(name, project.candidates(project.namesOf(kind)), remedy);
    page.warn(at, `no ${kind} "${name}"; ${advice}`, `unknown-${kind}`);
    return [label()];
  });
}

function labelReference(page: Page, at: Position, target: string, label: Lookup['label']) {
  const name = normalizeName(target);
  const remedy = `put ".. _${name}:" before what it means, or link to a full address`;
  return crossReference(page, at, {kind: 'label', names: [name], remedy, label});
}

export const ref: Role = ({at, raw}, page) => {
  const {title, target} = splitTarget(raw);
  return labelReference(page, at, target, (found) => text(title ?? found?.title ?? target));
};

/** A number in its wording: `title`, which may hold `%s`, `{number}` and `{name}`, or conf.py's. */
function numberOf(page: Page, found: Found | undefined, title?: string): string | undefined {
  const landmark = found && 'page' in found ? found.landmark : undefined;
  if (!landmark?.number) return undefined;
  const format = title ?? formatOf(page.edition.checkout.conf, landmark.kind);
  return worded(format, landmark.number, found?.title);
}

export const numref: Role = ({at, raw}, page) => {
  const {title, target} = splitTarget(raw);
  page.scope.citesNumbers = true;
  return labelReference(page, at, target, (found) => {
    const shown = numberOf(page, found, title);
    if (found && !shown) {
      const remedy =
        'a section needs a ":numbered:" toctree, and anything else a caption and "numfig = True"';
      page.warn(at, `"${target}" has no number, so its title is shown; ${remedy}`, 'no-number');
    }
    return text(shown ?? found?.title ?? target);
  });
};

export const term: Role = ({at, raw}, page) => {
  const {title, target} = splitTarget(raw);
  const label = () => text(title ?? target);
  return crossReference(page, at, {
    kind: 'term',
    names: [normalizeName(target)],
    remedy: 'add it to a glossary',
    label,
  });
};

/** `` :option:`--port` `` is looked for in the current program; `` :option:`odoo-bin --port` `` names one. */
export const option: Role = ({at, raw}, page) => {
  const {title, target} = splitTarget(raw);
  const words = collapseSpace(target).split(' ');
  const inProgram = (program: string | undefined, name: string) =>
    [name, name.replace(/(\[?=| ).*/, '')].map((flag) => optionName(program, flag));
  const names = [
    ...inProgram(page.scope.program, words.join(' ')),
    ...words
      .slice(1)
      .flatMap((_, index) =>
        inProgram(words.slice(0, index + 1).join('-'), words.slice(index + 1).join(' ')),
      ),
  ];
  const label = () => inlineCode(title ?? target);
  const remedy = 'describe it with ".. option::", or name its program first';
  return crossReference(page, at, {
    kind: 'option',
    names: [names[0] ?? target, ...names],
    remedy,
    label,
  });
};

export function optionName(program: string | undefined, flag: string): string {
  return program ? `${program} ${flag}` : flag;
}

export const equation: Role = ({at, value}, page) => {
  const remedy = 'give a formula this ":label:"';
  return crossReference(page, at, {
    kind: 'equation',
    names: [value],
    remedy,
    label: (found) => text(numberOf(page, found) ?? `(${value})`),
  });
};

export function citationReference(page: Page, at: Position, name: string): Phrasing {
  const remedy = `add ".. [${name}] text"`;
  return crossReference(page, at, {
    kind: 'citation',
    names: [normalizeName(name)],
    remedy,
    label: () => text(`[${name}]`),
  });
}

/** A variable need not be described: most belong to other programs. */
export const envvar: Role = ({raw}, page) => {
  const {title, target} = splitTarget(raw);
  const label = inlineCode(title ?? target);
  return page.later([label], (project) => {
    const found = lookUp(page, project, 'envvar', [target]);
    return found ? linkTo(page, found, label) : [label];
  });
};

export function findPage(
  page: Page,
  project: Project,
  at: Position,
  written: string,
): Page | undefined {
  const name = pageNameFrom(page, written);
  const found = project.pages.get(name);
  if (found) return found;
  const names = Array.from(project.candidates(project.pages.keys()), (other) => `/${other}`);
  const remedy =
    page.edition.inventories.remedyFor(written) ??
    didYouMean(`/${name}`, names, 'give the path of an .rst file that has a title');
  page.warn(at, `no page "${written}"; ${remedy}`, 'unknown-page');
  return undefined;
}

export const doc: Role = ({at, raw}, page) => {
  const {title, target} = splitTarget(raw);
  return page.later([text(title ?? target)], (project) => {
    const external = target.includes(':') && page.edition.inventories.find('doc', target);
    if (external) return linkTo(page, external, text(title ?? external.title ?? target));
    const found = findPage(page, project, at, collapseSpace(target));
    return [
      found ? link(urlOfPage(page, found), [text(title ?? found.title)]) : text(title ?? target),
    ];
  });
};

/** `:any:` takes whatever has the name. */
export const any: Role = ({at, raw}, page) => {
  const {title, target} = splitTarget(raw);
  return page.later([text(title ?? target)], (project) => {
    const name = normalizeName(target);
    const found =
      project.find('label', name) ??
      project.find('term', name) ??
      project.find('py', target) ??
      project.find('js', target) ??
      lookUp(page, project, 'py', [target.replace(/\(\)$/, '')]) ??
      lookUp(page, project, 'label', [name]);
    const shown = title ?? found?.title;
    if (found) return linkTo(page, found, shown ? text(shown) : inlineCode(target));
    const other = findPage(page, project, at, target);
    return [
      other
        ? link(urlOfPage(page, other), [text(title ?? other.title)])
        : inlineCode(title ?? target),
    ];
  });
};

export const download: Role = ({at, raw}, page) => {
  const {title, target} = splitTarget(raw);
  const label = title ? text(title) : inlineCode(target);
  if (isExternal(target)) return hyperlink(page, at, {url: target}, [label]);
  const url = copyResource(page, at, collapseSpace(target));
  return url ? link(url, [label]) : label;
};
