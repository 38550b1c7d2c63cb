import {translate} from '@docusaurus/Translate';
import type {LineIconName} from '../LineIcon/index.tsx';

interface Audience {
  icon: LineIconName;
  hue: 'violet' | 'teal' | 'blue' | 'amber';
  purpose?: string;
}

/** How to present a sidebar. Odoo's documentation has these four in every version. */
export function audienceOf(sidebar: string): Audience {
  switch (sidebar) {
    case 'apps':
      return {
        icon: 'grid',
        hue: 'violet',
        purpose: translate({
          id: 'odooDocs.sections.apps',
          message: 'For people who set up Odoo’s apps and work in them.',
        }),
      };
    case 'administration':
      return {
        icon: 'server',
        hue: 'teal',
        purpose: translate({
          id: 'odooDocs.sections.administration',
          message: 'For people who install, host and upgrade Odoo.',
        }),
      };
    case 'developer':
      return {
        icon: 'code',
        hue: 'blue',
        purpose: translate({
          id: 'odooDocs.sections.developer',
          message: 'For people who write modules and extend Odoo.',
        }),
      };
    case 'contributing':
      return {
        icon: 'pencil',
        hue: 'amber',
        purpose: translate({
          id: 'odooDocs.sections.contributing',
          message: 'For people who improve the code or these pages.',
        }),
      };
    default:
      return {icon: 'book', hue: 'violet'};
  }
}
