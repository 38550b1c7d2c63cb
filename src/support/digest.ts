import {hash} from 'node:crypto';

/** Import records and the addresses of pictures hold these, so the method must never change. */
export function digestOf(content: Uint8Array | string): string {
  return hash('sha256', content).slice(0, 16);
}
