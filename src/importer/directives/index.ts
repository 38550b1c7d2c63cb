import {didYouMean} from '../../support/wording.ts';
import {collapseSpace, textOf, type Directive} from '../rst/index.ts';
import type {Page} from '../convert/page.ts';
import type {Flow} from '../mdx/builders.ts';
import type {Target} from '../references/targets.ts';
import * as admonitions from './admonitions.ts';
import {autodoc, pointToOdooFile} from './autodoc.ts';
import * as body from './body.ts';
import {numberCaption} from './captions.ts';
import {card, cards} from './cards.ts';
import {classed, rstClass, withClasses} from './classes.ts';
import {code, highlight, literalinclude, parsedLiteral} from './code.ts';
import {contents} from './contents.ts';
import {declareName, type Call, type DirectiveDefinition} from './directive.ts';
import {doctest} from './doctest.ts';
import {glossary} from './glossary.ts';
import {figure, graphviz, image, video} from './images.ts';
import {include} from './include.ts';
import {math} from './math.ts';
import {currentModule, describe, envvar, module, object, option, program} from './objects.ts';
import {ifconfig, only} from './only.ts';
import {raw} from './raw.ts';
import * as settings from './settings.ts';
import {csvTable, listTable, titledTable} from './tables.ts';
import {codeTab, tab, tabs} from './tabs.ts';
import {toctree} from './toctree.ts';

const OBJECTS =
  'function method classmethod staticmethod class exception attribute property data decorator decoratormethod';
const inDomains = (names: string) => names.replace(/\S+/g, '$& py:$& js:$&');

/** Each directive, under its names. */
const TABLE: [string, DirectiveDefinition][] = [
  ['note tip important warning caution danger seealso example exercise', admonitions.standard],
  ['hint', admonitions.titled('tip', 'Hint')],
  ['attention', admonitions.titled('important', 'Attention')],
  ['error', admonitions.titled('danger', 'Error')],
  ['admonition', admonitions.generic],
  ['topic sidebar', admonitions.aside],
  ['spoiler', admonitions.spoiler],
  ['versionadded', admonitions.versionNote('New in version')],
  ['versionchanged', admonitions.versionNote('Changed in version')],
  ['versionremoved', admonitions.versionNote('Removed in version')],
  ['deprecated', admonitions.versionNote('Deprecated since version')],
  ['rubric centered', body.rubric],
  ['epigraph highlights pull-quote', body.quotation],
  ['compound hlist acks header footer', body.transparent],
  ['line-block', body.lines],
  ['todo', body.todo],
  ['todolist sectionauthor moduleauthor codeauthor', body.hidden],
  ['container h:div', classed],
  ['rst-class cssclass', rstClass],
  ['only', only],
  ['ifconfig', ifconfig],
  ['include', include],
  ['raw', raw],
  ['code code-block sourcecode', code],
  ['literalinclude', literalinclude],
  ['parsed-literal productionlist', parsedLiteral],
  ['doctest testcode testoutput testsetup testcleanup', doctest],
  ['highlight', highlight],
  ['math', math],
  ['image', image],
  ['figure', figure],
  ['graphviz graph digraph', graphviz],
  ['youtube vimeo', video],
  ['table', titledTable],
  ['list-table', listTable],
  ['csv-table', csvTable],
  ['tabs switcher', tabs],
  ['tab group-tab case', tab],
  ['code-tab', codeTab],
  ['cards', cards],
  ['card', card],
  ['toctree', toctree],
  ['contents', contents],
  ['glossary', glossary],
  [inDomains(OBJECTS), object],
  [inDomains('module'), module],
  [inDomains('currentmodule'), currentModule],
  ['option cmdoption', option],
  ['program', program],
  ['envvar', envvar],
  ['describe object', describe],
  [
    'automodule autoclass autoexception autofunction autodecorator autodata automethod autoattribute autoproperty autofield automodel',
    autodoc,
  ],
  ['role', settings.role],
  ['default-role', settings.defaultRole],
  ['default-domain', settings.defaultDomain],
  ['title', settings.title],
  ['meta', settings.meta],
  ['index tabularcolumns sectnum section-numbering target-notes', settings.forOtherFormats],
  ['replace date', settings.substitutionOnly({body: 'text'})],
  [
    'unicode',
    settings.substitutionOnly({argument: 'required', options: ['trim', 'ltrim', 'rtrim']}),
  ],
];

const DIRECTIVES = new Map(
  TABLE.flatMap(([names, definition]) => names.split(' ').map((name) => [name, definition])),
);

export const shapeOf = (name: string) => DIRECTIVES.get(name);

export function runDirective(node: Directive, page: Page, labels: Target[]): Flow[] {
  const definition = DIRECTIVES.get(node.name);
  if (!definition) {
    const remedy = didYouMean(node.name, DIRECTIVES.keys(), 'check how it reads on the page');
    page.warn(
      node.at,
      `no directive "${node.name}", so its content is kept as it is; ${remedy}`,
      'unknown-directive',
    );
    return page.blocks(node.children);
  }
  const call: Call = {page, labels, value: collapseSpace(textOf(node.argument)), ...node};
  const pointer = pointToOdooFile(call);
  if (pointer) return pointer;
  const anchors = declareName(call);
  const classes = node.options.get('class')?.split(/\s+/) ?? [];
  const made = [definition.run(call)].flat();
  numberCaption(call, made);
  const result = withClasses(page, node.at, node.name === 'role' ? [] : classes, made);
  // What stands under a directive that takes no content has been reported, and is not to be lost.
  return [...anchors, ...result, ...(definition.body ? [] : page.blocks(node.children))];
}
