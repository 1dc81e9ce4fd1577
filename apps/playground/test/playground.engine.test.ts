import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeExample } from '@hushql/example';
import { rewrite } from 'hushql';
import { afterAll, describe, expect, test } from 'vitest';
import { DIALECTS } from '../src/compiler/dialects.ts';
import { EXAMPLES } from '../src/examples.ts';
import { numberOf, startPlayground } from './browser.ts';

const folder = mkdtempSync(join(tmpdir(), 'hushql-playground-'));
afterAll(() => rmSync(folder, { recursive: true }));
const policy = readFileSync(writeExample(folder), 'utf8');
const csv = (name) =>
  readFileSync(join(folder, `${name}.csv`), 'utf8')
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(','));

const site = await startPlayground();
// DuckDB takes seconds to start, so one visit goes through most of the flows, in order.
const visit = await site.open();
const { page, results } = visit;
const exampleNamed = (words) => EXAMPLES.findIndex(({ title }) => title.includes(words));
const lines = (state) => page.locator(`.node-line[data-state=${state}]`);

describe('before DuckDB has loaded', () => {
  let release = () => {};

  test('draws the graph, and follows the typing', async () => {
    const held = new Promise((resolve) => {
      release = resolve;
    });
    await page.route('**/*.wasm', (route) => held.then(() => route.continue()));
    await page.goto(site.url);
    await page.getByText('Loading DuckDB…').waitFor();
    await visit.tab('Graph');
    await visit.write('Query', 'SELECT avg(age) FROM users WHERE age < 40');
    expect(await page.locator('.node-property').allInnerTexts()).toEqual([
      'unit-preserving',
      'unit-preserving',
      'private',
      'published',
    ]);
    expect(await page.locator('.node').nth(0).innerText()).toContain('[18, 100]');
    expect(await page.locator('.node').nth(1).innerText()).toContain('[18, 39]');
    const colours = await page
      .locator('.node-head')
      .evaluateAll((heads) => heads.map((head) => getComputedStyle(head).backgroundColor));
    expect(new Set(colours).size).toBe(3);
  });

  test('steps through setting, elimination, selection and the rewritten graph', async () => {
    const counts = async () => [await lines('eliminated').count(), await lines('selected').count()];
    await visit.pick('Set');
    expect(await results.innerText()).toContain('unit-preserving → private');
    expect(await counts()).toEqual([0, 0]);
    await visit.pick('Eliminate');
    const [eliminated] = await counts();
    expect(eliminated).toBeGreaterThan(0);
    await visit.pick('Select');
    expect(await counts()).toEqual([eliminated, 4]);
    await page.locator('.node').nth(1).click();
    await page.getByText('Its input cannot be public.').waitFor();
    await visit.pick('Rewritten');
    expect(await page.locator('.node-head b').allTextContents()).toContain('noise');
  });

  test('completes tables and columns', async () => {
    for (const [typed, offered] of [
      ['SELECT count(*) FROM ord', 'orders'],
      ['SELECT cou', 'country'],
      ['SELECT 1 FROM items AS i WHERE i.pri', 'price'],
    ]) {
      await visit.type('Query', typed.slice(0, -1));
      await page.keyboard.type(typed.at(-1));
      await page.locator('.cm-completionLabel', { hasText: new RegExp(`^${offered}$`) }).click();
      expect(await visit.box('Query').innerText()).toBe(typed.replace(/\w+$/, offered));
    }
  });

  test('underlines a fault in the query, or in the policy', async () => {
    await visit.write('Query', 'SELECT avg(agee) FROM users');
    expect(await page.locator('.cm-lintRange-error').innerText()).toBe('agee');
    expect(await visit.alert()).toContain('Did you mean age?');

    await visit.write('Query', 'SELECT avg(age) FROM users');
    await visit.tab('Policy');
    await visit.write('Policy', policy.replace('max_rows_per_unit', 'max_row_per_unit'));
    expect(await page.locator('.cm-lintRange-error').innerText()).toBe('max_row_per_unit');
    await visit.write('Policy', policy.replace('[18, 100]', '[18, 65]'));
    await visit.pick('Ranges');
    expect(await page.locator('.node').first().innerText()).toContain('[18, 65]');
    await visit.press('Restore the example’s');
    expect(await page.getByRole('alert').count()).toBe(0);
  });

  test('copies the SQL that the library gives, for each dialect', async () => {
    await visit.tab('Query');
    await visit.tab('SQL');
    for (const [name, dialect] of Object.entries(DIALECTS)) {
      await visit.pick(name);
      await page.locator('.view .copy').click();
      const { statements } = rewrite('SELECT avg(age) FROM users', policy, { dialect });
      await expect.poll(visit.clipboard).toBe(statements.map((statement) => `${statement};\n`).join('\n'));
    }
  });

  test('shows where the budget goes, as ε and δ change', async () => {
    await visit.tab('Budget');
    await visit.write('Query', 'SELECT product_id, count(*) FROM items GROUP BY product_id');
    await visit.write('epsilon', '0.25');
    await page.getByRole('slider', { name: 'delta' }).press('ArrowLeft');
    await visit.settle();
    expect(await results.innerText()).toContain('ε = 0.25, δ = 1e-7');
    expect(await results.innerText()).toMatch(/A group needs about [\d,]+ people/);
    const shares = (await page.locator('.share b').allInnerTexts()).map(numberOf);
    expect(Math.abs(shares.reduce((a, b) => a + b) - 100)).toBeLessThan(2);

    await visit.write('epsilon', '-1');
    expect(await visit.alert()).toContain('Epsilon must be above 0');
    await visit.write('delta', '1e-6');
    release();
  });
});

