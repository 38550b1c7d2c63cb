/** Its message is a line for each problem, and it has no stack trace for Docusaurus to print. */
export class FailedBuild extends Error {
  override name = 'FailedBuild';

  constructor(lines: string[]) {
    super(lines.join('\n'));
    this.stack = this.message;
  }
}
