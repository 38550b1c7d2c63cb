import type {Result} from '../../search/engine.ts';

export function resultAddress(
  baseUrl: string,
  {address, section}: Pick<Result, 'address' | 'section'>,
): string {
  const path = address.slice(1).split('/').map(encodeURIComponent).join('/');
  return baseUrl + path + (section ? `#${encodeURIComponent(section.id)}` : '');
}

export function searchAddress(baseUrl: string, query: string, area: string): string {
  return `${baseUrl}search/?${new URLSearchParams({q: query, ...(area && {in: area})}).toString()}`;
}