describe('on the example data', () => {
  test('shows a noisy answer beside the true one, and draws anew on each run', async () => {
    await visit.example(0);
    const rows = await visit.rows('Answer');
    const countIn = (country) => csv('users').filter((user) => user[2] === country).length;
    expect(rows.map(([country, , truth]) => [country, numberOf(truth)])).toEqual([
      ...['DE', 'FR', 'US'].map((country) => [country, countIn(country)]),
      ['NULL', countIn('')],
    ]);
    for (const [, released, truth] of rows) {
      expect(released).toContain('±');
      expect(Math.abs(numberOf(released) - numberOf(truth))).toBeLessThan(100);
    }
    expect(await page.getByRole('columnheader', { name: 'true, not private' }).count()).toBe(2);
    expect(await page.locator('.error-bar').count()).toBe(8);

    await visit.box('Query').press('Control+Enter');
    await visit.settle();
    expect(await visit.rows('Answer')).not.toEqual(rows);
  });

  test('has its workers’ requests watched too', async () => {
    const address = `${site.url}index.html`;
    for (const worker of page.workers()) await worker.evaluate((url) => fetch(url).then(({ ok }) => ok), address);
    await expect.poll(() => site.requests.filter((url) => url === address)).toHaveLength(2);
  });

  test.for([
    ['Joins', /Bicycle\s+[\d,]+ ±/],
    ['Rare groups', /not shown/],
    ['Public', /Spends no budget[\s\S]*Armchair/],
    ['synthetic', /The synthetic answer[\s\S]*The true answer, not private/],
    ['refused', /Nothing was run/],
  ])('teaches with the example on %s', async ([words, shown]) => {
    await visit.example(exampleNamed(words));
    expect(await results.innerText()).toMatch(shown);
  });

  test('runs 100 times, with and without the person whom the query aims at', async () => {
    await visit.example(exampleNamed('singled out'));
    await visit.press('Run 100 times');
    expect(await page.locator('.everyone rect').count()).toBeGreaterThan(2);
    await visit.press('Run without one person');
    expect((await visit.rows('Summary of the runs')).map((row) => [row[0], row[1], row[4]])).toEqual([
      ['Everyone', '100', '1'],
      ['Without users.id 42 (1 row)', '100', '0'],
    ]);
    expect(await page.locator('.without rect').count()).toBeGreaterThan(2);

    await visit.write('Id of the person to remove', "o'nobody");
    await visit.press('Run without one person');
    expect(await visit.alert()).toContain("belongs to users.id o'nobody");
  });

  test('removes all of a person’s rows along their path, and puts them back when stopped', async () => {
    const [, user] = csv('orders')[0];
    const orders = new Set(csv('orders').flatMap(([id, owner]) => (owner === user ? id : [])));
    const theirs = csv('items').filter(([order]) => orders.has(order)).length;
    await visit.write('Query', 'SELECT count(*) FROM items');
    await visit.write('Id of the person to remove', user);
    await page.getByRole('button', { name: 'Run without one person' }).click();
    await page.getByRole('rowheader', { name: 'Without' }).waitFor();
    await visit.press('Stop');
    const [, [label, runs, , , truth]] = await visit.rows('Summary of the runs');
    expect(label).toBe(`Without users.id ${user} (${orders.size + theirs} rows)`);
    expect(numberOf(runs)).toBeLessThan(100);
    expect(numberOf(truth)).toBe(csv('items').length - theirs);

    await visit.tab('Answer');
    await visit.press('Run again');
    expect(numberOf((await visit.rows('Answer'))[0][1])).toBe(csv('items').length);
  });

  test('stays alive through an endless query, and answers the next', async () => {
    const tables = Array.from({ length: 12 }, (_, i) => `products AS p${i}`);
    const sum = tables.map((_, i) => `p${i}.id`).join(' + ');
    await visit.type('Query', `SELECT sum(${sum}) FROM ${tables.join(', ')}`);
    await page.getByText('Spends no budget').waitFor();
    await page.getByText('Running…').waitFor();
    await visit.tab('Graph');
    expect(await page.locator('.node').count()).toBeGreaterThan(12);
    await page.getByRole('tab', { name: 'Answer' }).click();
    await visit.press('Stop');
    await visit.write('Query', 'SELECT a.id FROM products AS a, products AS b, products AS c');
    expect(await visit.rows('The public answer')).toHaveLength(500);
    expect(await results.innerText()).toContain('Only the first 500 rows');
  });
});

