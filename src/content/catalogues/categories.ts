// A folder's `_category_.json` has words for the sidebar, and for the page that lists the folder.
import {idOf} from '../addresses.ts';
import {CATEGORY_FILE, type Category} from '../categories.ts';
import {lookUpFor} from './look-up.ts';
import {inFields, type Passage} from './passages.ts';
import {messageOf, type PageMessages} from './templates.ts';
import {translatePassage} from './translate-page.ts';

type Categories = ReadonlyMap<string, Category>;

function passagesIn(category: Category | undefined): Passage[] {
  const index = category?.link?.type === 'generated-index' ? category.link : {};
  return [
    ...inFields(category ?? {}, {label: 'Sidebar label', description: 'Description of a folder'}),
    ...inFields(index, {title: 'Title', description: 'Description of a folder'}),
  ];
}

export function categoryMessages(categories: Categories, files: string[]): PageMessages[] {
  return files.flatMap((file) => {
    const passages = passagesIn(categories.get(CATEGORY_FILE.exec(file)?.[1] ?? ''));
    const messages = passages.flatMap((passage) => messageOf(passage) ?? []);
    return messages.length > 0 ? {id: idOf(file), file, messages} : [];
  });
}

export function translateCategories(folder: string, categories: Categories, language: string) {
  for (const [name, category] of categories) {
    const lookUp = lookUpFor(folder, language, `${name}/_category_`, {});
    for (const passage of passagesIn(category)) translatePassage(passage, lookUp);
  }
}
