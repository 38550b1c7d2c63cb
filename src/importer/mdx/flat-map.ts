/** For the steps that every node takes: V8's own `flatMap` is over ten times slower than a loop. */
export function flatMap<Item, Result extends object>(
  items: Item[],
  convert: (item: Item, index: number) => Result | Result[],
): Result[] {
  const results: Result[] = [];
  items.forEach((item, index) => {
    const converted = convert(item, index);
    if (Array.isArray(converted)) for (const result of converted) results.push(result);
    else results.push(converted);
  });
  return results;
}
