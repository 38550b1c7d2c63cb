import {didYouMean} from '../../support/wording.ts';
import {normalizeName, type Destination, type Inline, type Position} from '../rst/index.ts';
import type {Page} from '../convert/page.ts';
import {inlineAnchor, link, type Phrasing} from '../mdx/builders.ts';
import {linkToAddress} from './urls.ts';

/** A link to an address or to a target on the page; to the next anonymous one if `to` is empty. */
export function hyperlink(
  page: Page,
  at: Position,
  to: Destination,
  label: Phrasing[],
  unresolved = label,
): Phrasing {
  const {targets} = page;
  const isAnonymous = to.url === undefined && to.alias === undefined;
  const position = isAnonymous ? page.anonymousReferences++ : -1;
  return page.later(label, (project) => {
    const target = targets.follow(isAnonymous ? targets.anonymous[position] : {...to, at, id: ''});
    if (target?.url !== undefined) return linkToAddress(page, project, at, target.url, label);
    if (target) return [link(`#${target.id}`, label)];

    if (to.alias === undefined) {
      page.warn(
        at,
        'this link has no anonymous target; add "__ address" below it',
        'unknown-target',
      );
      return unresolved;
    }
    const otherwise = `add ".. _${to.alias}: address", or write "\\_" if this is no link`;
    const others = [...project.candidates(targets.named.keys())].filter(
      (name) => name !== to.alias,
    );
    page.warn(
      at,
      `no target "${to.alias}"; ${didYouMean(to.alias, others, otherwise)}`,
      'unknown-target',
    );
    return unresolved;
  });
}

/** Declares the targets that inline markup makes, and returns the anchors of those on the page. */
export function declareInlineTargets(page: Page, nodes: Inline[]): Phrasing[] {
  const anchors: Phrasing[] = [];
  for (const node of nodes) {
    if (node.type === 'footnoteReference' || node.type === 'citationReference') {
      page.ids.forName();
    } else if (node.type === 'inlineTarget') {
      const id = page.ids.forName(node.value);
      page.targets.add(normalizeName(node.value), {at: node.at, id, title: node.value});
      anchors.push(inlineAnchor(page.place(id)));
    } else if (
      node.type === 'reference' &&
      !node.anonymous &&
      (node.url ?? node.alias) !== undefined
    ) {
      const {at, value, url, alias} = node;
      const name = normalizeName(value);
      if (name !== alias)
        page.targets.add(name, {at, id: url ? page.ids.forName(value) : '', url, alias});
    }
  }
  return anchors;
}

/** Reports a `.. _name: alias_` that leads nowhere, whether or not a link uses it. */
export function checkAlias(page: Page, at: Position, alias: string): void {
  page.later([], () => {
    if (!page.targets.follow(page.targets.named.get(alias))) {
      page.warn(
        at,
        `"${alias}" is missing, or leads back here; give this target an address`,
        'unknown-target',
      );
    }
    return [];
  });
}
