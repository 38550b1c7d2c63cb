import {translate} from '@docusaurus/Translate';
import {joinFields, type Decoded} from '../../examples/gs1/decode.ts';
import {scanWithOdoo, type Scan} from '../../examples/gs1/odoo-scan.ts';
import {Notice} from '../example/controls.tsx';
import {explainRefusal} from './refusals.ts';

const listed = (scan: Scan) =>
  Array.isArray(scan)
    ? scan
        .map(({code, reading, rule}) => `(${code}) ${reading || '“”'} ${rule.unit ?? ''}`.trim())
        .join(', ')
    : undefined;

function outcome(scan: Scan): string {
  return Array.isArray(scan)
    ? translate(
        {id: 'odooDocs.gs1.odoo.reads', message: 'It reads {fields}.'},
        {fields: listed(scan) ?? ''},
      )
    : explainRefusal(scan);
}

/** The same fields in a form that both parsers take, if there is one. */
function remedy({fields, fault}: Decoded, thisYear: number): string | undefined {
  const barcode = joinFields(fields, '#');
  const isTaken = Object.values(scanWithOdoo(barcode, thisYear)).every(Array.isArray);
  if (fault || fields.length === 0 || !isTaken) return undefined;
  return translate(
    {id: 'odooDocs.gs1.odoo.remedy', message: 'Both of Odoo’s parsers accept {barcode}'},
    {barcode},
  );
}

/** Whether Odoo accepts the scan as it is typed, whatever GS1 says of it. */
export function Verdict({
  barcode,
  thisYear,
  ...decoded
}: Decoded & {barcode: string; thisYear: number}) {
  const {server, browser} = scanWithOdoo(barcode, thisYear);

  if (listed(server) !== listed(browser)) {
    const verb = (scan: Scan) =>
      Array.isArray(scan)
        ? translate({id: 'odooDocs.gs1.odoo.accepted', message: 'accepted'})
        : translate({id: 'odooDocs.gs1.odoo.refused', message: 'refused'});
    const values = (scan: Scan) => ({verdict: verb(scan), outcome: outcome(scan)});
    return (
      <Notice tone="warning">
        <b>
          {translate({
            id: 'odooDocs.gs1.odoo.differ',
            message: 'Odoo’s two parsers differ on this scan.',
          })}
        </b>
        <div>
          {translate(
            {id: 'odooDocs.gs1.odoo.server', message: 'On the server: {verdict}. {outcome}'},
            values(server),
          )}
        </div>
        <div>
          {translate(
            {id: 'odooDocs.gs1.odoo.browser', message: 'In the browser: {verdict}. {outcome}'},
            values(browser),
          )}
        </div>
        <div>{remedy(decoded, thisYear)}</div>
      </Notice>
    );
  }

  if (!Array.isArray(server)) {
    return (
      <Notice tone="warning">
        <b>
          {translate({
            id: 'odooDocs.gs1.odoo.refuses',
            message: 'Odoo refuses this scan as typed.',
          })}
        </b>{' '}
        {outcome(server)}
        <div>{remedy(decoded, thisYear)}</div>
      </Notice>
    );
  }

  const isAsMeant =
    !decoded.fault &&
    server.map(({code, value}) => code + value).join(' ') ===
      decoded.fields.map(({identifier, value}) => identifier.code + value).join(' ');
  return (
    <Notice tone={isAsMeant ? 'success' : 'warning'}>
      <b>
        {translate({id: 'odooDocs.gs1.odoo.accepts', message: 'Odoo accepts this scan as typed.'})}
      </b>{' '}
      {!isAsMeant && outcome(server)}
    </Notice>
  );
}
