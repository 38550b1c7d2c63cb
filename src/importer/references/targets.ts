import type {Destination, Position, Report} from '../rst/index.ts';
import type {Numbered} from './numbers.ts';

/** Something on a page that a reference can name: a place (`id`), an address, or another target. */
export interface Target extends Destination {
  at: Position;
  id: string;
  /** What a `:ref:` without text of its own shows: the title or caption that follows. */
  title?: string;
  landmark?: Numbered;
  /** Unlike labels, these are unknown to other pages. A title also gives way to any namesake. */
  madeBy?: 'title' | 'note';
  isAnonymous?: boolean;
}

/** The hyperlink targets of one page. */
export class Targets {
  readonly named = new Map<string, Target>();
  readonly anonymous: Target[] = [];
  /** Labels that have yet to meet what they stand before. */
  private waiting: Target[] = [];

  constructor(private readonly report: Report) {}

  add(name: string | undefined, target: Target): void {
    if (name === undefined)
      return void this.anonymous.push(Object.assign(target, {isAnonymous: true}));
    const isTitle = target.madeBy === 'title';
    const earlier = this.named.get(name);
    if (!earlier || (earlier.madeBy === 'title' && !isTitle)) {
      this.named.set(name, target);
    } else if (!isTitle && !isSameDestination(target, earlier)) {
      const message = `"${name}" is a target on line ${earlier.at.line} too; rename one, or end its link with "__"`;
      this.report(target.at, message, 'duplicate-target');
    }
  }

  /** Adds a target that stands on a line of its own. Labels just before an address share it. */
  addBlock(name: string | undefined, target: Target): void {
    this.add(name, target);
    if (target.url === undefined && target.alias === undefined) this.waiting.push(target);
    else
      for (const label of this.takeWaiting())
        Object.assign(label, {url: target.url, alias: target.alias});
  }

  /** For a directive that shows nothing itself: the labels before it belong to what follows. */
  keepWaiting(labels: Target[]): void {
    this.waiting = labels;
  }

  takeWaiting(): Target[] {
    const labels = this.waiting.splice(0);
    shareId(labels, labels.at(-1)?.id);
    return labels;
  }

  /** Follows aliases to a place or an address. There is none if they dangle or loop. */
  follow(start: Target | undefined): Target | undefined {
    const seen = new Set<Target>();
    let target = start;
    while (target?.alias !== undefined) {
      if (seen.has(target)) return undefined;
      seen.add(target);
      target = this.named.get(target.alias);
    }
    return target;
  }
}

const isSameDestination = (a: Target, b: Target) =>
  (a.url ?? a.alias) !== undefined && a.url === b.url && a.alias === b.alias;

/** An anonymous label has no id worth keeping: Sphinx links to that of the place which it marks. */
export function shareId(labels: Target[], id: string | undefined): void {
  for (const label of labels) if (label.isAnonymous && id) label.id = id;
}
