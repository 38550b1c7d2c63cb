import {HOME} from '../../content/addresses.ts';
import type {SourceFile} from '../checkout/source-tree.ts';
import type {Page} from '../convert/page.ts';
import type {Numbered} from './numbers.ts';

export type DefinitionKind =
  'label' | 'term' | 'option' | 'envvar' | 'citation' | 'equation' | 'py' | 'py-alias' | 'js';

/** A place that any page can refer to by name. */
export interface Definition {
  kind: DefinitionKind;
  name: string;
  page: Page;
  id: string;
  title?: string;
  landmark?: Numbered;
}

/** All the pages, once each has been read: what references across pages are resolved against. */
export class Project {
  /** By Sphinx's name for them: the path from the page folder, without `.rst`. */
  readonly pages: ReadonlyMap<string, Page>;
  readonly home: Page | undefined;
  /** The files that links need from Sphinx's static folders, by their path on the site. */
  readonly staticFiles = new Map<string, SourceFile>();
  private readonly definitions = new Map<DefinitionKind, Map<string, Definition>>();
  private suggestionsLeft = 500;

  constructor(pages: Page[]) {
    this.pages = new Map(pages.map((page) => [page.name, page]));
    this.home = pages.find(({id}) => id === HOME);
    for (const page of pages) {
      for (const [name, declared] of page.targets.named) {
        const target = page.targets.follow(declared);
        if (!target || declared.madeBy || target.url !== undefined) continue;
        const earlier = this.find('label', name);
        if (earlier) {
          const message = `the label "${name}" is in ${earlier.page.file} too, and this one wins; rename one`;
          page.warn(declared.at, message, 'duplicate-label');
        }
        this.add({
          kind: 'label',
          name,
          page,
          id: target.id,
          title: target.title,
          landmark: target.landmark,
        });
      }
      for (const definition of page.definitions) this.add(definition);
    }
  }

  find(kind: DefinitionKind, name: string): Definition | undefined {
    return this.definitions.get(kind)?.get(name);
  }

  namesOf(kind: DefinitionKind): Iterable<string> {
    return this.definitions.get(kind)?.keys() ?? [];
  }

  /** Names to suggest from. Each search reads them all, so a broken checkout gets only so many. */
  candidates(names: Iterable<string>): Iterable<string> {
    return this.suggestionsLeft-- > 0 ? names : [];
  }

  private add(definition: Definition): void {
    const names = this.definitions.get(definition.kind) ?? new Map<string, Definition>();
    this.definitions.set(definition.kind, names);
    // As in Sphinx, the first description of an option wins, and the last of anything else.
    if (definition.kind !== 'option' || !names.has(definition.name))
      names.set(definition.name, definition);
  }
}
