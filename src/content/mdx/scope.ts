import type {Declaration, Pattern, Program} from 'estree';
import type {MdxjsEsm} from 'mdast-util-mdx';
import {PAGE_EXTENSION} from '../addresses.ts';
import type {JsxElement} from '../plain-data.ts';
import {THEME_MODULES} from '../vocabulary.ts';

/** Starts the name of an element that the page imports or defines, so that it is none of ours. */
export const OWN = '$';

/** What a page's `import` and `export` lines give it. */
export interface Scope {
  /** Every name that they declare. */
  names: string[];
  /** The address of each Markdown file that is imported, by the name that it has here. */
  partials: Map<string, string>;
  /** The names of the elements that use them, with `OWN`. */
  elements: Set<string>;
  /** The blocks that do more than import a partial or one of the theme's components. */
  code: MdxjsEsm[];
}

type Statement = Program['body'][number];

const THEME_COMPONENTS = new Map([...THEME_MODULES].map(([name, module]) => [module, name]));

/** Also renames the `elements`: the theme's to the names that we know, and the page's own with `OWN`. */
export function bindNames(blocks: MdxjsEsm[], elements: JsxElement[]): Scope {
  const scope: Scope = {names: [], partials: new Map(), elements: new Set(), code: []};
  const aliases = new Map<string, string>();
  for (const block of blocks) {
    for (const statement of block.data?.estree?.body ?? []) {
      const names = namesIn(statement);
      scope.names.push(...names);
      const [name = '', source] = [names[0], defaultImportOf(statement)];
      const known = THEME_COMPONENTS.get(source);
      if (known) aliases.set(name, known);
      else if (/^(\.\.?|@site\/docs)\//.test(source) && PAGE_EXTENSION.test(source)) {
        scope.partials.set(name, source);
      } else if (!scope.code.includes(block)) scope.code.push(block);
    }
  }

  for (const element of elements) {
    const name = element.name ?? '';
    const isOwn = /^[^a-z]|\./.test(name) && scope.names.includes(name.replace(/\..*/, ''));
    element.name = aliases.get(name) ?? (isOwn ? OWN + name : element.name);
    if (isOwn) scope.elements.add(OWN + name);
    if (element.name === 'head') element.name = 'Head';
    if (element.name === 'Link') asAnchor(element);
  }
  return scope;
}

/** So that the link is checked, and follows its page, as any other does. */
function asAnchor(link: JsxElement): void {
  link.name = 'a';
  for (const attribute of link.attributes) {
    if (attribute.type === 'mdxJsxAttribute' && attribute.name === 'to') attribute.name = 'href';
  }
}

/** The module, if the statement is `import Name from 'module'`. */
function defaultImportOf(statement: Statement): string {
  if (statement.type !== 'ImportDeclaration') return '';
  const isDefault = statement.specifiers.map(({type}) => type).join() === 'ImportDefaultSpecifier';
  return isDefault ? String(statement.source.value) : '';
}

function namesIn(node: Statement | Declaration | Pattern | null | undefined): string[] {
  switch (node?.type) {
    case 'ImportDeclaration':
      return node.specifiers.map(({local}) => local.name);
    case 'ExportNamedDeclaration':
      return namesIn(node.declaration);
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      return [node.id.name];
    case 'VariableDeclaration':
      return node.declarations.flatMap(({id}) => namesIn(id));
    case 'ObjectPattern':
      return node.properties.flatMap((part) =>
        namesIn('value' in part ? part.value : part.argument),
      );
    case 'ArrayPattern':
      return node.elements.flatMap(namesIn);
    case 'Identifier':
      return [node.name];
    default:
      return [];
  }
}
