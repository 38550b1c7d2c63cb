import type {z} from 'zod';
import {propsOf} from '../plain-data.ts';
import {COMPONENTS, CONTAINER_DIRECTIVES, TEXT_DIRECTIVES} from '../vocabulary.ts';
import {didYouMean} from '../../support/wording.ts';
import {ELEMENTS, placeOf} from '../mdx/document.ts';
import type {PageRule} from '../checks/rule.ts';

export const invalidProp: PageRule = function* (page) {
  for (const element of page.all(...ELEMENTS)) {
    const schema = COMPONENTS.get(element.name ?? '');
    const props = propsOf(element);
    // A prop that holds code has no value to judge, and a team's own component has no schema.
    if (page.globalComponents.includes(element.name ?? '')) continue;
    if (!schema || Object.values(props).includes(undefined)) continue;
    for (const fault of faultsOf(props, schema)) {
      yield {...placeOf(element), message: `<${element.name ?? ''}> ${fault}`};
    }
  }
  for (const node of page.all('textDirective', 'containerDirective')) {
    const isText = node.type === 'textDirective';
    const schema = (isText ? TEXT_DIRECTIVES : CONTAINER_DIRECTIVES).get(node.name);
    for (const fault of schema ? faultsOf(node.attributes ?? {}, schema) : []) {
      yield {
        ...placeOf(node),
        level: 'error',
        message: `"${isText ? ':' : ':::'}${node.name}" ${fault}`,
      };
    }
  }
};

const FORMS: Record<string, string> = {
  string: 'text in quotes',
  number: 'a number in braces, such as {2}',
  int: 'a whole number in braces, such as {2}',
  boolean: '{true} or {false}',
  array: 'a list in braces, such as {[…]}',
};

function faultsOf(props: object, schema: z.ZodObject): string[] {
  const issues = schema.safeParse(props, {reportInput: true}).error?.issues ?? [];
  return issues.flatMap((issue) => {
    const name = issue.path
      .map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`))
      .join('')
      .slice(1);
    if (issue.code === 'unrecognized_keys') {
      if (name) return issue.keys.map((key) => `has no "${key}" in ${name}; remove or respell it`);
      const known = Object.keys(schema.shape);
      const otherwise = known.length > 0 ? `it takes ${known.join(', ')}` : 'remove it';
      return issue.keys.map((key) => `has no prop "${key}"; ${didYouMean(key, known, otherwise)}`);
    }
    if (!name) return `is incomplete; ${issue.message}`;
    if (issue.input === undefined) return `needs "${name}"; add it`;
    return `cannot take this "${name}"; ${remedyFor(issue)}`;
  });
}

function remedyFor(issue: z.core.$ZodIssue): string {
  if (issue.code === 'invalid_value') return `use ${issue.values.map(String).join(' or ')}`;
  const form = issue.code === 'invalid_type' ? FORMS[issue.expected] : undefined;
  if (form) return `give it ${form}`;
  return issue.message.replace(/^./, (first) => first.toLowerCase());
}
