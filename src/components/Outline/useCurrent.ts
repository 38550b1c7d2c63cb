import {useEffect, useState} from 'react';

/** How far below the navbar a place may be, and count as reached. */
const MARGIN = 40;

/** Which of `ids` the reader has scrolled to: the last that has passed the top of the window. */
export function useCurrent(ids: string[]): string | undefined {
  const [current, setCurrent] = useState<string>();
  useEffect(() => {
    const update = () => {
      const line = (document.querySelector('.navbar')?.clientHeight ?? 0) + MARGIN;
      const places = ids.flatMap((id) => {
        const box = document.getElementById(id)?.getClientRects()[0];
        return box && box.top < innerHeight ? {id, top: box.top} : [];
      });
      // The last sections of a page never come to the top. There, the address says which is meant.
      const isAtEnd = scrollY + innerHeight >= document.documentElement.scrollHeight - 2;
      const named = places.find(({id, top}) => top > 0 && `#${encodeURI(id)}` === location.hash);
      const reached = places.findLast(({top}) => top <= line);
      setCurrent(((isAtEnd ? (named ?? places.at(-1)) : reached) ?? places[0])?.id);
    };
    update();
    const listening = new AbortController();
    for (const event of ['scroll', 'resize', 'hashchange'])
      addEventListener(event, update, {passive: true, signal: listening.signal});
    return () => listening.abort();
  }, [ids]);
  return current;
}
