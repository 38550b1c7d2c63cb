import path from 'node:path';

/** Docusaurus needs an address, so a site that has been given none has this one. */
export const NO_URL = 'http://localhost';

export interface Address {
  url?: string;
  baseUrl?: string;
}

/** Where a site is published, by the first of `sources` that says. A path in a URL is a base URL. */
export function addressFrom(...sources: Address[]): Required<Address> {
  const urls = sources.flatMap(({url}) => (url === undefined ? [] : new URL(url).origin));
  const baseUrls = sources.map(({url, baseUrl}) => baseUrl ?? (url && new URL(url).pathname));
  return {
    url: urls[0] ?? NO_URL,
    baseUrl: path.posix.join('/', baseUrls.find((baseUrl) => baseUrl !== undefined) ?? '', '/'),
  };
}

/** What a Docusaurus config says of the address, which must have both fields even if it is silent. */
export function addressIn({url, baseUrl}: Required<Address>): Address {
  if (url !== NO_URL) return {url, baseUrl};
  return baseUrl === '/' ? {} : {baseUrl};
}
