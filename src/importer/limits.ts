/** Each is far above what Odoo's documentation uses. The parser has its own, on nesting. */
export const LIMITS = {
  /** Of any text file: a page, an included file, a catalogue. */
  textBytes: 20_000_000,
  /** Of a picture or a download. */
  resourceBytes: 500_000_000,
  /** Of another project's objects.inv, unpacked. */
  inventoryBytes: 100_000_000,
  includeDepth: 20,
  includesPerPage: 2000,
  /** Of all the text that one page includes. */
  includedCharacters: 20_000_000,
  /** Of one piece of raw HTML. */
  htmlTags: 10_000,
  htmlDepth: 200,
  substitutionDepth: 20,
  /** Of all the text that one page's substitutions expand to. */
  substitutedCharacters: 1_000_000,
  /** Further warnings about one page are counted, not listed. */
  warningsPerPage: 200,
} as const;
