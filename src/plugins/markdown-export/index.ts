import type {PluginModule} from '@docusaurus/types';
import type {Site} from '../../site/site.ts';

export function markdownExportPlugin(_site: Site): PluginModule {
  return () => ({name: 'odoo-docs-markdown-export'});
}
