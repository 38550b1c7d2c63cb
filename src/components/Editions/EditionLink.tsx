import {useActiveDocContext} from '@docusaurus/plugin-content-docs/client';
import {useLocation} from '@docusaurus/router';
import {useState, type ComponentProps, type MouseEvent, type ReactNode} from 'react';
import {counterpartOf, type Crossing} from './counterpart.ts';
import {
  ADDRESS_BOOK,
  compareVersions,
  hreflangsOf,
  type AddressBook,
  type PublishedEdition,
} from '../../support/edition.ts';
import {urlOf, useAddress} from './useEditions.ts';

/** In the query of a page that stands in for one which its edition lacks. */
export const STAND_IN = 'nearest';

interface Props extends ComponentProps<'a'> {
  from: PublishedEdition;
  to: PublishedEdition;
}

/**
 * A link to the current page in another edition. It leads somewhere safe from the start, and to
 * the exact place once the reader reaches for it and both editions' address books have loaded.
 */
export default function EditionLink({from, to, ...props}: Props): ReactNode {
  const address = useAddress();
  const {search, hash} = useLocation();
  const isPage = useActiveDocContext(undefined).activeDoc !== undefined;
  const [crossing, setCrossing] = useState<Crossing>();

  const hasTwin = isPage && to.version === from.version && !to.lacks.includes(address);
  const safeUrl = hasTwin ? urlOf(to, address) : to.baseUrl;
  const exactUrl = (across: Crossing) => {
    const found = counterpartOf({address, anchor: anchorIn(hash)}, across);
    const query = found.isParent ? `?${STAND_IN}` : withoutStandIn(search);
    return urlOf(to, found.address) + query + (found.anchor ? `#${encodeURI(found.anchor)}` : '');
  };

  const prepare = () => void loadCrossing(from, to).then(setCrossing);
  const onClick = (event: MouseEvent) => {
    if (crossing || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    void loadCrossing(from, to).then((loaded) =>
      location.assign(loaded ? exactUrl(loaded) : safeUrl),
    );
  };
  return (
    <a
      {...props}
      href={crossing ? exactUrl(crossing) : safeUrl}
      hrefLang={hreflangsOf(to.locale)[0]}
      onPointerEnter={prepare}
      onFocus={prepare}
      onClick={onClick}
    />
  );
}

function withoutStandIn(search: string): string {
  const query = new URLSearchParams(search);
  query.delete(STAND_IN);
  return query.toString().replace(/^./, '?$&');
}

function anchorIn(hash: string): string | undefined {
  try {
    return decodeURI(hash.slice(1)) || undefined;
  } catch {
    return undefined;
  }
}

async function loadCrossing(
  source: PublishedEdition,
  target: PublishedEdition,
): Promise<Crossing | undefined> {
  const [from, to] = await Promise.all([loadBook(source), loadBook(target)]);
  return from && to && {from, to, isToOlder: compareVersions(target.version, source.version) < 0};
}

const books = new Map<string, Promise<AddressBook | undefined>>();

/** Each is fetched once, and again if that failed. */
function loadBook({baseUrl}: PublishedEdition): Promise<AddressBook | undefined> {
  const book =
    books.get(baseUrl) ??
    fetch(baseUrl + ADDRESS_BOOK)
      .then((response) => (response.ok ? response.json() : Promise.reject(new Error(response.url))))
      .then(
        (loaded: AddressBook) => loaded,
        () => void books.delete(baseUrl),
      );
  books.set(baseUrl, book);
  return book;
}
