import {realpathSync} from 'node:fs';
import type {ThemeConfig} from '@docusaurus/preset-classic';
import {PACKAGE_ROOT} from '../support/package.ts';
import {codeTheme} from './code-theme.ts';
import type {Site} from './site.ts';

/** Whose pages these are, and on what terms. It reaches the footer as `themeConfig.credit`. */
export interface Credit {
  origin: 'manual' | 'import';
  copyright?: string;
  /** `url` is absolute, or a path under `static/`. */
  licence?: {name: string; url: string};
}

const MANUAL_CREDIT: Credit = {
  copyright: '© The odoo-docs contributors',
  licence: {name: 'CC BY-SA 4.0', url: 'https://creativecommons.org/licenses/by-sa/4.0/'},
  origin: 'manual',
};

/** Besides those that prism-react-renderer brings, such as XML, Python and JavaScript. */
const CODE_LANGUAGES = [
  ...['bash', 'batch', 'csv', 'diff', 'gettext', 'ini', 'java', 'nginx', 'php', 'powershell'],
  ...['rest', 'ruby', 'scss', 'shell-session'],
];

/** The team's `own` settings, over ours. `sidebarIds` are those that its sidebars.ts has. */
export function themeConfig(site: Site, own: ThemeConfig, sidebarIds: string[]): ThemeConfig {
  const {navbar, colorMode, docs, prism} = own;
  const items = navbar?.items ?? [];
  const listsSections = items.some(({type}) => type === 'docSidebar');
  return {
    credit: creditOf(site),
    ...own,
    navbar: {
      title: site.settings.title,
      logo: {src: 'img/mark.svg', alt: '', width: 26, height: 26},
      ...navbar,
      items: [
        ...(listsSections ? [] : sectionsOf(site, sidebarIds)),
        ...items,
        {type: 'custom-editions', position: 'right'},
      ],
    },
    colorMode: {respectPrefersColorScheme: !colorMode?.defaultMode, ...colorMode},
    docs: {...docs, sidebar: {autoCollapseCategories: true, ...docs?.sidebar}},
    prism: {
      theme: codeTheme,
      ...prism,
      additionalLanguages: [...new Set([...CODE_LANGUAGES, ...(prism?.additionalLanguages ?? [])])],
    },
  };
}

function sectionsOf(site: Site, sidebarIds: string[]) {
  return [...site.sidebars]
    .filter(([sidebarId]) => sidebarIds.includes(sidebarId))
    .map(([sidebarId, [top]]) => ({type: 'docSidebar', sidebarId, label: top?.title ?? sidebarId}));
}

/** Pages that a user wrote from nothing are not ours to license. */
function creditOf({contentFolder, settings: {credit}}: Site): Credit | undefined {
  if (credit) return {...credit, origin: 'import'};
  return contentFolder === realpathSync(PACKAGE_ROOT) ? MANUAL_CREDIT : undefined;
}
