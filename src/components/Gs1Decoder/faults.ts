import {translate} from '@docusaurus/Translate';
import type {Fault} from '../../examples/gs1/decode.ts';

function problem(fault: Fault, text: string): string {
  const code = 'identifier' in fault ? fault.identifier.code : '';
  switch (fault.code) {
    case 'unknown-identifier':
      return translate(
        {
          id: 'odooDocs.gs1.fault.unknownIdentifier',
          message:
            '“{text}” does not start with a GS1 Application Identifier. Check it, and the length of any field before it.',
        },
        {text},
      );
    case 'no-key':
      return translate({
        id: 'odooDocs.gs1.fault.noKey',
        message:
          'This address is not a GS1 Digital Link. Its path must end with a key and its value, such as /01/ and a GTIN, then any qualifiers.',
      });
    case 'check-digit':
      return translate(
        {
          id: 'odooDocs.gs1.fault.checkDigit',
          message:
            'The check digit of ({code}) is {text}, but should be {expected}. Either it or another digit is mistyped.',
        },
        {code, text, expected: fault.expected},
      );
    case 'impossible-date':
      return translate(
        {
          id: 'odooDocs.gs1.fault.impossibleDate',
          message: '{text} in ({code}) is not a possible date. The order is year, month, day.',
        },
        {code, text},
      );
    case 'impossible-time':
      return translate(
        {
          id: 'odooDocs.gs1.fault.impossibleTime',
          message:
            '{text} in ({code}) is not a possible time. Hours go up to 23, minutes and seconds to 59.',
        },
        {code, text},
      );
    case 'not-a-digit':
      return translate(
        {
          id: 'odooDocs.gs1.fault.notADigit',
          message:
            '({code}) takes only digits here, not “{text}”. If another field has begun, a digit or a separator (#) is missing before it.',
        },
        {code, text},
      );
    case 'forbidden-character':
      return translate(
        {
          id: 'odooDocs.gs1.fault.forbiddenCharacter',
          message: 'GS1 does not allow “{text}” in ({code}).',
        },
        {code, text},
      );
    case 'too-short':
      return translate(
        {
          id: 'odooDocs.gs1.fault.tooShort',
          message: '({code}) is too short: its length is {found}, and it needs {needed}.',
        },
        {code, found: fault.found, needed: fault.needed},
      );
    case 'too-long':
      return translate(
        {
          id: 'odooDocs.gs1.fault.tooLong',
          message:
            '({code}) is too long: its length is {found}, and it may be {allowed} at most. If another field follows, put a separator (#) before it.',
        },
        {code, found: fault.found, allowed: fault.allowed},
      );
  }
}

export const explainFault = (fault: Fault, barcode: string): string =>
  translate(
    {id: 'odooDocs.gs1.fault.at', message: 'Position {position}: {problem}'},
    {position: fault.start + 1, problem: problem(fault, barcode.slice(fault.start, fault.end))},
  );
