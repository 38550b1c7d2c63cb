import {useLocation} from '@docusaurus/router';
import useIsBrowser from '@docusaurus/useIsBrowser';
import {useEffect} from 'react';

/** Opens the spoilers and tabs that hide the address's `#anchor`, and scrolls to it. */
export function useRevealedTarget(): void {
  const location = useLocation();
  const isHydrated = useIsBrowser();
  useEffect(() => {
    const target = isHydrated ? elementAt(location.hash) : null;
    if (!target?.closest('details, [role="tabpanel"]')) return;
    // Waits a frame, so as to have the last word over the tab that the reader chose last time.
    let frame = requestAnimationFrame(() => {
      for (let box: Element | null = target; box; box = box.parentElement) open(box);
      frame = requestAnimationFrame(() => target.scrollIntoView());
    });
    return () => cancelAnimationFrame(frame);
  }, [location, isHydrated]);
}

function elementAt(hash: string): Element | null {
  try {
    return document.getElementById(decodeURIComponent(hash.slice(1)));
  } catch {
    return null;
  }
}

function open(box: Element): void {
  if (box instanceof HTMLDetailsElement) box.open = true;
  if (!box.matches('[role="tabpanel"][hidden]')) return;
  const panels = box.parentElement?.querySelectorAll(':scope > [role="tabpanel"]') ?? [];
  const tabs = box.closest('.tabs-container')?.querySelectorAll<HTMLElement>('[role="tab"]');
  tabs?.[Array.from(panels).indexOf(box)]?.click();
}
