import {siteWords, TITLE} from '../content/catalogues/words.ts';
import {defaultTitle} from '../content/languages.ts';
import type {Settings} from '../content/settings.ts';
import type {Target} from './target.ts';

/** The settings of the edition that is asked for, and the catalogues that make it, if any do. */
export function localise(
  settings: Settings,
  {contentFolder, language = settings.language}: Target,
): {settings: Settings; catalogues?: string} {
  const isUsual = settings.title === defaultTitle(settings.language);
  const title =
    siteWords(contentFolder, language)[TITLE] ??
    (isUsual ? defaultTitle(language) : settings.title);
  const catalogues = language === settings.language ? undefined : language;
  return {settings: {...settings, language, title}, catalogues};
}
