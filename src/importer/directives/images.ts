import {plainText} from '../../content/outline.ts';
import {isExternal} from '../../content/addresses.ts';
import {
  collapseSpace,
  linesAt,
  parseDestination,
  textOf,
  type Directive,
  type Position,
} from '../rst/index.ts';
import {entitle} from '../convert/parts.ts';
import {readIncluded, copyResource} from '../convert/files.ts';
import type {Page} from '../convert/page.ts';
import {
  element,
  figure as captioned,
  inlineElement,
  paragraph,
  text,
  type Flow,
  type Phrasing,
} from '../mdx/builders.ts';
import {hyperlink} from '../references/hyperlinks.ts';
import {COMMON, defineDirective} from './directive.ts';

const IMAGE_OPTIONS = [...COMMON, 'alt', 'align', 'width', 'height', 'scale', 'target', 'loading'];

/** A picture from the checkout or the web. One that cannot be shown leaves its description. */
export function picture(page: Page, at: Position, source: string, alt: string): Phrasing {
  const isEmbedded = /^data:image\/(png|gif|jpeg|webp);/.test(source);
  if (isEmbedded || (/^https?:\/\//i.test(source) && URL.canParse(source)))
    return {type: 'image', url: source, alt};
  if (isExternal(source)) {
    page.warn(
      at,
      `the picture "${source.slice(0, 60)}" was dropped; give a file or an https address`,
      'unsafe-link',
    );
    return text(alt);
  }
  const url = copyResource(page, at, source);
  return url ? {type: 'image', url, alt} : text(alt || source);
}

export function pictureOf(
  page: Page,
  {at, argument, options}: Directive,
  defaultAlt = '',
): Phrasing {
  const source = argument
    .map((line) => line.text.trim())
    .join('')
    .replaceAll('\\ ', ' ');
  const alt = page.translatePlain(collapseSpace(options.get('alt') ?? defaultAlt));
  const image = picture(page, at, source, alt);
  const align = options.get('align');
  const size = {
    width: length(options.get('width')),
    height: length(options.get('height')),
    scale: parseInt(options.get('scale') ?? '') > 0 && parseInt(options.get('scale') ?? ''),
    align: (align === 'left' || align === 'right') && align,
  };
  const isSized = image.type === 'image' && Object.values(size).some(Boolean);
  const shown = isSized ? inlineElement('Picture', size, [image]) : image;
  const target = options.get('target');
  return target ? hyperlink(page, at, parseDestination(target), [shown]) : shown;
}

function length(written = ''): string | undefined {
  const [, amount, unit] = /^(\d+(?:\.\d+)?) *(%|px|r?em|ex|in|cm|mm|pt|pc)?$/.exec(written) ?? [];
  return amount && amount + (unit ?? 'px');
}

export const image = defineDirective({
  argument: 'required',
  options: IMAGE_OPTIONS,
  run: (call) => paragraph([pictureOf(call.page, call)]),
});

export const figure = defineDirective({
  argument: 'required',
  options: [...IMAGE_OPTIONS, 'figwidth', 'figclass'],
  body: 'blocks',
  run: (call) => {
    const shown = paragraph([pictureOf(call.page, call)]);
    const caption = call.page.blocks(call.children);
    if (caption[0]?.type === 'paragraph') entitle(call.labels, caption[0].children);
    return caption.length > 0 ? captioned([shown], caption) : shown;
  },
});

/** `graphviz` holds a whole graph, or names its file; `graph` and `digraph` hold its statements. */
export const graphviz = defineDirective({
  argument: 'optional',
  options: [...COMMON, 'alt', 'align', 'caption', 'layout'],
  body: 'text',
  run: ({page, at, name, value, content, options}) => {
    const written =
      name === 'graphviz' ? textOf(content) : `${name} ${value} {\n${textOf(content)}\n}`;
    const dot = written || readIncluded(page, at, value)?.text.trimEnd();
    if (!dot) return [];
    const caption = paragraph(page.inline(linesAt(options.get('caption') ?? '', at)));
    const alt = collapseSpace(options.get('alt') ?? plainText(caption)).replace(/["'`\\]/g, '’');
    const diagram: Flow = {
      type: 'code',
      lang: 'graphviz',
      meta: alt ? `alt="${alt}"` : undefined,
      value: dot,
    };
    return caption.children.length > 0 ? captioned([diagram], [caption]) : diagram;
  },
});

export const video = defineDirective({
  argument: 'required',
  options: 'any',
  run: ({page, at, name, value}) => {
    if (/^[\w-]+$/.test(value)) return element('Video', {[name]: value});
    page.warn(
      at,
      `"${value}" is not the id of a video; give the id alone, not an address`,
      'bad-directive',
    );
    return paragraph([text(value)]);
  },
});
