import {collapseSpace, textOf, type DirectiveShape} from '../rst/index.ts';
import {comment, plainCode} from '../mdx/builders.ts';
import {findRole} from '../roles/index.ts';
import {plain} from '../roles/text.ts';
import {classedRole, colourOf} from './classes.ts';
import {defineDirective} from './directive.ts';
import {rawInline} from './raw.ts';

/** `.. role:: name` or `.. role:: name(base)` */
export const role = defineDirective({
  argument: 'required',
  options: ['class', 'format', 'language'],
  run: ({page, at, value, options}) => {
    const [, name, base] =
      /^([\p{L}\p{N}][\p{L}\p{N}_.+:-]*) ?(?:\( ?(\S+?) ?\))?$/u.exec(value.toLowerCase()) ?? [];
    const inherited = base === undefined ? plain : findRole(page, base);
    if (name && base === 'raw') {
      page.scope.roles.set(name, (node) =>
        rawInline(page, node.at, options.get('format') ?? '', node.raw),
      );
    } else if (name && inherited && /\p{L}/u.test(name)) {
      // One that is based on another has that one's look, unless it asks for more.
      const classes =
        options.get('class')?.split(/\s+/) ?? (base && !colourOf([name]) ? [] : [name]);
      page.scope.roles.set(name, classedRole(inherited, options.has('language') ? [] : classes));
    } else {
      page.warn(
        at,
        `"${value}" defines no role; write "name", or "name(base)" with a known base`,
        'bad-directive',
      );
    }
    return [];
  },
});

export const defaultRole = defineDirective({
  argument: 'optional',
  run: ({page, value}) => {
    page.scope.defaultRole = value.toLowerCase() || 'title-reference';
    return [];
  },
});

export const defaultDomain = defineDirective({
  argument: 'required',
  run: ({page, value}) => {
    page.scope.domain = value.toLowerCase();
    return [];
  },
});

export const title = defineDirective({
  argument: 'required',
  run: ({page, value}) => {
    page.frontMatter.title = value;
    return [];
  },
});

/** The site has a use for the description; other metadata is kept as a comment. */
export const meta = defineDirective({
  options: 'any',
  run: ({page, options, source}) => {
    const description = options.get('description');
    if (description) page.frontMatter.description = collapseSpace(description);
    return description && options.size === 1 ? [] : comment(textOf(source).trimEnd());
  },
});

/** Directives for a printed index or layout, kept as a comment. */
export const forOtherFormats = defineDirective({
  body: 'text',
  run: ({page, source, labels}) => {
    page.targets.keepWaiting(labels);
    return comment(textOf(source).trimEnd());
  },
});

export const substitutionOnly = (shape: DirectiveShape) =>
  defineDirective({
    ...shape,
    run: ({page, at, name, source}) => {
      page.warn(
        at,
        `"${name}" only defines a substitution; write ".. |name| ${name}::"`,
        'bad-directive',
      );
      return plainCode(textOf(source).trimEnd());
    },
  });
