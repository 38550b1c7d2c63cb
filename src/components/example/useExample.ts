import {useLocation} from '@docusaurus/router';
import {useCallback, useState} from 'react';
import {pack, unpack, type LinkFormat, type LinkProblem} from './link.ts';

/** What the frame around an example needs in order to share and reset it. */
export interface Sharing {
  name: string;
  attach: (frame: HTMLElement | null) => void;
  /** The query string that opens this example, and no other, as it is now. */
  query: string;
  problem: LinkProblem | undefined;
  isChanged: boolean;
  reset: () => void;
}

function parameterOf(frame: HTMLElement, name: string): string {
  const position = Array.from(document.querySelectorAll(`[data-example="${name}"]`)).indexOf(frame);
  return position > 0 ? `${name}${position + 1}` : name;
}

/** Goes round the router, which would treat each keystroke as a visit to a page. */
function keepInAddress(parameter: string, value: string | undefined) {
  const url = new URL(window.location.href);
  if (value === undefined) url.searchParams.delete(parameter);
  else url.searchParams.set(parameter, value);
  window.history.replaceState(window.history.state, '', url);
}

/** The state of an example. It starts as the page wrote it, and changes are kept in the address. */
export function useExample<State>(format: LinkFormat<State>, original: State) {
  const [changed, setChanged] = useState<State>();
  const [problem, setProblem] = useState<LinkProblem>();
  const [parameter, setParameter] = useState(format.name);
  const {search} = useLocation();

  // This runs after hydration, so the first render matches the static HTML whatever the link says.
  const attach = useCallback(
    (frame: HTMLElement | null) => {
      if (!frame) return;
      const own = parameterOf(frame, format.name);
      setParameter(own);
      const query = new URLSearchParams(search);
      const packed = query.get(own);
      if (packed === null) return;

      const cells = unpack(packed);
      const shared = typeof cells === 'string' ? undefined : format.read(cells);
      setChanged(shared);
      setProblem(typeof cells === 'string' ? cells : shared === undefined ? 'damaged' : undefined);
      if (!window.location.hash) frame.scrollIntoView();
    },
    [format, search],
  );

  const packed = (state: State) => pack(format.write(state));
  const differs = (state: State) => packed(state) !== packed(original);

  function setState(state: State) {
    setChanged(state);
    setProblem(undefined);
    keepInAddress(parameter, differs(state) ? packed(state) : undefined);
  }

  const state = changed ?? original;
  const sharing: Sharing = {
    name: format.name,
    attach,
    query: new URLSearchParams({[parameter]: packed(state)}).toString(),
    problem,
    isChanged: differs(state) || problem !== undefined,
    reset: () => setState(original),
  };
  return [state, setState, sharing] as const;
}
