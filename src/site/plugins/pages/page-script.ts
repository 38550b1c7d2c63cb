import type {CompiledPage, Script} from '../../../content/compiler/compiled-page.ts';
import {OWN} from '../../../content/mdx/scope.ts';
import {LARGE_COMPONENTS} from './page-data.ts';

/** Completes the `module` of a page that holds code. Its text stays data, with holes for the code. */
export async function withScript(
  module: string,
  script: Script,
  page: CompiledPage,
): Promise<string> {
  const {names, expressions} = script;
  const statements = script.statements.replace(/^export default /m, 'const _Layout = ');
  // As in MDX, code may use a component that every page has without importing it.
  const used = new Set([statements, ...expressions].join().match(/(?<=<)[A-Z]\w*/g));
  const provided = [...used].filter((name) => !names.includes(name));
  const large = [...LARGE_COMPONENTS].filter(([name]) => provided.includes(name));
  const common = provided.filter((name) => !LARGE_COMPONENTS.has(name));
  const elements = page.components
    .filter(
      (name) =>
        name.length > 1 &&
        names.includes(name.slice(1).replace(/\..*/, '')) &&
        name.startsWith(OWN),
    )
    .map((name) => `${JSON.stringify(name)}: ${name.slice(1)}`);

  const source = `
    ${module}
    import _Stock from 'odoo-docs/src/components/Page/Stock.tsx';
    import _common from '@theme/MDXComponents';
    ${large.map(([name, from]) => `import ${name} from ${JSON.stringify(from)};`).join('\n')}
    const {${common.join()}} = _common;
    ${statements}
    const _Page = _createPage(_content, {..._own, ${elements.join()}}, (props) => [
      ${expressions.map((code) => `(${code}\n)`).join()}
    ]);
    const _Frame = typeof _Layout === 'undefined' ? ({children}) => children : _Layout;
    export default (props) => <_Stock><_Frame {...props}><_Page {...props} /></_Frame></_Stock>;
  `;
  const {transform} = await import('esbuild');
  return (await transform(source, {loader: 'jsx', jsx: 'automatic', sourcefile: page.file})).code;
}
