import {plainText} from '../content/outline.ts';
import type {Page} from './convert/page.ts';
import {element, isElement, type Flow, type Props} from './mdx/builders.ts';

interface Example {
  /** The end of the page's name, since its folders differ from branch to branch. */
  page: RegExp;
  /** The section whose own text it follows: an id, or the first that exists. By default, the top. */
  section?: string | string[];
  /** Text in that section which only served the script that Odoo's theme runs there. */
  replaces?: RegExp;
  component: string;
  props?: Props;
}

/** A prop that lists objects, one to a line. */
const rows = (...objects: string[]) => ({
  code: ['[', ...objects.map((row) => `  {${row}},`), ']'].join('\n'),
});

const LOTS = rows(
  "name: 'A', quantity: 5, received: '2026-03-01', removal: '2026-05-10', location: 'Shelf 3', package: 'Box 1'",
  "name: 'B', quantity: 3, received: '2026-03-08', removal: '2026-04-04', location: 'Shelf 1', package: 'Box 2'",
  "name: 'C', quantity: 6, received: '2026-03-15', removal: '2026-04-20', location: 'Shelf 2', package: 'Box 3'",
);

const removal = (page: string, section: string, strategy: string): Example => ({
  page: new RegExp(`/removal_strategies${page}$`),
  section,
  component: 'RemovalOrder',
  props: {strategy, demand: 6, lots: LOTS},
});

/** Called the memento until 15.0. */
const CHEAT_SHEET = /\baccounting\/.*\/(cheat_sheet|memento)$/;

/** The interactive examples that an import adds beside the tables that they bring to life. */
const EXAMPLES: Example[] = [
  {
    page: /\/avg_price_valuation$/,
    section: 'return-items-to-supplier-use-case',
    component: 'AvcoLedger',
    props: {
      moves: rows(
        "kind: 'receive', quantity: 8, price: 10",
        "kind: 'receive', quantity: 4, price: 16",
        "kind: 'deliver', quantity: 10",
        "kind: 'return', quantity: 1, price: 10",
      ),
    },
  },
  {
    page: /\/avg_price_valuation$/,
    section: 'anglo-saxon-accounting',
    component: 'AvcoLedger',
    props: {
      accounting: 'anglo-saxon',
      moves: rows(
        "kind: 'receive', quantity: 8, price: 10",
        "kind: 'bill', amount: 80",
        "kind: 'receive', quantity: 4, price: 16",
        "kind: 'bill', amount: 64",
        "kind: 'deliver', quantity: 10",
        "kind: 'return', quantity: 1, price: 10",
        "kind: 'refund', amount: 10",
      ),
    },
  },
  {
    page: /\/gs1_nomenclature$/,
    section: 'use-gs1-barcodes-in-odoo',
    component: 'Gs1Decoder',
    props: {barcode: '0100614141000012 3101000521'},
  },
  {page: /\/gs1_nomenclature$/, section: 'gs1-nomenclature-list', component: 'Gs1Rules'},
  {
    page: /\/gs1_usage$/,
    section: 'scan-barcode-on-receipt',
    component: 'Gs1Decoder',
    props: {barcode: '0120611628936004 3000000050 10LOT0002'},
  },
  {
    page: /\/inventory_valuation_config$/,
    section: 'costing-method',
    component: 'AvcoLedger',
    props: {
      compare: true,
      moves: rows(
        "kind: 'receive', quantity: 8, price: 10",
        "kind: 'receive', quantity: 4, price: 16",
        "kind: 'deliver', quantity: 10",
        "kind: 'receive', quantity: 2, price: 6",
      ),
    },
  },
  {
    page: /\/using_inventory_valuation$/,
    section: 'inventory-valuation-report',
    component: 'AvcoLedger',
    props: {
      method: 'fifo',
      moves: rows(
        "kind: 'receive', quantity: 10, price: 50",
        "kind: 'receive', quantity: 5, price: 56",
        "kind: 'deliver', quantity: 12",
      ),
    },
  },
  {page: CHEAT_SHEET, component: 'FinancialStatements'},
  {
    page: CHEAT_SHEET,
    section: ['example', 'chart-of-accounts'],
    replaces: /^\*\s*[:：]/,
    component: 'ChartOfAccounts',
  },
  {
    page: CHEAT_SHEET,
    section: 'journal-entries',
    replaces: /\bentries\.js\b/,
    component: 'JournalEntries',
  },
  {page: CHEAT_SHEET, section: 'reconciliation', component: 'Reconciliation'},
  {
    page: CHEAT_SHEET,
    section: 'checks-handling',
    component: 'Reconciliation',
    props: {scenario: 'check'},
  },
  removal('', 'removal-strategies', 'fifo'),
  removal('/fifo', 'fifo-removal', 'fifo'),
  removal('/lifo', 'lifo-removal', 'lifo'),
  removal('/fefo', 'fefo-removal', 'fefo'),
  removal('/closest_location', 'closest-location-removal', 'closest'),
  removal('/least_packages', 'least-packages-removal', 'least-packages'),
];

/** Whether our components do what the page's own scripts did. */
export const replacesScripts = ({name}: Page): boolean => CHEAT_SHEET.test(name);

function headingOf({sections}: Page, {section}: Example) {
  if (!section) return sections[0]?.node;
  return [section].flat().flatMap((wanted) => sections.filter(({id}) => id === wanted))[0]?.node;
}

/** Where a branch has no such section, the example closes the page. */
export function addExamples(page: Page, blocks: Flow[]): void {
  for (const example of EXAMPLES.filter((each) => each.page.test(page.name))) {
    const heading = headingOf(page, example);
    const start = heading ? blocks.indexOf(heading) : blocks.length;
    let end = blocks.findIndex((block, index) => index > start && block.type === 'heading');
    if (end < 0) end = blocks.length;
    // Anchors just before the next heading belong to it.
    while (isElement(blocks[end - 1], 'Anchor')) end--;
    const kept = blocks
      .slice(start, end)
      .filter((block) => block.type !== 'paragraph' || !example.replaces?.test(plainText(block)));
    blocks.splice(start, end - start, ...kept, element(example.component, example.props));
  }
}
