import type {ImportRecord} from '../../content/import-record.ts';
import type {Checkout} from './checkout.ts';

const LICENCE_PAGE = 'source-licence.txt';

const COPYRIGHT_LINE = /^[ \t]*(?:Copyright|©) *(?:\(c\)|©)? *\d{4}.*/gim;
/** Their notice in a licence is about the licence's own text. */
const LICENCE_AUTHORS =
  /Free Software Foundation|Perl Foundation|Creative Commons|Affero,? Inc|LaTeX3 Project|Lawrence Rosen|Sam Hocevar/i;

const KNOWN_LICENCES = [
  {
    opening: /Attribution-ShareAlike 4\.0/,
    name: 'CC BY-SA 4.0',
    url: 'https://creativecommons.org/licenses/by-sa/4.0/',
  },
  {
    opening: /Attribution 4\.0/,
    name: 'CC BY 4.0',
    url: 'https://creativecommons.org/licenses/by/4.0/',
  },
];

interface Credit {
  credit: ImportRecord['credit'];
  /** The notices in full, which must travel with the text, by path in the content folder. */
  files: Map<string, string>;
}

/** Who owns the checkout's text, and on what terms. */
export function readCredit(checkout: Checkout): Credit {
  const read = (name: RegExp) => {
    const entry = checkout.list('.').find((entry) => name.test(entry.name));
    const file = entry && checkout.readText(entry.name);
    return file && 'text' in file ? file.text : '';
  };
  const notice = read(/^COPYRIGHT(\.\w+)?$/i);
  const terms = read(/^(LICEN[CS]E|COPYING)(\.\w+)?$/i);
  const configured = ['copyright', 'project_copyright']
    .map((setting) => checkout.conf.list(setting).join('; ').trim())
    .find(Boolean);
  const copyright = configured
    ? configured.replace(/^(?!copyright|©|\(c\))/i, '© ')
    : `${notice}\n${terms}`
        .match(COPYRIGHT_LINE)
        ?.find((line) => !LICENCE_AUTHORS.test(line))
        ?.trim();

  const opening = terms.trim().slice(0, 200);
  const {name, url} = KNOWN_LICENCES.find((known) => known.opening.test(opening)) ?? {
    name: /^.{0,40}licen[cs]e.{0,20}$/im.exec(opening)?.[0].trim() ?? 'Licence',
    url: `/${LICENCE_PAGE}`,
  };
  const full = [notice, terms].filter(Boolean).join('\n');
  return {
    credit: {copyright, licence: terms ? {name, url} : undefined},
    files: new Map(full ? [[`static/${LICENCE_PAGE}`, full]] : []),
  };
}