describe('with one’s own CSV', () => {
  const MARKUP = '<img src=x onerror=alert(1)>';
  const visits = Array.from(
    { length: 300 },
    (_, i) => `${i};${MARKUP};secret-${i % 3};2024-03-0${1 + (i % 2)};2024-03-01 10:00:00.000001;1.50`,
  );
  const file = [`patient;<b>"ward"</b>;illness;day;at;fee`, ...visits].join('\n');

  test('refuses what is no table, and drafts a policy for the rest', async () => {
    const before = await visit.box('Query').textContent();
    await visit.drop({ 'empty.csv': '', 'photo.csv': '\0\0PNG', "Clinic's visits*.csv": file });
    expect(await page.getByRole('alert').allInnerTexts()).toEqual([
      expect.stringContaining('it is empty'),
      expect.stringContaining('not UTF-8 text'),
    ]);
    expect(await page.locator('.cm-content').first().textContent()).toBe(before);

    await page.getByLabel('Which column says whose row it is?').selectOption('clinic_s_visits.patient');
    await visit.press('Draft a policy');
    await page.getByText('privacy_unit: patient').waitFor();
    await visit.settle();
    expect(await visit.box('Policy').innerText()).toMatch(/day: date\s+at: timestamp\s+fee: float/);
    expect((await visit.rows('Answer'))[0][1]).toBe('300');
  });

  test('shows names and values as text', async () => {
    await visit.tab('Query');
    await visit.write('epsilon', '5');
    await visit.write(
      'Query',
      'SELECT "<b>""ward""</b>", day, "at", avg(fee) AS fee FROM clinic_s_visits GROUP BY 1, 2, 3',
    );
    expect((await visit.rows('Answer')).map((row) => row.slice(0, 3))).toEqual([
      [MARKUP, '2024-03-01', '2024-03-01 10:00:00.000001'],
      [MARKUP, '2024-03-02', '2024-03-01 10:00:00.000001'],
    ]);
    expect(await page.getByRole('columnheader').first().innerText()).toBe('<b>"ward"</b>');
    expect(await page.locator('main img').count()).toBe(0);
  });

  test('makes a link with the query and the policy, and none of the data', async () => {
    await visit.press('Copy link');
    await expect.poll(visit.clipboard).toContain('#');
    const link = await visit.clipboard();
    const fields = new URLSearchParams(new URL(link).hash.slice(1));
    expect([...fields.keys()]).toEqual(['sql', 'epsilon', 'delta', 'policy']);
    expect([...fields.values()].join()).not.toMatch(/secret|onerror|2024/);
    expect(await page.evaluate(() => localStorage.length + sessionStorage.length)).toBe(0);

    await page.goto('about:blank');
    await page.goto(link);
    await visit.settle();
    expect(await visit.box('Query').textContent()).toBe(fields.get('sql'));
    expect(await visit.box('epsilon').inputValue()).toBe('5');
    expect(await visit.alert()).toContain('is not in this browser');

    await visit.tab('Data');
    await page
      .locator('[type=file]')
      .setInputFiles({ name: "Clinic's visits*.csv", mimeType: 'text/csv', buffer: Buffer.from(file) });
    await page.getByRole('rowheader', { name: MARKUP }).first().waitFor();
  });

  test('follows a person across several files', async () => {
    await visit.press("Remove Clinic's");
    await visit.drop({ 'members.csv': 'id,age\n1,30\n2,40\n', 'loans.csv': 'id,member_id\n1,1\n2,2\n3,2\n' });
    await page.getByLabel('Which column says whose row it is?').selectOption('members.id');
    await visit.press('Draft a policy');
    await page.getByText('[[member_id, members, id]]').waitFor();
    await visit.tab('Query');
    await visit.write('Query', 'SELECT count(*) FROM loans');
    expect((await visit.rows('Answer'))[0][1]).toBe('3');
  });

  test('keeps a link’s markup as text', async () => {
    const sql = `SELECT "${MARKUP}" FROM users`;
    await page.goto(`${site.url}#${new URLSearchParams({ sql })}`);
    await page.getByText('unknown-column').waitFor();
    expect(await visit.alert()).toContain(MARKUP);
    expect(await page.locator('main img').count()).toBe(0);
  });
});

