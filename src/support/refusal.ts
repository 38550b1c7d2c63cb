/** Wrong usage or refused input: the command prints the message alone, and exits with 2. */
export class Refusal extends Error {
  override name = 'Refusal';
}
