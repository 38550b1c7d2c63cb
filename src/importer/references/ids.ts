/** Letters that have no decomposition into an ASCII one and an accent. */
const SPELLINGS: Record<string, string> = {
  ß: 'sz',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  đ: 'd',
  ħ: 'h',
  ı: 'i',
  ł: 'l',
  ŧ: 't',
};

function toAscii(text: string): string {
  return text
    .replace(/[^ -~]/g, (letter) => SPELLINGS[letter] ?? letter)
    .normalize('NFKD')
    .replace(/[^\s -~]/g, '');
}

/** The id that docutils makes of a title or a label. It may be empty. */
export function idOfName(name: string): string {
  return toAscii(name.toLowerCase())
    .replace(/[^a-z\d]+/g, '-')
    .replace(/^[-\d]+|-$/g, '');
}

/** The id that Sphinx makes of an object's name, which keeps its case, dots and underscores. */
function idOfObject(name: string): string {
  return toAscii(name)
    .replace(/[^\w.]+/g, '-')
    .replace(/^[-\d._]+|-$/g, '');
}

/**
 * Gives out one page's ids as Sphinx does, so that old addresses keep their anchors. Some ids are
 * serial numbers: everything that takes one under Sphinx must take one here, in the same order.
 */
export class Ids {
  private readonly taken = new Set<string>();
  private readonly serials = new Map<string, number>([['id', 1]]);

  /** Returns `id` if it was still free. */
  claim(id: string): string | undefined {
    if (!id || this.taken.has(id)) return undefined;
    this.taken.add(id);
    return id;
  }

  forName(name = ''): string {
    return this.claim(idOfName(name)) ?? this.serial('id', 'id');
  }

  forObject(name: string, prefix = ''): string {
    if (!prefix) return this.claim(idOfObject(name)) ?? this.serial('', 'id');
    const id = idOfObject(`${prefix}-${name}`);
    return (
      (id === prefix ? undefined : this.claim(id)) ?? this.serial(prefix, `${idOfObject(prefix)}-`)
    );
  }

  private serial(series: string, stem: string): string {
    for (let number = this.serials.get(series) ?? 0; ; number++) {
      this.serials.set(series, number + 1);
      const id = this.claim(`${stem}${number}`);
      if (id) return id;
    }
  }
}
