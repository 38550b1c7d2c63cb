import type {Element} from 'hast';
import {fromHtml} from 'hast-util-from-html';
import {sanitize, type Schema} from 'hast-util-sanitize';

/** Shapes and text only: no script, link, style or outside picture. */
const DRAWING: Schema = {
  tagNames: ['svg', 'g', 'path', 'polygon', 'polyline', 'ellipse', 'text', 'tspan'],
  strip: ['script', 'style', 'title'],
  attributes: {
    '*': [
      ...['viewBox', 'width', 'height', 'transform', 'd', 'points'],
      ...['x', 'y', 'cx', 'cy', 'rx', 'ry', 'strokeWidth', 'strokeDashArray', 'fillOpacity'],
      ...['textAnchor', 'textDecoration', 'fontFamily', 'fontSize', 'fontStyle', 'fontWeight'],
      ['fill', /^#?\w+$/],
      ['stroke', /^#?\w+$/],
    ],
  },
};

export function cleanSvg(markup: string): Element | undefined {
  const svg = fromHtml(markup, {fragment: true}).children.find(({type}) => type === 'element');
  const clean = svg && sanitize(svg, DRAWING);
  return clean?.type === 'element' ? clean : undefined;
}
