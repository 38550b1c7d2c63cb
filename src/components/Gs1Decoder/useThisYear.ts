import {useSyncExternalStore} from 'react';

const neverChanges = () => () => undefined;
const currentYear = () => new Date().getFullYear();

/** The year that the static HTML was built with, which the decoder leaves in `data-gs1-year`. */
function yearOfBuild(): number {
  const marked =
    typeof document === 'undefined' ? null : document.querySelector<HTMLElement>('[data-gs1-year]');
  return marked ? Number(marked.dataset.gs1Year) : currentYear();
}

/** The reader's year, except while hydrating a page that may have been built in an earlier one. */
export const useThisYear = (): number =>
  useSyncExternalStore(neverChanges, currentYear, yearOfBuild);
