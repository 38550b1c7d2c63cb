import {inlineCode, link, paragraph, text, type Flow} from '../mdx/builders.ts';
import {dotted} from '../roles/objects.ts';
import {defineDirective, type Call} from './directive.ts';
import {describedBody} from './info-fields.ts';
import {defineObject, description, withOwner} from './objects.ts';

/** `subject` is left out under a signature, which has named it. */
function pointer({page, at}: Call, location: string, subject?: string): Flow {
  page.tally('needs-odoo-source', at);
  const url = `https://github.com/odoo/odoo/tree/${page.edition.version}/${encodeURI(location)}`;
  const lead = subject ? [text('See '), inlineCode(subject), text(' in ')] : [text('See ')];
  return paragraph([...lead, link(url, [text("Odoo's source")]), text('.')]);
}

/** A directive with `:condition:` shows a file from Odoo's own repository. */
export function pointToOdooFile(call: Call): Flow[] {
  const file = (call.options.get('file') ?? call.value).replace(/^\{\w+\}\//, '');
  return [pointer(call, file, file)];
}

/** The folder that holds a module. Whether the module is a file or a package cannot be known. */
function folderOf(module: string[]): string {
  const folder = module.slice(0, Math.max(1, module.length - 1)).join('/');
  return folder.startsWith('odoo') ? folder.replace(/^odoo\/(addons\/(?!base\b))/, '$1') : '';
}

/** `autoclass` and its kin read docstrings from Odoo's code, which an import does not have. */
export const autodoc = defineDirective({
  argument: 'required',
  options: 'any',
  body: 'blocks',
  run: (call) => {
    const {page, value, options} = call;
    const kind = call.name.replace('auto', '');
    const written = value.replace(/\(.*/, '');
    const {modules, owners} = page.scope;
    const owner = written.includes('.') && modules.py ? undefined : owners.py;
    const name = /^odoo\b/.test(written) ? written : dotted(modules.py, owner, written);
    const parts = name.split('.');
    const firstClass = parts.findIndex((part) => /^[A-Z]/.test(part));
    const module = kind === 'module' ? parts : parts.slice(0, firstClass);
    const source = pointer(call, folderOf(module), kind === 'module' ? name : undefined);
    if (kind === 'module') return [source, ...page.blocks(call.children)];

    const ids = options.has('noindex') ? [] : [defineObject(page, 'py', name)];
    const members = /^(class|model|exception)$/.test(kind) ? name : undefined;
    const outer = modules.py;
    if (members) modules.py = undefined;
    const body = withOwner(page, 'py', members, () => describedBody(call, 'py'));
    modules.py = outer;
    return description(kind, [{signature: value, ids}], [source, ...body]);
  },
});
