import type {SiteRule} from '../checks/rule.ts';

export const category: SiteRule = ({faults}) => faults;
