import path from 'node:path';
import type {Element} from 'hast';
import {imageSize} from 'image-size';
import {addressOf} from '../addresses.ts';
import {resolveLink} from '../links.ts';
import type {Compilation} from './compilation.ts';
import type {PageElement} from './compiled-page.ts';
import {publishedName} from './resources.ts';

type Props = PageElement[1];

/** The props of an `<a>`, with its target as an address on the site or as a published file. */
export function linkProps(node: Element, {href, ...props}: Props, compilation: Compilation): Props {
  if (typeof href !== 'string') return props;
  const target = resolveLink(compilation.page.id, href);
  if (target.kind === 'page') {
    const {line = 1, column = 1} = node.position?.start ?? {};
    compilation.links.push({to: target.id, anchor: target.anchor, line, column});
    const address = href.startsWith('#') ? '' : addressOf(target.id);
    return {...props, href: encodeURI(address + (target.anchor ? `#${target.anchor}` : ''))};
  }
  if (target.kind === 'file') {
    const file = publish(node, target.file, compilation)?.name ?? '';
    return {...props, file, download: path.posix.basename(target.file)};
  }
  const isStatic = target.kind === 'address' && compilation.read(`static${target.address}`);
  return {...props, href: isStatic ? `pathname://${href}` : href};
}

/** The props of an `<img>`, with its size, so that the page does not shift as it loads. */
export function imageProps(node: Element, {src, ...props}: Props, compilation: Compilation): Props {
  if (typeof src !== 'string') return props;
  const target = resolveLink(compilation.page.id, src);
  if (target.kind !== 'file' && target.kind !== 'address') return {...props, src};
  const file = target.kind === 'file' ? target.file : `static${target.address}`;
  const published = publish(node, file, compilation);
  const isSized = 'width' in props || 'height' in props;
  const size = published && !isSized && sizeOf(published.bytes);
  return {...size, ...props, file: published?.name ?? ''};
}

function publish(node: Element, file: string, {read, media, report}: Compilation) {
  const resource = read(file);
  if (!resource) {
    const remedy = path.posix.extname(file)
      ? 'add it, or correct the path, which must stay inside the content folder'
      : 'to link to a page, add .mdx';
    report(node, 'missing-file', `no file "${file}"; ${remedy}`);
    return undefined;
  }
  const name = publishedName(file, resource.digest);
  media[name] = file;
  return {name, bytes: resource.bytes};
}

function sizeOf(bytes: Uint8Array): {width: number; height: number} | undefined {
  try {
    const {width, height, orientation = 1} = imageSize(bytes);
    const isOnItsSide = orientation > 4;
    return isOnItsSide ? {width: height, height: width} : {width, height};
  } catch {
    return undefined; // Browsers show some pictures that we cannot measure.
  }
}
