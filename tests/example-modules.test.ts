import path from 'node:path';
import {describe, expect, it} from 'vitest';
import {DEVELOPER_DOCS, readFolder, startChecker} from './support/example-modules.ts';

/** The folders that are installed together, dependencies first. */
const EXAMPLES = {
  start: ['tutorials/server_framework_101/lending'],
  lending: ['tutorials/lending'],
  repair: ['tutorials/lending', 'tutorials/backend/lending_repair'],
  wishes: ['tutorials/importable_modules/lending_wishes'],
  kiosk: ['tutorials/lending', 'howtos/standalone_owl_application/lending_kiosk'],
};

const {check, syntaxErrors} = await startChecker();

function modulesOf(example) {
  const folders = EXAMPLES[example].map((folder) => path.join(DEVELOPER_DOCS, folder));
  return Object.fromEntries(folders.map((folder) => [path.basename(folder), readFolder(folder)]));
}

describe('the example modules', () => {
  const files = readFolder(DEVELOPER_DOCS);

  it.each(Object.keys(EXAMPLES))('%s refers only to things that exist', (example) => {
    expect(check(modulesOf(example))).toEqual([]);
  });

  it('are all under test', () => {
    const manifests = Object.keys(files).filter((file) => file.endsWith('/__manifest__.py'));
    const folders = manifests.map((file) => path.posix.dirname(file));
    expect(new Set(folders)).toEqual(new Set(Object.values(EXAMPLES).flat()));
  });

  it('compile and parse, as do the scripts beside them', () => {
    expect(syntaxErrors(files)).toEqual([]);
  });
});

/** By example and file: the text to replace, the mistake to put there, and the problem. */
const MISTAKES = {
  lending: {
    '__manifest__.py': [
      ['["base"]', '["bass"]', 'no module bass'],
      ['lending_demo.xml', 'demo.xml', 'no file demo/demo.xml'],
      ['"security/lending_rules.xml",', '', 'security/lending_rules.xml is not listed'],
      ['"data": [', '"data": ["views/lending_menus.xml",', 'no external ID lending_item_action'],
      ['Services/Lending', 'Services', 'no external ID base.module_category_services_lending'],
    ],
    'models/__init__.py': [
      ['from . import lending_tag', '', 'lending_tag.py: is never imported'],
      ['lending_tag', 'lending_label', 'nothing to import as lending_label'],
    ],
    'models/lending_item.py': [
      ['(self):', '(self)', 'lending_item.py: syntax error'],
      ['"lending.tag"', '"lending.tags"', 'no model lending.tags'],
      ['"item_id"', '"borrower_id"', 'borrower_id does not point back to lending.item'],
      ['loan_ids.state', 'loan_ids.status', 'no field status on lending.loan'],
      ['def _compute_is_out', 'def _is_out', 'no method _compute_is_out on lending.item'],
      ['group_manager', 'group_boss', 'no external ID lending.lending_group_boss'],
    ],
    'security/ir.model.access.csv': [
      ['model_lending_tag,', 'model_tag,', 'no external ID model_tag'],
      ['lending_group_clerk', 'group_clerk', 'no external ID group_clerk'],
      [/access_loan.*/, '', 'no access right for lending.loan'],
      ['access_tag_manager', 'access_tag_clerk', 'access_tag_clerk overwrites an earlier record'],
      ['1,1,1,0', '1,1,1', 'access_loan_clerk has the wrong number of cells'],
    ],
    'security/lending_rules.xml': [
      ['item_id.company_id', 'company_id', 'no field company_id on lending.loan'],
      ["ref('lending_group_clerk')", "ref('clerk')", 'no external ID clerk'],
      ['eval="False"', 'eval="False)"', 'syntax error in embedded Python'],
    ],
    'data/lending.category.csv': [['id,name', 'id,title', 'no field title on lending.category']],
    'demo/lending_demo.xml': [
      ['"asset_code"', '"code"', 'no field code on lending.item'],
      ['action_check_out', 'action_lend', 'no public method action_lend on lending.loan'],
      ['"res.country"', '"res.nation"', 'no model res.nation'],
    ],
    'views/lending_item_views.xml': [
      ['</sheet>', '', 'lending_item_views.xml: syntax error'],
      ['"asset_code"', '"code"', 'no field code on lending.item'],
      ['"borrower_id"', '"asset_code"', 'no field asset_code on lending.loan'],
      ['action_check_in', 'action_return', 'no public method action_return on lending.loan'],
      ['<field name="state" readonly="1"/>', '', 'invisible uses state, which is not in the view'],
      ['action_new)d', 'action_add)d', 'no external ID lending_loan_action_add'],
      ["('active'", "('archived'", 'no field archived on lending.item'],
      ['"res_model">lending.item', '"res_model">lending.thing', 'no model lending.thing'],
    ],
  },
  repair: {
    '__manifest__.py': [
      ['"lending", ', '', 'lending is not a dependency'],
      [', "board"', '', 'no model board.board'],
      ['"data": [', '"data": ["demo/lending_repair_demo.xml",', 'ID lending.item_drill'],
    ],
    'models/res_partner.py': [['res.partner', 'res.contact', 'no model res.contact']],
    'demo/lending_repair_demo.xml': [
      ['id="lending.item_drill"', 'id="lending.item_saw"', 'no external ID lending.item_saw'],
    ],
    'views/lending_item_views.xml': [["'loans'", "'history'", 'does not match exactly one']],
    'views/lending_repair_planning_views.xml': [['"date_end"', '"end"', 'no field end']],
    'report/lending_repair_reports.xml': [
      ['"job_sheet"', '"sheet"', 'ID lending_repair.job_sheet'],
    ],
  },
  wishes: {
    'models/relations.xml': [['_field">x_wish_id', '_field">x_id', 'no field x_id']],
    'models/computed.xml': [
      ['in self:', 'in self', 'syntax error in embedded Python'],
      ['>x_vote_ids.', '>x_votes.', 'no field x_votes on x_lending.wish'],
    ],
    'actions/automation.xml': [['x_lending.vote', 'x_vote', 'no model x_vote']],
    'views/wish_views.xml': [['x_email', 'email', 'no field email on x_lending.wish']],
  },
  kiosk: {
    '__manifest__.py': [['src/kiosk/', 'src/app/', 'no file matches']],
    'controllers/kiosk.py': [['kiosk.page', 'kiosk.home', 'no external ID lending_kiosk.home']],
  },
};

describe.each(Object.entries(MISTAKES))('a mistake in %s', (example, mistakesByFile) => {
  describe.each(Object.entries(mistakesByFile))('%s', (file, mistakes) => {
    it.each(mistakes)('is found when %s becomes %j', (right, wrong, problem) => {
      const modules = modulesOf(example);
      const files = Object.values(modules).at(-1);
      files[file] = files[file].replace(right, wrong);
      expect(check(modules).join('\n')).toContain(problem);
    });
  });
});
