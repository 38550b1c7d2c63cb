import {isKnownIcon, unknownIconMessage} from '../../content/compiler/icons.ts';
import {collapseSpace, type Position} from '../rst/index.ts';
import type {Page} from '../convert/page.ts';
import {textDirective, type Phrasing} from '../mdx/builders.ts';
import type {Role} from './role.ts';

/** In a label, `&` marks the keyboard accelerator that follows it, and `&&` is an ampersand. */
const withoutAccelerators = (label: string) => label.replace(/&(&|(?=\S))/g, '$1');

export const guilabel: Role = ({value}) => textDirective('guilabel', withoutAccelerators(value));

export const menuselection: Role = ({value}) =>
  textDirective(
    'menu',
    withoutAccelerators(value).replace(
      /(\s?)-->(\s?)/g,
      (_, before: string, after: string) => `${before || ' '}>${after || ' '}`,
    ),
  );

export const kbd: Role = ({value}) => textDirective('kbd', value);

export const icon: Role = ({at, value}, page) => iconNamed(page, at, collapseSpace(value));

export function iconNamed(page: Page, at: Position, name: string): Phrasing {
  if (!isKnownIcon(name)) page.warn(at, unknownIconMessage(name), 'unknown-icon');
  return textDirective('icon', name);
}

/** `` :abbr:`AVCO (average cost)` `` */
export const abbr: Role = ({value}) => {
  const opening = /[)）]$/.test(value) ? value.search(/[(（]/) : -1;
  if (opening <= 0) return textDirective('abbr', value);
  return textDirective('abbr', value.slice(0, opening).trim(), value.slice(opening + 1, -1));
};
