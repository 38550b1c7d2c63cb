// bwip-js is large: import this module lazily, and only these two of its encoders.
import {code128, datamatrix, drawingSVG} from 'bwip-js/browser';
import {joinFields, type Field} from './decode.ts';

export interface Drawing {
  svg: string;
  width: number;
  height: number;
}

export interface Symbols {
  /** Missing when the fields are more than one such symbol may hold. */
  gs1128: Drawing | undefined;
  dataMatrix: Drawing;
}

const GS1_128_CAPACITY = 48;

/** How bwip-js spells FNC1. No GS1 value can hold a `^`, so none can be mistaken for it. */
const FNC1 = '^FNC1';

function measured(svg: string): Drawing {
  const [, width, height] = /viewBox="0 0 (\d+) (\d+)"/.exec(svg) ?? [];
  return {svg, width: Number(width), height: Number(height)};
}

/**
 * Draws the fields, black on white and with the margins that scanners need. A leading FNC1 is what
 * makes each a GS1 symbol; bwip-js's own GS1 encoders would refuse a lot without its GTIN.
 */
export function drawSymbols(fields: readonly Field[]): Symbols {
  const common = {text: FNC1 + joinFields(fields, FNC1), parsefnc: true, backgroundcolor: 'FFFFFF'};
  const bars = {
    ...common,
    bcid: 'code128',
    scale: 2,
    height: 14,
    paddingwidth: 12,
    paddingheight: 6,
  };
  const dots = {...common, bcid: 'datamatrix', scale: 2, paddingwidth: 6, paddingheight: 6};
  const fits = joinFields(fields, '#').length <= GS1_128_CAPACITY;
  return {
    gs1128: fits ? measured(code128(bars, drawingSVG())) : undefined,
    dataMatrix: measured(datamatrix(dots, drawingSVG())),
  };
}
