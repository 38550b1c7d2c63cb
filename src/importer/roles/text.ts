import {toKatex} from '../directives/math.ts';
import {emphasis, inlineCode, inlineElement, link, strong, text} from '../mdx/builders.ts';
import {splitTarget, type Role} from './role.ts';

export const plain: Role = ({value}) => text(value);
export const italic: Role = ({value}) => emphasis(text(value));
export const bold: Role = ({value}) => strong(text(value));
export const literal: Role = ({value}) => inlineCode(value);
export const math: Role = ({raw}) => ({type: 'inlineMath', value: toKatex(raw)});

export function inElement(name: string): Role {
  return ({value}) => (value.trim() ? inlineElement(name, {}, [text(value)]) : text(value));
}

/** Code in which `{name}` marks a part for the reader to fill in. */
export const sample: Role = ({value}) => {
  const parts = value.split(/(?<!\\)\{([^{}]+)\}/).map((part) => part.replace(/\\([{}\\])/g, '$1'));
  if (parts.length === 1) return inlineCode(parts.join(''));
  const children = parts.map((part, index) =>
    index % 2 ? inlineElement('var', {}, [text(part)]) : text(part),
  );
  return inlineElement('code', {}, children);
};

/** An entry for the index shows only its text: the site's search takes the index's place. */
export const indexEntry: Role = ({raw}) => {
  const {title, target} = splitTarget(raw);
  return text(title ?? target.replace(/^!/, ''));
};

/** `` :pep:`8` `` and `` :rfc:`2822#section-3` `` */
function standard(series: string, address: (number: string) => string): Role {
  return ({at, raw}, page) => {
    const {title, target} = splitTarget(raw);
    const [, number, fragment = ''] = /^(\d+)(#.*)?$/.exec(target) ?? [];
    const label = strong(text(title ?? `${series} ${target}`));
    if (number) return link(address(number) + fragment, [label]);
    page.warn(at, `"${target}" is not a ${series} number; give its digits alone`, 'bad-role');
    return label;
  };
}

export const pep = standard(
  'PEP',
  (number) => `https://peps.python.org/pep-${number.padStart(4, '0')}/`,
);
export const rfc = standard(
  'RFC',
  (number) => `https://datatracker.ietf.org/doc/html/rfc${number}.html`,
);
