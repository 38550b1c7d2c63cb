import type {ThemeConfig} from '@docusaurus/preset-classic';

/** Besides those that prism-react-renderer brings, such as XML, Python and JavaScript. */
const LANGUAGES = [
  ...['bash', 'batch', 'csv', 'diff', 'gettext', 'ini', 'java', 'nginx', 'php', 'powershell'],
  ...['rest', 'ruby', 'scss', 'shell-session'],
];

/** Gives highlighted lines their class, by a pattern that no comment matches: code stays as written. */
const NO_MAGIC_COMMENTS = [{className: 'theme-code-block-highlighted-line', line: '(?!)'}];

export function withCodeLanguages(theme: ThemeConfig): ThemeConfig {
  const prism = {...theme.prism, additionalLanguages: LANGUAGES, magicComments: NO_MAGIC_COMMENTS};
  return {...theme, prism};
}
