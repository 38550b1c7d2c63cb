import type {PageRule} from '../checks/rule.ts';

export const frontMatter: PageRule = function* ({text, frontMatterFaults}) {
  yield* frontMatterFaults;
  if (/^---[ \t]*\n/.test(text) && !/\n---[ \t]*(\n|$)/.test(text)) {
    yield {
      line: 1,
      level: 'error',
      message: 'the front matter is not closed; add a line of --- after its fields',
    };
  }
  if (/^\s+---[ \t]*\n\w+:/.test(text) || /^---[ \t]*\S/.test(text)) {
    yield {
      line: 1,
      level: 'error',
      message: 'this is not read as front matter; put --- alone on the very first line',
    };
  }
};
