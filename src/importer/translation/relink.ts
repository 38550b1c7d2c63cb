import {collapseSpace, normalizeName, type Inline} from '../rst/index.ts';
import {splitTarget} from '../roles/role.ts';

/** Roles whose text is, or ends in, the name of something. */
const NAMING_ROLES = new Set(['ref', 'doc', 'term', 'download', 'numref', 'option', 'icon']);

/** What a node refers to, and the kind of reference within which two can be compared. */
function referenceOf(node: Inline): {kind: string; target: string} | undefined {
  if (node.type === 'role' && NAMING_ROLES.has(node.name ?? '')) {
    return {kind: node.name ?? '', target: collapseSpace(splitTarget(node.raw).target)};
  }
  if (node.type === 'substitutionReference') return {kind: node.type, target: node.name};
  if (node.type !== 'reference') return undefined;
  return {
    kind: node.type,
    target: node.url ?? node.alias ?? (node.anonymous ? '' : normalizeName(node.value)),
  };
}

/** A translator may point to the French edition of a web page. */
const isWebAddress = (node: Inline) =>
  node.type === 'reference' &&
  /^(https?:\/\/|mailto:)[!-~À-ÿ]+$/.test(node.url ?? '') &&
  URL.canParse(node.url ?? '');

/**
 * Gives each reference whose target was translated or mistyped the target of the original that no
 * other reference has taken. References that the translator added are left to resolve as they can.
 */
export function relink(translated: Inline[], originals: Inline[]): Inline[] {
  const keyOf = (node: Inline) => JSON.stringify(referenceOf(node));
  const [known, used] = [new Set(originals.map(keyOf)), new Set(translated.map(keyOf))];
  const spare = originals.filter((node) => !used.has(keyOf(node)));
  return translated.map((node) => {
    const kind = referenceOf(node)?.kind;
    if (!kind || known.has(keyOf(node))) return node;
    const sameKind = (other: Inline) => referenceOf(other)?.kind === kind;
    const index = spare.findIndex(sameKind);
    // `:ref:` for `:doc:`, or the reverse, is a slip too.
    const isLink = (other: Inline) => /^(ref|doc)$/.test(referenceOf(other)?.kind ?? '');
    const fallback = index < 0 && isLink(node) ? spare.findIndex(isLink) : index;
    const [original] = fallback < 0 ? [] : spare.splice(fallback, 1);
    return original && !isWebAddress(node) ? retarget(node, original) : node;
  });
}

function retarget(node: Inline, original: Inline): Inline {
  if (node.type === 'reference' && original.type === 'reference') {
    const isNamed = !original.anonymous && (original.url ?? original.alias) === undefined;
    return {
      ...original,
      value: node.value,
      alias: isNamed ? normalizeName(original.value) : original.alias,
    };
  }
  if (node.type !== 'role' || original.type !== 'role' || original.name === 'icon') return original;
  const [theirs, ours] = [splitTarget(node.raw), splitTarget(original.raw)];
  // Without brackets the text is either a title that lost its target, or a target that was translated.
  const isTitle = ours.title !== undefined || original.name === 'term';
  const title = theirs.title ?? (isTitle ? theirs.target.replace(/\s*[<＜].*/, '') : undefined);
  return title
    ? {...original, raw: `${title.replace(/[\\<]/g, '\\$&')} <${ours.target}>`}
    : original;
}
