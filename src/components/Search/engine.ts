// One download, on the first search.
export {stemmer} from '@site-stemmer';
export {SearchEngine} from '../../search/engine.ts';
