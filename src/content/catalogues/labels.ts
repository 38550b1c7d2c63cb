// The importer writes a few words that are in no source page, and so in no catalogue of Sphinx's.
import type {Nodes, Root} from 'mdast';
import {visit} from 'unist-util-visit';
import {suppliedLabels} from './words.ts';

const VERSION_NOTE = /^(.+ version) (\S+?)([:.])$/;

/** Translates those labels, where they are still in English. */
export function translateLabels(tree: Root, language: string): void {
  const labels = suppliedLabels(language);
  if (labels.size === 0) return;
  visit(tree, (node) => {
    if (node.type === 'paragraph' && node.data?.directiveLabel) {
      reword(node, (title) => labels.get(title));
    } else if (node.type === 'paragraph' && node.children[0]?.type === 'emphasis') {
      reword(node.children[0], (note) => {
        const [, wording = '', version = '', end = ''] = VERSION_NOTE.exec(note) ?? [];
        return labels.get(`${wording} {version}`)?.split('{version}').join(version).concat(end);
      });
    } else if (node.type === 'paragraph' && node.children[0]?.type === 'text') {
      const [lead] = node.children;
      if (lead.value.endsWith(': ')) lead.value = labels.get(lead.value) ?? lead.value;
    } else if ('attributes' in node && node.name === 'Field' && Array.isArray(node.attributes)) {
      for (const prop of node.attributes) {
        if (typeof prop.value === 'string') prop.value = labels.get(prop.value) ?? prop.value;
      }
    }
  });
}

function reword({children}: {children: Nodes[]}, translate: (text: string) => string | undefined) {
  const [only, ...others] = children;
  if (only?.type === 'text' && others.length === 0)
    only.value = translate(only.value) ?? only.value;
}
