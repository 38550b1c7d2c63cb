import {isUtf8} from 'node:buffer';
import {decodeText} from '../../support/decode.ts';
import {digestOf} from '../../support/digest.ts';

/** What one side has in a file. */
export interface Version {
  /** Of the text, if there is one: Git on Windows changes line ends, which is no edit. */
  readonly digest: string;
  /** Pictures and the like have none, and nor has a base whose copy is lost. */
  readonly text?: string;
  readonly bytes: () => Buffer;
}

/** Versions by path in the content folder. */
export type Tree = Map<string, Version>;

/** By its name alone. Markdown that comes from upstream is a download, as `Tracked` knows. */
export const isPage = (name: string) => /^docs\/.*\.mdx?$/.test(name);

export function isSame(a: Version | undefined, b: Version | undefined): boolean {
  return a === b || a?.digest === b?.digest;
}

export function versionOfText(text: string): Version {
  return {text, digest: digestOf(text), bytes: () => Buffer.from(text)};
}

/** Reads no sooner than it must, and holds no picture in memory. */
export function versionOfFile(name: string, bytes: () => Buffer): Version {
  let known: Omit<Version, 'bytes'> | undefined;
  const read = (): Omit<Version, 'bytes'> => {
    const content = bytes();
    const isText = isPage(name) || name.endsWith('.po') || isPlainText(name, content);
    return isText ? versionOfText(decodeText(content).text) : {digest: digestOf(content)};
  };
  return {
    bytes,
    get digest() {
      return (known ??= read()).digest;
    },
    get text() {
      return (known ??= read()).text;
    },
  };
}

/** Nobody merges a drawing or a dump of data by lines. */
function isPlainText(name: string, content: Buffer): boolean {
  return content.length < 1e6 && !name.endsWith('.svg') && !content.includes(0) && isUtf8(content);
}

/** A version that is known by its digest alone. */
export function versionOfDigest(digest: string): Version {
  return {digest, bytes: () => Buffer.alloc(0)};
}

/** Another text, with the line ends that the version has. */
export function withText(version: Version, text: string): Version {
  if (text === version.text) return version;
  const lineEnd = version.bytes().includes('\r\n') ? '\r\n' : '\n';
  return {...versionOfText(text), bytes: () => Buffer.from(text.replaceAll('\n', lineEnd))};
}
