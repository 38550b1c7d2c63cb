import type {Viz} from '@viz-js/viz';
import type {Element} from 'hast';
import {element} from './compilation.ts';

let draw: ((dot: string) => Element | undefined) | undefined;

/** Graphviz is slow to load and few pages need it: call this before compiling one that does. */
export async function loadGraphviz(): Promise<void> {
  if (draw) return;
  const [{instance}, {cleanSvg}] = await Promise.all([import('@viz-js/viz'), import('./svg.ts')]);
  const viz = await instance();
  draw = (dot) => {
    const svg = render(viz, dot);
    return svg === undefined ? undefined : cleanSvg(svg);
  };
}

/** The drawing, or nothing if Graphviz rejects the source. */
export function diagram(dot: string, description: string | undefined): Element | undefined {
  const svg = draw?.(dot);
  return svg && element('Diagram', {description}, [svg]);
}

function render(viz: Viz, dot: string): string | undefined {
  const font = {fontname: 'Helvetica', fontsize: 11};
  try {
    return viz.render(dot, {
      format: 'svg_inline',
      graphAttributes: {...font, bgcolor: 'transparent'},
      nodeAttributes: {...font, shape: 'box', style: 'rounded', margin: '0.18,0.1'},
      edgeAttributes: {...font, fontsize: 10, arrowsize: 0.7},
    }).output;
  } catch {
    return undefined;
  }
}
