import {realpathSync} from 'node:fs';
import type {ThemeConfig} from '@docusaurus/preset-classic';
import {codeTheme} from './code-theme.ts';
import {PACKAGE_ROOT} from '../support/package.ts';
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

export function themeConfig(site: Site): ThemeConfig {
  const sections = [...site.sidebars].map(([sidebarId, [top]]) => ({
    type: 'docSidebar',
    sidebarId,
    label: top?.title ?? sidebarId,
  }));
  return {
    navbar: {
      title: site.settings.title,
      logo: {src: 'img/mark.svg', alt: '', width: 26, height: 26},
      items: [...sections, {type: 'custom-editions', position: 'right'}],
    },
    colorMode: {respectPrefersColorScheme: true},
    docs: {sidebar: {autoCollapseCategories: true}},
    prism: {theme: codeTheme},
    credit: creditOf(site),
  };
}

/** Pages that a user wrote from nothing are not ours to license. */
function creditOf({contentFolder, settings: {credit}}: Site): Credit | undefined {
  if (credit) return {...credit, origin: 'import'};
  return contentFolder === realpathSync(PACKAGE_ROOT) ? MANUAL_CREDIT : undefined;
}
