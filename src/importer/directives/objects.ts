import {textOf} from '../rst/index.ts';
import type {Page} from '../convert/page.ts';
import {anchor, element, type Flow} from '../mdx/builders.ts';
import {idOfName} from '../references/ids.ts';
import {optionName} from '../roles/cross-references.ts';
import {dotted, type Domain} from '../roles/objects.ts';
import {defineDirective, type Call} from './directive.ts';
import {describedBody} from './info-fields.ts';

const PYTHON_SIGNATURE = /^([\w.]*\w)\s*(?:\(.*\)(?:\s*->.*)?)?$/;
const OPTION = /^(?:\/|--|-|\+)?[^\s=]+/;
const DESCRIPTION = {argument: 'required', options: 'any', body: 'blocks'} as const;

/** One line of a description's argument, and the anchors that lead to it. */
export interface Signature {
  signature: string;
  ids?: string[];
  /** The address of the line that defines the object. */
  source?: string;
  /** Another full name, by which other sites may link to it. */
  alias?: string | false;
  language?: 'js' | false;
}

function domainOf({name, page}: Call): Domain {
  return (name.includes(':') ? name : page.scope.domain).startsWith('js') ? 'js' : 'py';
}

export const isIndexed = (options: ReadonlyMap<string, string>) =>
  !options.has('noindex') && !options.has('no-index');

const signaturesOf = ({argument}: Call) =>
  textOf(argument)
    .replaceAll('\\\n', '')
    .split('\n')
    .map((line) => line.trim());

/** The body belongs to the last signature. */
export function description(
  kind: string | undefined,
  signatures: Signature[],
  body: Flow[],
): Flow[] {
  return signatures.flatMap(({signature, ids: [id, ...others] = [], ...more}, index) => [
    ...others.map(anchor),
    element(
      'Api',
      {kind: kind || undefined, id, signature, ...more},
      index === signatures.length - 1 ? body : [],
    ),
  ]);
}

/** Runs `convert` with references and nested descriptions read as members of `owner`. */
export function within(
  page: Page,
  domain: Domain,
  {module, owner}: {module?: string; owner?: string},
  convert: () => Flow[],
): Flow[] {
  const {modules, owners} = page.scope;
  const outer = {module: modules[domain], owner: owners[domain]};
  modules[domain] = module || outer.module;
  owners[domain] = owner || outer.owner;
  const body = convert();
  if (module) modules[domain] = outer.module;
  owners[domain] = outer.owner;
  return body;
}

/** An object's name within its module. Sphinx gives none to a signature that it cannot read. */
function qualifiedName(
  domain: Domain,
  signature: string,
  owner: string | undefined,
): string | undefined {
  if (domain === 'js')
    return dotted(owner, signature.endsWith(')') ? signature.split('(')[0]?.trim() : signature);
  const name = PYTHON_SIGNATURE.exec(signature)?.[1];
  return name && (owner && name.startsWith(`${owner}.`) ? name : dotted(owner, name));
}

/** `.. method::`, `.. js:class::` and their kin. */
export const object = defineDirective({
  ...DESCRIPTION,
  run: (call) => {
    const {page, options} = call;
    const domain = domainOf(call);
    const kind = call.name.replace(/^\w+:/, '');
    const module = options.get('module') ?? page.scope.modules[domain];
    let name: string | undefined;
    const signatures = signaturesOf(call).map((written) => {
      name = qualifiedName(domain, written, page.scope.owners[domain]);
      const ids =
        name && isIndexed(call.options) ? [defineObject(page, domain, dotted(module, name))] : [];
      // An id has no `$`, and no `_` at its start.
      const alias = ids.some((id) => id !== dotted(module, name)) && dotted(module, name);
      return {signature: decorated(written, call), ids, alias, language: domain === 'js' && domain};
    });
    const owner = /^(class|exception)$/.test(kind) ? name : name?.replace(/\.?[^.]*$/, '');
    return description(
      kind,
      signatures,
      within(page, domain, {module: options.get('module'), owner}, () =>
        describedBody(page, call.children, domain),
      ),
    );
  },
});

export function defineObject(page: Page, domain: Domain, name: string): string {
  const id = page.ids.forObject(name);
  page.define(domain, name, id);
  return id;
}

/** A signature with what its options say of it. */
function decorated(signature: string, {name, options}: Call): string {
  const modifiers = [
    'final',
    'abstractmethod',
    'async',
    'classmethod',
    'staticmethod',
    'property',
  ].filter((flag) => options.has(flag));
  const part = (option: string, lead: string) =>
    options.get(option) ? lead + (options.get(option) ?? '') : '';
  const shown =
    (name.includes('decorator') ? '@' : '') + signature + part('type', ': ') + part('value', ' = ');
  return [...modifiers, shown].join(' ') + part('annotation', ' ');
}

export const currentModule = defineDirective({
  argument: 'required',
  run: (call) => {
    call.page.scope.modules[domainOf(call)] = call.value === 'None' ? undefined : call.value;
    return [];
  },
});

export const module = defineDirective({
  ...DESCRIPTION,
  run: (call) => {
    const {page, value, options, children} = call;
    return [...defineModule(page, domainOf(call), value, options), ...page.blocks(children)];
  },
});

/** Makes `name` the current module, and gives its anchor. */
export function defineModule(
  page: Page,
  domain: Domain,
  name: string,
  options: ReadonlyMap<string, string>,
): Flow[] {
  page.scope.modules[domain] = name;
  if (!isIndexed(options)) return [];
  const id = page.ids.forObject(name, 'module');
  page.define(domain, name, id);
  return [anchor(id)];
}

export const program = defineDirective({
  argument: 'required',
  run: ({page, value}) => {
    page.scope.program = value === 'None' ? undefined : value.replaceAll(' ', '-');
    return [];
  },
});

/** `.. option:: -d <name>, --database <name>` has an anchor for each spelling. */
export const option = defineDirective({
  ...DESCRIPTION,
  run: (call) => {
    const {page, children} = call;
    const {program} = page.scope;
    const prefix = program ? `cmdoption-${program}` : 'cmdoption';
    const signatures = signaturesOf(call).map((signature) => {
      const flags = isIndexed(call.options)
        ? signature
            .split(', ')
            .flatMap((part) => OPTION.exec(part.trim())?.[0].replace(/\[$/, '') ?? [])
        : [];
      const ids = flags.flatMap((flag) => {
        const [stem, name] = [prefix, /^[-/]/.test(flag) ? flag : `arg-${flag}`];
        // Sphinx also keeps the id that its earlier versions gave.
        return [
          page.ids.forObject(name, stem),
          page.ids.claim(idOfName(`${stem}-${flag}`)) ?? [],
        ].flat();
      });
      for (const flag of flags) page.define('option', optionName(program, flag), ids[0] ?? '');
      return {signature, ids: ids.map((id) => page.place(id))};
    });
    return description('option', signatures, page.blocks(children));
  },
});

export const envvar = defineDirective({
  ...DESCRIPTION,
  run: (call) => {
    const signatures = signaturesOf(call).map((signature) => {
      const ids = isIndexed(call.options) ? [call.page.ids.forObject(signature, 'envvar')] : [];
      for (const id of ids) call.page.define('envvar', signature, id);
      return {signature, ids};
    });
    return description('variable', signatures, call.page.blocks(call.children));
  },
});

/** Looks like a description, but nothing can refer to it. */
export const describe = defineDirective({
  ...DESCRIPTION,
  run: (call) =>
    description(
      undefined,
      signaturesOf(call).map((signature) => ({signature, ids: []})),
      call.page.blocks(call.children),
    ),
});
