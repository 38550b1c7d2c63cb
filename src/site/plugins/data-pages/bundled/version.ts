// The `version` prop of the route above the pages.
export {version as default} from './navigation.ts';
