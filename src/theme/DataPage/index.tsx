import components from '@generated/odoo-docs/components.js';
import DocItem, {type Props} from '@theme/DocItem';
import type {ComponentType} from 'react';
import {createPage} from '../../components/Page/index.tsx';
import type {PageFile} from '../../site/plugins/data-pages/format.ts';

export type PageComponent = ComponentType<Omit<Props, 'content'>>;

/** The view of a page that is a file of data, and no module. */
export async function componentFor(file: PageFile): Promise<PageComponent> {
  const own = await Promise.all(
    file.components.map(async (name) => {
      const module = await components[name]?.();
      // Docusaurus answers this by loading the page anew, with the new scripts.
      if (!module) throw new Error(`The site has been published again, now with <${name}>.`);
      return [name, module.default] as const;
    }),
  );
  const content = Object.assign(createPage(file.content, Object.fromEntries(own)), file.exports);
  return (props) => <DocItem {...props} content={content as Props['content']} />;
}
