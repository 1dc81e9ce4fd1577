import { driver } from '@hushql/dialect-spark/driver';
import { expect, onTestFinished, test } from 'vitest';
import { urlOf } from '../../../tooling/engines/src/index.ts';
import { hushql, scratch } from './harness.ts';
import { runAll } from './owner.ts';

const { write } = scratch();

// Every statement costs Spark seconds, so this is one table and no private query.
test('Spark goes from init to check', async () => {
  const [admin, drop] = [urlOf('spark', 'admin'), 'DROP DATABASE IF EXISTS drafting CASCADE'];
  onTestFinished(() => runAll(driver, admin, [drop]));
  const view = "CREATE VIEW drafting.users AS SELECT 1 AS id, DATE '2025-01-01' AS day, array(1) AS tags";
  await runAll(driver, admin, [drop, 'CREATE DATABASE drafting', view]);
  const url = urlOf('spark', 'reader').replace(/default$/, 'drafting');
  const { stdout } = await hushql(['init', '--db', url, '--unit', 'users.id']);
  expect(stdout).toMatch(/id: integer\n +day: date\n +# tags is left out/);
  const checked = await hushql(['check', '--policy', write('policy.yaml', stdout), '--db', url]);
  expect(checked).toMatchObject({ code: 0, stdout: '1 table checked: 0 errors, 0 warnings\n' });
});
