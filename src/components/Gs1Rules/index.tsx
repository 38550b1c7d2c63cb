import {translate} from '@docusaurus/Translate';
import {ODOO_RULES, patternOf, takes, type OdooRule} from '../../examples/gs1/odoo-rules.ts';
import {MAX_NAME_LENGTH} from '../../examples/stock/limits.ts';
import {Input} from '../example/controls.tsx';
import {Frame} from '../example/Frame.tsx';
import {textLink} from '../example/link.ts';
import shared from '../example/styles.module.css';
import {Cell, Table} from '../example/Table.tsx';
import {useExample} from '../example/useExample.ts';
import type {Gs1RulesProps} from '../../examples/props/gs1-rules.ts';
import styles from './styles.module.css';
import {CONTENT_LABELS, TYPE_LABELS} from './wording.ts';

const RULES_LINK = textLink('gs1rules', MAX_NAME_LENGTH);

const COLUMNS = {
  name: {label: translate({id: 'odooDocs.gs1.ruleName', message: 'Rule Name'})},
  pattern: {label: translate({id: 'odooDocs.gs1.pattern', message: 'Barcode Pattern'})},
  type: {label: translate({id: 'odooDocs.gs1.ruleType', message: 'Type'})},
  content: {label: translate({id: 'odooDocs.gs1.contentType', message: 'GS1 Content Type'})},
};

/** Lower case, and without accents: `m3` finds `m³`. */
const folded = (text: string) => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

/** A number is looked for among the identifiers, since every pattern is full of digits. */
function matches(rule: OdooRule, word: string): boolean {
  const code = /^\(?(\d+)\)?$/.exec(word)?.[1];
  if (code) return rule.identifiers.startsWith(code) || takes(rule, code);
  const {name, type, content, unit = ''} = rule;
  const texts = [name, patternOf(rule), TYPE_LABELS[type], CONTENT_LABELS[content], unit];
  return texts.some((text) => folded(text).includes(word));
}

/** The rules of Odoo's default GS1 nomenclature, which are also what the decoder goes by. */
export default function Gs1Rules({filter: original = ''}: Gs1RulesProps) {
  const [filter, setFilter, sharing] = useExample(RULES_LINK, original);
  const words = folded(filter).split(/\s+/);
  const rules = ODOO_RULES.filter((rule) => words.every((word) => matches(rule, word)));
  const title = translate({id: 'odooDocs.gs1.rulesTitle', message: 'Default GS1 rules'});

  return (
    <Frame title={title} sharing={sharing}>
      <div className={styles.filter}>
        <Input
          type="search"
          value={filter}
          aria-label={translate({id: 'odooDocs.gs1.filter', message: 'Filter the rules'})}
          placeholder={translate({
            id: 'odooDocs.gs1.filterExamples',
            message: 'Filter: date, kg, 3102…',
          })}
          onText={setFilter}
        />
        <span role="status" className={shared.hint}>
          {translate(
            {id: 'odooDocs.gs1.ruleCount', message: '{count} of {total} rules'},
            {count: rules.length, total: ODOO_RULES.length},
          )}
        </span>
      </div>
      {rules.length > 0 && (
        <Table label={title} className={styles.rules} columns={Object.values(COLUMNS)}>
          <tbody>
            {rules.map((rule) => (
              <tr key={rule.name} data-row>
                <th scope="row">
                  <span className={styles.name}>{rule.name}</span>
                </th>
                <td className={styles.pattern} translate="no">
                  <b>({rule.identifiers})</b>
                  <wbr />
                  <span>({rule.values})</span>
                </td>
                <Cell column={COLUMNS.type}>{TYPE_LABELS[rule.type]}</Cell>
                <Cell column={COLUMNS.content}>
                  {CONTENT_LABELS[rule.content]}
                  {rule.unit && ` (${rule.unit})`}
                </Cell>
              </tr>
            ))}
          </tbody>
        </Table>
      )}
    </Frame>
  );
}
