import {translate} from '@docusaurus/Translate';
import type {AdmonitionKind} from '../../content/vocabulary.ts';

interface Kind {
  name: (number?: number) => string;
  /** An outline, on a square of 24. */
  icon: string;
}

const CIRCLE = 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18';

export const KINDS: Record<AdmonitionKind, Kind> = {
  note: {
    name: () => translate({id: 'odooDocs.admonition.note', message: 'Note'}),
    icon: `${CIRCLE}M12 11v5M12 8v.1`,
  },
  info: {
    name: () => translate({id: 'odooDocs.admonition.info', message: 'Info'}),
    icon: `${CIRCLE}M12 11v5M12 8v.1`,
  },
  tip: {
    name: () => translate({id: 'odooDocs.admonition.tip', message: 'Tip'}),
    icon: 'M9 17c0-3-3-4-3-8a6 6 0 0 1 12 0c0 4-3 5-3 8zM10 21h4',
  },
  important: {
    name: () => translate({id: 'odooDocs.admonition.important', message: 'Important'}),
    icon: 'M5 21V4h14l-3 5 3 5H5',
  },
  warning: {
    name: () => translate({id: 'odooDocs.admonition.warning', message: 'Warning'}),
    icon: 'M12 3 2 20h20zM12 10v4M12 17v.1',
  },
  caution: {
    name: () => translate({id: 'odooDocs.admonition.caution', message: 'Caution'}),
    icon: 'M12 2 2 12l10 10 10-10zM12 8v5M12 16v.1',
  },
  danger: {
    name: () => translate({id: 'odooDocs.admonition.danger', message: 'Danger'}),
    icon: 'M8 3 3 8v8l5 5h8l5-5V8l-5-5zM9 9l6 6M15 9l-6 6',
  },
  seealso: {
    name: () => translate({id: 'odooDocs.admonition.seealso', message: 'See also'}),
    icon: `${CIRCLE}M8 12h8M13 9l3 3-3 3`,
  },
  example: {
    name: () => translate({id: 'odooDocs.admonition.example', message: 'Example'}),
    icon: 'M8 3h8M10 3v6L4 21h16L14 9V3M7 15h10',
  },
  exercise: {
    name: (number = 1) =>
      translate({id: 'odooDocs.admonition.exercise', message: 'Exercise {number}'}, {number}),
    icon: 'M4 20l1-5L16 4l4 4L9 19zM13 7l4 4',
  },
};
