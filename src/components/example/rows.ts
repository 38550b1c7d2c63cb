/** A row of an editable table. Its id lets it keep the focus when it moves. */
export interface Row {
  id: number;
}

export const unusedId = (rows: readonly Row[]): number =>
  Math.max(-1, ...rows.map((row) => row.id)) + 1;

export const swapped = <Item>(items: readonly Item[], a: number, b: number): Item[] =>
  items.map((item, index) => (index === a ? items[b] : index === b ? items[a] : item) ?? item);
