// The manual's config. A content folder that is built without --config gets it too, with the title
// and the address of its own settings.
import type {Config} from '@docusaurus/types';
import type {Options} from 'odoo-docs';

export default {
  title: 'Odoo manual',
  url: 'http://localhost',
  baseUrl: '/',
  baseUrlIssueBanner: false,
  trailingSlash: true,
  onBrokenAnchors: 'throw',
  future: {v4: true, faster: true, experimental_vcs: false},
  // One for all editions, so that the reader's colour scheme and tabs follow them across.
  storage: {namespace: 'odoo-docs'},
  presets: [['odoo-docs', {pages: false, svgr: false} satisfies Options]],
} satisfies Config;
