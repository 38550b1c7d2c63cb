/** These would break a line, drive the terminal, or show a line's words in another order. */
const CONTROLS = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]+/gu;

/** GitHub's runner obeys `##[…]` anywhere in a line, and Azure's `##vso[…]`. */
const RUNNER_COMMAND = /##(?=(vso)?\[)/gi;

/** One line that may quote users' text, as plain text for a terminal or a CI log. */
export function plainLine(text: string): string {
  return text
    .replace(CONTROLS, ' ')
    .replace(RUNNER_COMMAND, '## ')
    .replace(/^(\s*):(?=:)/, '$1: ');
}

export function plainLines(text: string): string {
  return text.split('\n').map(plainLine).join('\n');
}
