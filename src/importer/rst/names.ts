import type {Destination} from './nodes.ts';

/** Words joined by single hyphens, dots, underscores, pluses or colons. Needs the `u` flag. */
export const SIMPLE_NAME = String.raw`[\p{L}\p{N}]+(?:[-._+:][\p{L}\p{N}]+)*`;

const ALIAS = new RegExp(`^(?:(${SIMPLE_NAME})|\`([^]+)\`)_$`, 'u');
const EMAIL = /^[\w~/|#?^{}&$%*+=!'.-]+@[\w.-]+$/;

export function collapseSpace(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}

/** Reference names ignore case and the amount of white space. */
export function normalizeName(name: string): string {
  return collapseSpace(name).toLowerCase();
}

/** Applies backslash escapes. An escaped space or line break disappears. */
export function unescape(text: string): string {
  return text.includes('\\') ? text.replace(/\\(?:[ \n]|([^])|$)/g, '$1') : text;
}

/** An address may be wrapped over lines: only escaped white space is part of it. */
export function parseUrl(text: string): string {
  const url = text.replace(
    /\\([^])|\s+/g,
    (_, escaped?: string) => escaped?.replace('\n', ' ') ?? '',
  );
  return EMAIL.test(url) ? `mailto:${url}` : url;
}

/** Reads what follows the colon of a hyperlink target. */
export function parseDestination(text: string): Destination {
  const [, word, phrase] = ALIAS.exec(text.trim()) ?? [];
  const alias = word ?? phrase;
  if (alias !== undefined) return {alias: normalizeName(unescape(alias))};
  return text.trim() ? {url: parseUrl(text)} : {};
}
