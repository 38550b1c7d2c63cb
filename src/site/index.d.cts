import type {Options as DocsOptions, SidebarsConfig} from '@docusaurus/plugin-content-docs';
import type {Options as ClassicOptions} from '@docusaurus/preset-classic';
import type {LoadContext, Preset} from '@docusaurus/types';

export type {ThemeConfig} from '@docusaurus/preset-classic';

/**
 * Those of Docusaurus's classic preset: `theme.customCss`, `pages`, `blog`, `sitemap`, `gtag` and
 * the rest. The blog is off until it is given options.
 */
export interface Options extends Omit<ClassicOptions, 'docs'> {
  /** Pages lie in docs/ and are served from the site's root, so only these are open. */
  docs?: Pick<
    DocsOptions,
    | 'breadcrumbs'
    | 'editUrl'
    | 'showLastUpdateAuthor'
    | 'showLastUpdateTime'
    | 'sidebarCollapsed'
    | 'sidebarCollapsible'
    | 'sidebarPath'
  >;
}

/**
 * The preset, which takes the place of `classic`.
 *
 * @example presets: [['odoo-docs', {theme: {customCss: './src/css/custom.css'}} satisfies Options]]
 */
export default function preset(context: LoadContext, options?: Options): Promise<Preset>;

/**
 * For sidebars.ts: a sidebar for each section, in the order that the pages give.
 *
 * @example export default sidebars().then((sections) => ({...sections, help: ['faq']}));
 */
export function sidebars(): Promise<SidebarsConfig>;