describe('for everybody', () => {
  test('works by keyboard alone', async () => {
    await visit.example(0);
    await page.getByRole('button', { name: 'Copy link' }).focus();
    const stops = [];
    while (stops.at(-1) !== 'Answer' && stops.length < 20) {
      await page.keyboard.press('Tab');
      stops.push(await page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent));
    }
    expect(stops).toEqual(expect.arrayContaining(['Example', 'Query', 'epsilon', 'delta', 'Answer']));
    for (const key of ['ArrowRight', 'ArrowRight', 'Tab', 'ArrowRight']) {
      await page.keyboard.press(key);
      await visit.settle();
    }
    expect(await page.getByRole('radio', { name: 'Set', exact: true }).isChecked()).toBe(true);
  });

  test('fits a phone in every view', async () => {
    await page.setViewportSize({ width: 360, height: 740 });
    for (const name of ['Policy', 'Data', 'Answer', 'Guarantee', 'Graph', 'SQL', 'Budget']) {
      await visit.tab(name);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), name).toBe(360);
    }
  });

  test('follows the system’s light or dark, and can swap them', async () => {
    const isDark = () =>
      page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)[0]) < 128);
    expect(await isDark()).toBe(false);
    await page.emulateMedia({ colorScheme: 'dark' });
    expect(await isDark()).toBe(true);
    await visit.press('Swap light and dark');
    expect(await isDark()).toBe(false);
  });
});
