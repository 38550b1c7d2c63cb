import path from 'node:path';
import {imageSize} from 'image-size';
import {resolveLink} from '../links.ts';
import {FILE_PROPS, isHtml} from '../mdx/references.ts';
import type {Compilation} from './compilation.ts';
import type {PageElement} from './compiled-page.ts';
import {publishedName} from './resources.ts';

type Props = PageElement[1];

/** An element's props, with what they point at as a published file or as a link to settle. */
export function withTargets(name: string, props: Props, compilation: Compilation): Props {
  if (name === 'a') return linkProps(props, compilation);
  if (name === 'img') return imageProps(props, compilation);
  if (!isHtml(name)) return props;
  const files = FILE_PROPS.flatMap((prop) => {
    const published = publishUrl(props[prop], compilation);
    return published ? [[prop, published.name + published.fragment] as const] : [];
  });
  return files.length > 0 ? {...props, $files: Object.fromEntries(files)} : props;
}

function linkProps({href, ...props}: Props, compilation: Compilation): Props {
  if (typeof href !== 'string') return props;
  const target = resolveLink(compilation.page.id, href, compilation.page.downloads);
  if (target.kind === 'file') {
    const file = publish(target.file, compilation)?.name;
    if (file) return {...props, file, download: path.posix.basename(target.file)};
  }
  const isStatic = target.kind === 'address' && compilation.read(`static${target.address}`);
  if (isStatic) return {...props, href: `pathname://${href}`};
  return {...props, ...(target.kind === 'external' ? {href} : {$link: href})};
}

/** With the picture's size, so that the page does not shift as it loads. */
function imageProps(given: Props, compilation: Compilation): Props {
  const {src, ...props} = given;
  const published = publishUrl(src, compilation);
  if (!published) return given;
  const isSized = 'width' in props || 'height' in props;
  return {
    ...(!isSized && sizeOf(published.bytes)),
    ...props,
    file: published.name + published.fragment,
  };
}

export function publishUrl(url: unknown, compilation: Compilation) {
  const target = typeof url === 'string' ? resolveLink(compilation.page.id, url) : undefined;
  if (target?.kind === 'address')
    return publish(`static${target.address}`, compilation, target.anchor);
  return target?.kind === 'file' ? publish(target.file, compilation, target.anchor) : undefined;
}

function publish(file: string, {read, media}: Compilation, anchor?: string) {
  const resource = read(file);
  if (!resource) return undefined;
  const name = publishedName(file, resource.digest);
  media[name] = file;
  return {name, bytes: resource.bytes, fragment: anchor ? `#${encodeURI(anchor)}` : ''};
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
