import type {PageRule} from '../checks/rule.ts';
import {ELEMENTS, placeOf} from '../mdx/document.ts';
import {propsOf} from '../plain-data.ts';

const MESSAGE =
  "this runs script in each reader's browser; remove it, or put it in `backticks` to show it";

export const script: PageRule = (page) =>
  page
    .all(...ELEMENTS)
    .filter(
      (element) =>
        element.name === 'script' ||
        Object.keys(propsOf(element)).some((prop) => /^srcdoc$/i.test(prop)),
    )
    .map((element) => ({...placeOf(element), message: MESSAGE}));
