import {count} from '../../support/wording.ts';
import {hasTranslation, isFuzzy, isInUse, type Entry} from './catalogue.ts';

/** Counts of the pages' messages in one language. */
export interface Progress {
  language: string;
  messages: number;
  translated: number;
  fuzzy: number;
}

export function progressOf(language: string, entries: Entry[]): Progress {
  const live = entries.filter(({isObsolete}) => !isObsolete);
  return {
    language,
    messages: live.length,
    translated: live.filter(isInUse).length,
    fuzzy: live.filter((entry) => hasTranslation(entry) && isFuzzy(entry)).length,
  };
}

export function describeProgress({language, messages, translated, fuzzy}: Progress): string {
  const share = Math.floor((100 * translated) / Math.max(1, messages));
  const [done, doubtful, missing] = [translated, fuzzy, messages - translated - fuzzy].map(
    (amount) => amount.toLocaleString('en'),
  );
  return `${language}: ${share}% translated, ${done} of ${count(messages, 'message')}; ${doubtful} fuzzy, ${missing} missing.`;
}
