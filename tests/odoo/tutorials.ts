import {describe, expect, inject, it, vi} from 'vitest';
import {newPage} from '../support/browser.ts';
import {run} from '../support/cli.ts';
import {download, MODULES} from '../support/example-modules.ts';
import {newDatabase, PATIENCE} from './database.ts';

/** A tab that reaches only the server. */
async function newTab(address, options = {}) {
  const page = await newPage({baseURL: address, ...options});
  page.setDefaultTimeout(PATIENCE);
  await page.route(
    (url) => url.origin !== address,
    (route) => route.fulfill({body: ''}),
  );
  return page;
}

/** Each user's password is their login. */
async function logIn(address, login, action) {
  const page = await newTab(address);
  const params = {db: demo.name, login, password: login};
  await page.request.post('/web/session/authenticate', {data: {params}});
  await page.goto(`/web#action=${action}`);
  await page.locator('.o_action').waitFor();
  return page;
}

async function expectKiosk(address) {
  // The database has no French.
  for (const locale of ['en-US', 'fr']) {
    const page = await newTab(address, {locale});
    expect((await page.goto('/lending/kiosk')).status()).toBe(200);
    const rows = page.locator('li');
    await vi.waitUntil(() => page.errors.length || rows.count(), PATIENCE);
    expect(page.errors).toEqual([]);
    expect(await rows.allInnerTexts()).toEqual([
      expect.stringMatching(/^Cordless drill\s*On loan$/),
      'Video camera',
    ]);
  }
}

describe('without demo data', () => {
  const bare = newDatabase({demo: false});

  it('installs the starting point, whose tests pass', () => bare.install(MODULES.start));

  it('updates it to the finished module, whose tests pass', () => bare.update(MODULES.lending));

  it.each(['repair', 'wishes', 'kiosk'])('installs %s, whose tests pass', (module) =>
    bare.install(MODULES[module]),
  );
});

let demo;

describe('with demo data, as the tutorials are followed', () => {
  demo = newDatabase({demo: true});

  it.each(['lending', 'repair', 'kiosk'])('installs %s, whose tests pass', (module) =>
    demo.install(MODULES[module]),
  );

  it('shows the kiosk to a visitor', async () => expectKiosk(await demo.serve()));

  it('shows the demo repair in every view, and on the board', async () => {
    // Or the administrator's first visit would look the company up on odoo.com.
    demo.shell('env.company.iap_enrich_auto_done = True');
    const page = await logIn(await demo.serve(), 'admin', 'lending_repair.lending_repair_action');
    expect(await page.locator('.o_data_row').allInnerTexts()).toEqual([
      expect.stringContaining('Chuck slips'),
    ]);
    for (const view of ['calendar', 'kanban']) {
      await page.click(`.o_switch_view.o_${view}`);
      await page.locator(`.o_${view}_view`).getByText('Chuck slips').waitFor();
    }
    await page.getByRole('menuitem', {name: 'Workshop'}).click();
    await page.locator('.o-dashboard-action canvas').waitFor();
    await page.locator('.o-dashboard-action .o_data_row').first().waitFor();
    expect(page.errors).toEqual([]);
  });

  it('lets a clerk save a new repair', async () => {
    demo.shell(`env["res.users"].create({
      "name": "Clerk", "login": "clerk", "password": "clerk",
      "groups_id": env.ref("lending.lending_group_clerk").ids,
    })`);
    const page = await logIn(await demo.serve(), 'clerk', 'lending_repair.lending_repair_action');
    await page.getByRole('button', {name: 'New'}).click();
    await page.getByPlaceholder('What is wrong?').fill('Lens sticks');
    await page.getByLabel('Item').fill('Video');
    await page.getByText('Video camera').click();
    expect(await page.locator('.o_form_button_save').count()).toBe(1);
    await page.click('.o_form_button_save');
    await page.locator('.o_breadcrumb').getByText('Lens sticks').waitFor();
    expect(page.errors).toEqual([]);
  });

  it('lists the repairs over XML-RPC', async () => {
    const published = download('tutorials/backend')['list-repairs.py'];
    const script = published
      .replace('http://localhost:8069', await demo.serve())
      .replace('"lending"', `"${demo.name}"`)
      .replace('getpass()', '"admin"');
    const {output} = await run(inject('odoo').python ?? 'python3', ['-c', script]);
    expect(output).toMatch(/^\S+ Chuck slips\n\S+ Lens sticks\n$/);
  });

  it('imports wishes as a zip, and guides the administrator to it', async () => {
    const address = await demo.serve();
    await demo.deploy(MODULES.wishes, address);
    const page = await logIn(address, 'admin', 'lending.lending_item_action');
    await page.locator('.o_tour_pointer').waitFor();
    await page.click('.o_navbar_apps_menu button');
    await page.getByText('Suggest the next thing').waitFor({state: 'attached'});
    await page.getByRole('menuitem', {name: 'Wishes'}).click();
    await page.getByText('You went through all steps of this tour').waitFor();
    expect(await (await page.request.get('/website/action/wishes')).json()).toEqual([]);
  });

  it('still shows the kiosk now that Website is installed', async () =>
    expectKiosk(await demo.serve()));
});
