import type {Element, ElementContent} from 'hast';
import {element, slot, text} from './compilation.ts';

type Shape = (node: Element, isBlock: boolean) => ElementContent | ElementContent[];

/** Elements whose markup differs from the way that they are written. */
export const SHAPES = new Map<string, Shape>([
  ['Anchor', anchor],
  ['Card', card],
  [
    'Heading',
    ({props: {as, ...props} = {}, children}) =>
      element(typeof as === 'string' ? as : 'h2', props, unwrapParagraphs(children)),
  ],
  ['Picture', picture],
  ['TabItem', tabItem],
  ['Details', details],
  ['details', details],
  ['pre', (node) => ({...node, children: unwrapParagraphs(node.children)})],
  ['summary', (node) => ({...node, children: unwrapParagraphs(node.children)})],
  ['table', table],
]);

function isElement<Name extends string>(
  node: ElementContent,
  tagName: Name,
): node is Element & {tagName: Name} {
  return node.type === 'element' && node.tagName === tagName;
}

function unwrapParagraphs(nodes: ElementContent[]): ElementContent[] {
  return nodes.flatMap((node, index) => {
    if (!isElement(node, 'p')) return [node];
    return index > 0 ? [element('br'), element('br'), ...node.children] : node.children;
  });
}

/** Its name and title are for objects.inv. */
function anchor({props: {id, name, title} = {}}: Element): Element {
  return element('span', {id, className: 'link-target', 'data-name': name, 'data-title': title});
}

/** The first paragraph is the card's title. */
function card(node: Element): Element {
  const [first, ...rest] = node.children;
  if (!first) return node;
  const title = isElement(first, 'p') ? first.children : [first];
  return {...node, children: [slot('title', title), ...rest]};
}

function tabItem(node: Element): Element {
  const {label, ...props} = node.props ?? {};
  if (props.$props !== undefined) return node;
  const words = label ?? props.value;
  const parts = (typeof words === 'object' ? '' : String(words))
    .split(/`([^`]+)`/)
    .map((part, index) => (index % 2 ? element('code', {}, [text(part)]) : text(part)));
  return element('TabItem', props, [slot('label', [element('span', {}, parts)]), ...node.children]);
}

/** Without a blank line after it, a summary is read as the start of the first paragraph. */
function details(node: Element): Element {
  const {summary, ...props} = node.props ?? {};
  if (node.tagName === 'Details' && props.$props !== undefined) return node;
  const isSummary = (child: ElementContent) => isElement(child, 'summary');
  const children = node.children.flatMap((child) =>
    isElement(child, 'p') && child.children.some(isSummary)
      ? [
          ...child.children.filter(isSummary),
          {...child, children: child.children.filter((part) => !isSummary(part))},
        ]
      : child,
  );
  const given = typeof summary === 'string' ? [element('summary', {}, [text(summary)])] : [];
  return element('details', props, [...given, ...children]);
}

/** Browsers put loose rows in a `<tbody>`, and React must find the same. */
function table(node: Element): Element {
  const children: ElementContent[] = [];
  let body: Element | undefined;
  for (const child of node.children) {
    if (isElement(child, 'tr')) {
      if (!body) children.push((body = element('tbody')));
      body.children.push(child);
    } else if (child.type !== 'text' || child.value.trim()) {
      body = undefined;
      children.push(child);
    }
  }
  return {...node, children};
}

function picture(node: Element, isBlock: boolean): ElementContent | ElementContent[] {
  const {width, height, scale, align} = node.props ?? {};
  const factor = typeof scale === 'number' ? scale / 100 : 1;
  const scaled = (size: unknown) => {
    const [, amount, unit] = /^\s*([\d.]+)\s*([a-z%]*)\s*$/.exec(String(size)) ?? [];
    return amount && `${Number(amount) * factor}${unit || 'px'}`;
  };
  const [shownWidth, shownHeight] = [scaled(width), scaled(height)];
  const style = {
    ...(shownWidth && {width: shownWidth}),
    ...(shownHeight && {height: shownHeight, width: shownWidth ?? 'auto', objectFit: 'contain'}),
    ...(!shownWidth && !shownHeight && factor !== 1 && {zoom: factor}),
  };

  const resize = (child: ElementContent): ElementContent => {
    if (child.type !== 'element') return child;
    if (child.tagName === 'img') return {...child, props: {...child.props, style}};
    return {...child, children: child.children.map(resize)};
  };
  const children = unwrapParagraphs(node.children).map(resize);
  const side = align === 'left' || align === 'right' ? ` picture-${align}` : '';
  return isBlock ? element('p', {className: `picture${side}`}, children) : children;
}
