import {didYouMean} from '../../support/wording.ts';
import {describe, type Request} from '../autodoc/describe.ts';
import {generated, parseDocstring} from '../autodoc/docstring.ts';
import {findEntry, fullName, memberOf, type Entry, type Name} from '../autodoc/entry.ts';
import {parseSignature} from '../autodoc/heading.ts';
import {listedIn} from '../autodoc/members.ts';
import {pointer, pointTo} from '../autodoc/pointers.ts';
import {withDefaults} from '../autodoc/settings.ts';
import {odooUrlOf} from '../autodoc/source-links.ts';
import {ODOO_PATH} from '../autodoc/sources.ts';
import {MISSING} from '../checkout/source-tree.ts';
import {plainCode, type Flow} from '../mdx/builders.ts';
import type {Program} from '../python/program.ts';
import {textOf} from '../rst/index.ts';
import {defineDirective, type Call} from './directive.ts';

const IN_A_CLASS = /^(method|attribute|property|field)$/;
const OPEN_PACKAGE = /^odoo(\.addons|\.upgrade)?$/;

const running = new Set<string>();

/** `autoclass` and its kin describe an object from its Python source, or else point to that. */
export const autodoc = defineDirective({
  argument: 'required',
  options: 'any',
  body: 'blocks',
  run: (call) => {
    const {page, at, value, children} = call;
    const kind = call.name.replace('auto', '');
    const written = parseSignature(value);
    if (!written) {
      page.warn(at, `"${value}" is not a Python name; write one such as "a.B"`, 'bad-directive');
      return [plainCode(textOf(call.argument)), ...page.blocks(children)];
    }
    const name = nameOf(call, kind, written);
    const options = withDefaults(page, call.options);
    const {signature} = written;
    const request: Request = {page, at, kind, options, signature, content: children, enclosing: []};
    const title = kind === 'model' ? modelTitle(request, name) : [];

    const {python} = page.edition;
    const found = python && findEntry(python.program, name);
    if (!found || !('definition' in found)) {
      if (python && found?.reached && !isElsewhere(found.reached))
        reportMissing(call, python.program, found.reached, found.next);
      else page.tally('needs-odoo-source', at);
      return [...title, ...pointTo(request, name)];
    }
    // A docstring may hold these directives, and so could hold itself.
    const place = `${at.file}:${at.line}`;
    if (running.has(place)) {
      page.warn(at, 'this leads back to its own docstring; remove it', 'bad-directive');
      return [];
    }
    for (const member of listedIn(call.options)) {
      if (!memberOf(python.program, found, member) && !/^__.+__$/.test(member))
        reportMissing(call, python.program, found, member);
    }
    running.add(place);
    try {
      return [...title, ...describe(request, python, found)];
    } finally {
      running.delete(place);
    }
  },
});

/** Splits a name into its module and the rest as Sphinx does, which decides the anchor. */
function nameOf(
  {page}: Call,
  kind: string,
  {module, parents, name}: NonNullable<ReturnType<typeof parseSignature>>,
): Name {
  const {modules, owners} = page.scope;
  if (kind === 'module') return {module: [...parents, name].join('.'), path: []};
  if (module) return {module, path: [...parents, name]};
  const classes = IN_A_CLASS.test(kind) ? 1 : 0;
  if (classes && parents.length === 0)
    return {module: modules.py ?? '', path: [...(owners.py?.split('.') ?? []), name]};
  const cut = parents.length - classes;
  return {
    module: parents.slice(0, cut).join('.') || (modules.py ?? ''),
    path: [...parents.slice(cut), name],
  };
}

/** Whether what a package lacks may be in another repository, and so be no mistake of the page's. */
const isElsewhere = ({definition}: Entry) =>
  definition.kind === 'module' && (!definition.file || OPEN_PACKAGE.test(definition.name));

function reportMissing({page, at}: Call, program: Program, owner: Entry, name: string): void {
  const {definition} = owner;
  const scopes = definition.kind === 'class' ? program.classesOf(definition) : [definition];
  const names = scopes.flatMap((scope) => ('bindings' in scope ? program.namesOf(scope) : []));
  const remedy = didYouMean(
    name,
    names.filter((other) => other !== name),
    'name the project that does with --python, or describe it by hand',
  );
  const message = `the source of "${fullName(owner)}" defines no "${name}"; ${remedy}`;
  page.warn(at, message, 'unknown-python-name');
}

/** Odoo heads each model with the addon that defines or extends it. */
function modelTitle({page, at, options}: Request, {module}: Name): Flow[] {
  const addon = /addons\.(\w+)/.exec(module)?.[1] ?? module;
  const lead = options.has('main') ? 'Original definition from' : 'Additional fields with';
  const title = `${lead} \`\`${addon}\`\``;
  const lines = [title, '='.repeat(title.length)].map((text) => ({...at, text}));
  return generated(page, () => page.blocks(parseDocstring(page, lines)));
}

/** A link in the place of a file of Odoo's that a directive would show, if that is not there. */
export function pointToOdooFile({page, at, options, value}: Call): Flow[] | undefined {
  const written = options.get('file') ?? value;
  if (!ODOO_PATH.test(written)) return undefined;
  const file = written.replace(ODOO_PATH, '');
  const {python} = page.edition;
  if (python && python.readOdooFile(written) !== MISSING) return undefined;
  if (!python?.program.module('odoo.release')) page.tally('needs-odoo-source', at);
  else page.warn(at, `Odoo's source has no "${file}"; correct the path`, MISSING.rule);
  return [pointer(`${odooUrlOf(page.edition)}/${encodeURI(file)}`, file)];
}
