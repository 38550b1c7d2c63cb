import type {Position} from '../rst/index.ts';
import {originOf} from '../autodoc/entry.ts';
import type {Page} from '../convert/page.ts';
import {inlineCode, type Phrasing} from '../mdx/builders.ts';
import type {Project} from '../references/project.ts';
import {linkTo} from './cross-references.ts';
import {splitTarget, type Role} from './role.ts';

export type Domain = 'py' | 'js';

export const dotted = (...parts: (string | undefined)[]) => parts.filter(Boolean).join('.');

/** Links `label` to a described object. With `at`, one that is not described is reported there. */
export function objectReference(
  page: Page,
  domain: Domain,
  target: string,
  label: Phrasing,
  at?: Position,
): Phrasing {
  const [module, owner] = [page.scope.modules[domain], page.scope.owners[domain]];
  const isRelative = target.startsWith('.');
  const name = target.replace(/^[~.]+|\(\)$/g, '');
  const scoped = [name, dotted(owner, name), dotted(module, name), dotted(module, owner, name)];
  // Python looks outside in, unless the name starts with a dot; JavaScript does the opposite.
  if (isRelative === (domain === 'py')) scoped.reverse();

  return page.later([label], (project) => {
    const suffixed = isRelative
      ? [...project.namesOf(domain)].filter((full) => full.endsWith(`.${name}`))
      : [];
    const found =
      [...scoped, ...suffixed].map((full) => project.find(domain, full)).find(Boolean) ??
      (domain === 'py' ? findUnderAnotherName(page, project, scoped) : undefined);
    if (found) return linkTo(page, found, label);
    const external = page.edition.inventories.find(domain, name);
    if (external) return linkTo(page, external, withoutProject(label));
    if (at) reportUnknown(page, at, name);
    return [label];
  });
}

/** `python:str` reads as `str` once it is a link. */
const withoutProject = (label: Phrasing): Phrasing =>
  'value' in label ? {...label, value: label.value.replace(/^\w+:(?=\w)/, '')} : label;

/** Docstrings name much that no page describes, and Sphinx lists that only if it is `nitpicky`. */
function reportUnknown(page: Page, at: Position, name: string): void {
  const {checkout, inventories} = page.edition;
  if (at.file.endsWith('.py') && checkout.conf.get('nitpicky') !== true) {
    page.tally('unlinked-name', at);
    return;
  }
  const remedy = inventories.remedyFor(name) ?? 'describe it, or write it as ``code``';
  page.warn(at, `no page describes "${name}"; ${remedy}`, 'unknown-object');
}

/** An object has many names: that of each re-export, and one in each class that inherits it. */
function findUnderAnotherName({edition: {python}}: Page, project: Project, names: string[]) {
  // Looking in the source may parse more of it, so first see if anything could be meant.
  const last = `.${names[0]?.split('.').at(-1) ?? ''}`;
  if (!python || ![...project.namesOf('py')].some((name) => name.endsWith(last))) return undefined;
  return names
    .flatMap((name) => originOf(python.program, name) ?? [])
    .map((origin) => project.find('py', origin) ?? project.find('py-alias', origin))
    .find(Boolean);
}

/** `:class:`, `:meth:` and their kin. `~a.b.c` shows only `c`, and `!name` is never linked. */
export function objectRole(domain: Domain, isCallable: boolean): Role {
  return ({at, raw}, page) => {
    const {title, target} = splitTarget(raw.replace(/^!/, ''));
    const name = target.replace(/^\.+/, '');
    const shown = name.startsWith('~') ? name.slice(Math.max(0, name.lastIndexOf('.')) + 1) : name;
    const label = inlineCode(title ?? (isCallable ? `${shown.replace(/\(\)$/, '')}()` : shown));
    if (raw.startsWith('!')) return label;
    return objectReference(page, domain, target.replace(/^~/, ''), label, at);
  };
}
