import type {PluginModule} from '@docusaurus/types';
import type {Site} from '../../site/site.ts';

export function searchPlugin(_site: Site): PluginModule {
  return () => ({name: 'odoo-docs-search'});
}
