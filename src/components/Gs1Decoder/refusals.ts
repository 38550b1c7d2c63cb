import {translate} from '@docusaurus/Translate';
import type {Refusal} from '../../examples/gs1/odoo-scan.ts';

const REASONS: Record<Refusal['reason'], (values: {text: string}) => string> = {
  address: () =>
    translate({
      id: 'odooDocs.gs1.refusal.address',
      message: 'It does not read a web address, even a GS1 Digital Link.',
    }),
  brackets: (values) =>
    translate(
      {
        id: 'odooDocs.gs1.refusal.brackets',
        message:
          'It stops at {text}: the brackets are printed for people, and are not in the symbol.',
      },
      values,
    ),
  prefix: (values) =>
    translate(
      {id: 'odooDocs.gs1.refusal.prefix', message: 'It stops at the scanner’s prefix {text}.'},
      values,
    ),
  space: () =>
    translate({
      id: 'odooDocs.gs1.refusal.space',
      message: 'It stops at a space, which no rule takes.',
    }),
  separator: (values) =>
    translate(
      {
        id: 'odooDocs.gs1.refusal.separator',
        message: 'It does not take {text} as a separator there.',
      },
      values,
    ),
  'no-rule': (values) =>
    translate(
      {
        id: 'odooDocs.gs1.refusal.noRule',
        message: 'No default rule takes ({text}), and every field needs one.',
      },
      values,
    ),
  pattern: (values) =>
    translate(
      {
        id: 'odooDocs.gs1.refusal.pattern',
        message: 'The value of ({text}) does not fit the pattern of its rule.',
      },
      values,
    ),
  'check-digit': (values) =>
    translate(
      {id: 'odooDocs.gs1.refusal.checkDigit', message: 'The check digit of ({text}) is wrong.'},
      values,
    ),
  date: (values) =>
    translate(
      {id: 'odooDocs.gs1.refusal.date', message: 'The date in ({text}) does not exist.'},
      values,
    ),
  'no-digits': (values) =>
    translate({id: 'odooDocs.gs1.refusal.noDigits', message: '({text}) has no digits.'}, values),
  unreadable: (values) =>
    translate(
      {
        id: 'odooDocs.gs1.refusal.unreadable',
        message: 'No rule takes what is left from “{text}” on.',
      },
      values,
    ),
};

export const explainRefusal = ({reason, text}: Refusal): string => REASONS[reason]({text});
