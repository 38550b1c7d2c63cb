import {z} from 'zod';
import type {Conf} from '../conf/conf.ts';
import {text} from '../mdx/builders.ts';
import {hyperlink} from '../references/hyperlinks.ts';
import {splitTarget, type Role} from '../roles/role.ts';
import {toLines, type Line} from '../rst/index.ts';
import type {Page} from './page.ts';

const EXTLINK = z.tuple([z.string(), z.string().nullable()]);

/** Gives a page the roles and defaults of conf.py. A checkout without one is taken for Odoo's. */
export function configure({scope}: Page, conf: Conf): void {
  const name = (setting: string) => conf.read(setting, z.string())?.toLowerCase();
  scope.defaultRole = name('default_role') || (conf.file ? 'title-reference' : 'literal');
  scope.domain = name('primary_domain') ?? 'py';
  scope.highlight = name('highlight_language');
  for (const [role, [address, caption]] of conf.table('extlinks', EXTLINK))
    scope.roles.set(role.toLowerCase(), extlink(address, caption));
}

function extlink(address: string, caption: string | null): Role {
  return ({at, raw}, page) => {
    const {title, target} = splitTarget(raw);
    // Before Sphinx 4, a caption was a prefix.
    const fill = (template: string) =>
      (template.includes('%s') ? template : `${template}%s`).replace(/%[%s]/g, (place) =>
        place === '%s' ? target : '%',
      );
    return hyperlink(page, at, {url: fill(address)}, [text(title ?? fill(caption ?? address))]);
  };
}

/** The label that `sphinx.ext.autosectionlabel` gives a section, if the project uses that. */
export function sectionLabel(page: Page, name: string, level: number): string | undefined {
  const {conf} = page.edition.checkout;
  if (!conf.uses('sphinx.ext.autosectionlabel')) return;
  if (level > (conf.read('autosectionlabel_maxdepth', z.int()) ?? level)) return;
  const hasPrefix = conf.read('autosectionlabel_prefix_document', z.coerce.boolean());
  return hasPrefix ? `${page.name.toLowerCase()}:${name}` : name;
}

/** Puts `rst_prolog` after the fields that open a page, and `rst_epilog` at its end. */
export function withPrologAndEpilog(lines: Line[], conf: Conf): Line[] {
  const [prolog = [], epilog = []] = ['rst_prolog', 'rst_epilog'].map((setting) => {
    const written = conf.read(setting, z.string());
    if (!written || !conf.file) return [];
    const first = conf.lineOf(setting);
    return toLines(`\n${written}\n`, conf.file).map((line, index) => ({
      ...line,
      line: first + Math.max(0, index - 1),
    }));
  });
  if (prolog.length + epilog.length === 0) return lines;
  const isField = ({text}: Line, index: number) =>
    /^:[^:`]+:( |$)/.test(text) || (index > 0 && text.startsWith(' '));
  const start = [...lines.map(isField), false].indexOf(false);
  return lines.slice(0, start).concat(prolog, lines.slice(start), epilog);
}
