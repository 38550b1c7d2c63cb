import {plainText} from '../../content/outline.ts';
import type {Block, Field} from '../rst/index.ts';
import {field} from '../convert/parts.ts';
import type {Page} from '../convert/page.ts';
import {
  element,
  emphasis,
  list,
  paragraph,
  soleParagraph,
  strong,
  text,
  type Flow,
  type Phrasing,
} from '../mdx/builders.ts';
import {objectReference, type Domain} from '../roles/objects.ts';

/** Fields such as `:param name:` that are gathered under one label, and the fields for their types. */
const GROUPS = [
  {
    label: 'Parameters',
    names: /^(param|parameter|arg|argument|keyword|kwarg|kwparam)$/,
    types: /^(param)?type$/,
  },
  {label: 'Variables', names: /^[ic]?var$/, types: /^vartype$/},
  {label: 'Raises', names: /^(raises?|except(ion)?)$/},
  {label: 'Throws', names: /^throws$/},
];
const LABELS = new Map([
  ['return', 'Returns'],
  ['returns', 'Returns'],
  ['rtype', 'Return type'],
]);

interface InfoField {
  /** The first word of the field's name, and the rest. */
  key: string;
  subject: string;
  name: Phrasing[];
  body: Flow[];
}

/** The body of an object's description, with its `:param:` fields laid out as Sphinx does. */
export function describedBody(page: Page, children: Block[], domain: Domain): Flow[] {
  return children.flatMap((child) =>
    child.type === 'fieldList'
      ? element('Fields', {}, infoFields(page, domain, child.items))
      : page.blocks([child]),
  );
}

function infoFields(page: Page, domain: Domain, items: Field[]): Flow[] {
  const fields = items.map((item): InfoField => {
    const name = page.inline(item.name);
    const [key = '', ...rest] = plainText(paragraph(name)).split(' ');
    return {key, subject: rest.join(' '), name, body: page.blocks(item.children)};
  });
  const groupOf = ({key, subject}: InfoField) =>
    subject ? GROUPS.find(({names}) => names.test(key)) : undefined;
  const typeFields = new Map<InfoField, InfoField>();
  for (const entry of fields) {
    const types = groupOf(entry)?.types;
    const type =
      types &&
      fields.find(
        ({key, subject, body}) =>
          types.test(key) && subject === entry.subject && soleParagraph(body),
      );
    if (type) typeFields.set(entry, type);
  }
  const absorbed = new Set(typeFields.values());

  return fields.flatMap((entry) => {
    const group = groupOf(entry);
    if (!group) return absorbed.has(entry) ? [] : singleField(page, domain, entry);
    const members = fields.filter((other) => groupOf(other) === group);
    if (members[0] !== entry) return [];
    const lines = members.map((member) =>
      groupItem(page, domain, member, group.types !== undefined, typeFields.get(member)),
    );
    return field([text(group.label)], lines.length > 1 ? [list(lines)] : lines.flat());
  });
}

function singleField(page: Page, domain: Domain, {key, subject, name, body}: InfoField): Flow {
  const label =
    LABELS.get(key + subject) ?? `${key.charAt(0).toUpperCase()}${key.slice(1)} ${subject}`;
  const content = soleParagraph(body);
  const isType = content && domain === 'py' && /^(rtype|type)$/.test(key);
  const anchors = name.filter((node) => node.type === 'mdxJsxTextElement');
  return field(
    [text(label), ...anchors],
    isType ? [paragraph(linkTypes(page, domain, content))] : body,
  );
}

/** "**name** (*type*) – text" */
function groupItem(
  page: Page,
  domain: Domain,
  {subject, body}: InfoField,
  isTyped: boolean,
  typeField?: InfoField,
): Flow[] {
  const split = isTyped ? subject.lastIndexOf(' ') : -1;
  const type = split > 0 ? [text(subject.slice(0, split))] : soleParagraph(typeField?.body ?? []);
  const name = strong(text(subject.slice(split + 1)));
  const head = [isTyped ? name : objectReference(page, domain, subject, name)];
  if (type?.length) head.push(text(' ('), emphasis(...linkTypes(page, domain, type)), text(')'));
  const [first, ...rest] = body;
  if (first?.type !== 'paragraph') return [paragraph([...head, text(' –')]), ...body];
  return [paragraph([...head, text(' – '), ...first.children]), ...rest];
}

/** Links the names in a type such as `list[Domain] or None` to their descriptions. */
function linkTypes(page: Page, domain: Domain, type: Phrasing[]): Phrasing[] {
  const [only] = type;
  if (type.length !== 1 || only?.type !== 'text') return type;
  // Sphinx takes a JavaScript type for its constructor.
  if (domain === 'js')
    return [
      objectReference(page, domain, only.value, text(`${only.value.replace(/\(\)$/, '')}()`)),
    ];
  return only.value.split(/(~?[\w.]*\w)/).map((part, index) => {
    if (index % 2 === 0) return text(part);
    return objectReference(page, domain, part, text(part.replace(/^~(.*\.)?/, '')));
  });
}
