import {
  collapseSpace,
  parseInline,
  textOf,
  UNSPACED,
  withoutLiteralMarker,
  type Inline,
  type Text,
} from '../../rst/index.ts';
import type {Page} from '../convert/page.ts';
import type {Catalogue} from './catalogues.ts';

export interface Coverage {
  messages: number;
  translated: number;
  repaired: number;
  rejected: number;
}

export class Translator {
  readonly coverage: Coverage = {messages: 0, translated: 0, repaired: 0, rejected: 0};
  constructor(
    private readonly page: Page,
    private readonly catalogue: Catalogue,
  ) {}
  translate(text: Text, nodes: Inline[]): Inline[] | undefined {
    return undefined;
  }
  translatePlain(value: string): string | undefined {
    return undefined;
  }
  isMostlyUntranslated(): boolean {
    return false;
  }
}
export function coverageOf(t: Translator[]): Coverage {
  return {messages: 0, translated: 0, repaired: 0, rejected: 0};
}
