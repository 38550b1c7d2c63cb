import {textOf} from '../rst/index.ts';
import {comment} from '../mdx/builders.ts';
import {codeBlock} from './code.ts';
import {defineDirective} from './directive.ts';

const LANGUAGES = new Map([
  ['doctest', 'pycon'],
  ['testcode', 'python'],
  ['testoutput', 'text'],
]);
const FOR_THE_RUNNER = / {0,40}# ?doctest:.+$|<BLANKLINE>$/gm;

/** Examples that Sphinx can run. Readers do not see their set-up, nor what is marked to be hidden. */
export const doctest = defineDirective({
  argument: 'optional',
  options: 'any',
  body: 'text',
  run: ({name, options, content, source}) => {
    const language = options.has('hide') ? undefined : LANGUAGES.get(name);
    if (!language) return comment(textOf(source).trimEnd());
    return codeBlock(textOf(content).replace(FOR_THE_RUNNER, ''), language);
  },
});
