import {toString} from 'mdast-util-to-string';
import type {PageRule} from '../checks/rule.ts';
import {isKnownIcon, unknownIconMessage} from '../compiler/icons.ts';
import {placeOf} from '../mdx/document.ts';

export const unknownIcon: PageRule = (page) =>
  page
    .all('textDirective')
    .filter((node) => node.name === 'icon' && !isKnownIcon(toString(node)))
    .map((node) => ({...placeOf(node), message: unknownIconMessage(toString(node))}));
