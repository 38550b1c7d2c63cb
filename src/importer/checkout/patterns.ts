const PARTS = /\*+|\?|\[!?.[^\]]*\]|[^]/gu;

/** Sphinx's wildcards: `**` is anything, while `*`, `?` and `[a-z]` stay within one folder. */
export function matcherOf(pattern: string): (name: string) => boolean {
  const steps = (pattern.match(PARTS) ?? []).map((part) => ({
    repeats: part.startsWith('*'),
    accepts: testOf(part),
  }));
  // All the ways to match advance together, since trying each in turn takes exponential time.
  return (name) => {
    const characters = Array.from(name);
    let reached = [true];
    for (const {repeats, accepts} of steps) {
      const next = [repeats && reached[0] === true];
      for (const [index, character] of characters.entries()) {
        const advances = (repeats ? next : reached)[index] === true && accepts(character);
        next.push(advances || (repeats && reached[index + 1] === true));
      }
      if (!next.includes(true)) return false;
      reached = next;
    }
    return reached[characters.length] === true;
  };
}

function testOf(part: string): (character: string) => boolean {
  if (part.startsWith('**')) return () => true;
  if (part === '*' || part === '?') return (character) => character !== '/';
  const [, negation, members] = /^\[(!?)(.+)\]$/.exec(part) ?? [];
  if (!members) return (character) => character === part;
  const ranges = Array.from(members.matchAll(/(.)(?:-(.))?/gu));
  return (character) =>
    character !== '/' &&
    ranges.some(([, from = '', to = from]) => from <= character && character <= to) !== !!negation;
}
