// Every field: https://docusaurus.io/docs/api/docusaurus-config
import type {Config} from '@docusaurus/types';
import type {Options, ThemeConfig} from 'odoo-docs';

const config: Config = {
  title: 'Odoo documentation',

  // Where the site is published, such as 'https://acme.github.io' and '/handbook/'.
  url: 'http://localhost',
  baseUrl: '/',

  trailingSlash: true,
  future: {v4: true, faster: true},

  presets: [
    [
      'odoo-docs',
      {
        docs: {sidebarPath: './sidebars.ts'},
        theme: {customCss: './src/css/custom.css'},
      } satisfies Options,
    ],
  ],

  plugins: [],

  themeConfig: {
    navbar: {
      // logo: {src: 'img/logo.svg', alt: ''},
      // These follow the links to the sections.
      items: [],
    },
  } satisfies ThemeConfig,
};

export default config;
