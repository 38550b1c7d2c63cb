import type {PageRule, RuleTable, SiteRule} from './rule.ts';
import {brokenAnchor} from '../rules/broken-anchor.ts';
import {brokenExcerpt} from '../rules/broken-excerpt.ts';
import {brokenLink} from '../rules/broken-link.ts';
import {category} from '../rules/category.ts';
import {codeFence} from '../rules/code-fence.ts';
import {componentNesting} from '../rules/component-nesting.ts';
import {conflict} from '../rules/conflict.ts';
import {conflictMarker} from '../rules/conflict-marker.ts';
import {deadRedirect} from '../rules/dead-redirect.ts';
import {duplicateAnchor} from '../rules/duplicate-anchor.ts';
import {duplicateRedirect} from '../rules/duplicate-redirect.ts';
import {encoding} from '../rules/encoding.ts';
import {frontMatter} from '../rules/front-matter.ts';
import {headingLevel} from '../rules/heading-level.ts';
import {htmlElement} from '../rules/html-element.ts';
import {invalidProp} from '../rules/invalid-prop.ts';
import {javascript} from '../rules/javascript.ts';
import {lineLength} from '../rules/line-length.ts';
import {mdxSyntax} from '../rules/mdx-syntax.ts';
import {missingFile} from '../rules/missing-file.ts';
import {orphanPage} from '../rules/orphan-page.ts';
import {pageName} from '../rules/page-name.ts';
import {pageTitle} from '../rules/page-title.ts';
import {pagination} from '../rules/pagination.ts';
import {pictureAlt} from '../rules/picture-alt.ts';
import {pictureSize} from '../rules/picture-size.ts';
import {redirectLoop} from '../rules/redirect-loop.ts';
import {redirectSyntax} from '../rules/redirect-syntax.ts';
import {removedPage} from '../rules/removed-page.ts';
import {resourceFolder} from '../rules/resource-folder.ts';
import {resourceName} from '../rules/resource-name.ts';
import {rstHabit} from '../rules/rst-habit.ts';
import {script} from '../rules/script.ts';
import {shadowedRedirect} from '../rules/shadowed-redirect.ts';
import {thesaurusSyntax} from '../rules/thesaurus-syntax.ts';
import {toctreeEntry} from '../rules/toctree-entry.ts';
import {unclosedDirective} from '../rules/unclosed-directive.ts';
import {unknownComponent} from '../rules/unknown-component.ts';
import {unknownDirective} from '../rules/unknown-directive.ts';
import {unknownIcon} from '../rules/unknown-icon.ts';
import {unusedFile} from '../rules/unused-file.ts';

export const PAGE_RULES: RuleTable<PageRule> = {
  'conflict-marker': ['fatal', conflictMarker],
  'mdx-syntax': ['fatal', mdxSyntax],
  javascript: ['fatal', javascript],
  'front-matter': ['fatal', frontMatter],
  'unknown-directive': ['fatal', unknownDirective],
  'unclosed-directive': ['error', unclosedDirective],
  'code-fence': ['error', codeFence],
  'unknown-component': ['fatal', unknownComponent],
  'invalid-prop': ['fatal', invalidProp],
  'component-nesting': ['fatal', componentNesting],
  'html-element': ['fatal', htmlElement],
  'duplicate-anchor': ['error', duplicateAnchor],
  script: ['warning', script],
  encoding: ['warning', encoding],
  'page-title': ['warning', pageTitle],
  'heading-level': ['warning', headingLevel],
  'picture-alt': ['warning', pictureAlt],
  'unknown-icon': ['warning', unknownIcon],
  'rst-habit': ['warning', rstHabit],
  'line-length': ['warning', lineLength],
};

export const SITE_RULES: RuleTable<SiteRule> = {
  'page-name': ['fatal', pageName],
  'broken-link': ['fatal', brokenLink],
  'broken-anchor': ['fatal', brokenAnchor],
  'missing-file': ['fatal', missingFile],
  'broken-excerpt': ['fatal', brokenExcerpt],
  category: ['fatal', category],
  pagination: ['fatal', pagination],
  'toctree-entry': ['error', toctreeEntry],
  'redirect-syntax': ['fatal', redirectSyntax],
  'redirect-loop': ['error', redirectLoop],
  'thesaurus-syntax': ['error', thesaurusSyntax],
  'removed-page': ['error', removedPage],
  conflict: ['warning', conflict],
  'orphan-page': ['warning', orphanPage],
  'dead-redirect': ['warning', deadRedirect],
  'duplicate-redirect': ['warning', duplicateRedirect],
  'shadowed-redirect': ['warning', shadowedRedirect],
  'unused-file': ['warning', unusedFile],
  'picture-size': ['warning', pictureSize],
  'resource-folder': ['warning', resourceFolder],
  'resource-name': ['warning', resourceName],
};
