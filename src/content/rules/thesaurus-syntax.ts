import {parseThesaurus} from '../../search/thesaurus.ts';
import type {SiteRule} from '../checks/rule.ts';
import {readThesaurus, THESAURUS_FILE} from '../thesaurus.ts';

export const thesaurusSyntax: SiteRule = ({folder}) =>
  parseThesaurus(readThesaurus(folder)).faults.map((fault) => ({...fault, file: THESAURUS_FILE}));
