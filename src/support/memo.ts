import {readFileSync} from 'node:fs';
import {digestOf} from './digest.ts';
import {writeAtomically} from './write.ts';

/** Texts that are slow to make, kept in a file from one run to the next. */
export class Memo {
  private readonly earlier: Partial<Record<string, string>>;
  private readonly used: Record<string, string> = {};

  /** `version` names the code that makes them. */
  constructor(
    private readonly file: string,
    private readonly version: string,
  ) {
    try {
      this.earlier = {...(JSON.parse(readFileSync(file, 'utf8')) as object)};
    } catch {
      this.earlier = {};
    }
  }

  /** `inputs` is all that `make` reads, as plain data. */
  get(inputs: unknown, make: () => string): string {
    const key = digestOf(JSON.stringify([this.version, inputs]));
    return (this.used[key] ??= this.earlier[key] ?? make());
  }

  /** Keeps only those that this run asked for. */
  save(): void {
    writeAtomically(this.file, JSON.stringify(this.used));
  }
}
