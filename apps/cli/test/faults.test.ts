import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeExample } from '@hushql/example';
import { describe, expect, test } from 'vitest';
import { fixture, hushql, scratch } from './harness.ts';

const { folder, write } = scratch();
const policy = writeExample(folder, { users: 10 });
const COUNT = 'SELECT count(*) FROM users';
const count = ['query', COUNT, '--policy', policy];
const policyWith = (name, from, to) => write(name, readFileSync(policy, 'utf8').replace(from, to));

/** Holds a command line to exit code 2 in both forms of error, and gives the JSON one. */
async function refusal(argv) {
  const [text, json] = [await hushql(argv), await hushql([...argv, '--format', 'json'])];
  expect([text.code, text.stdout, json.code, json.stdout]).toEqual([2, '', 2, '']);
  const { error } = JSON.parse(json.stderr);
  expect(text.stderr).toMatch(new RegExp(`^error\\[${error.code}\\]: .+\\n(.*\\n)*help: .+\\n`));
  expect(text.stderr).not.toMatch(/^\s+at /m);
  expect(text.stderr.length).toBeLessThan(3000);
  return error;
}

describe.each(['query', 'rewrite', 'explain'])('%s refuses', (command) => {
  const refuse = (sql) => refusal([command, sql, '--policy', policy, '--synthetic', 'never']);

  test.each([
    ['bad syntax', 'SELECT count(* FROM users', 'syntax-error', 16, ''],
    ['an unknown table', 'SELECT count(*) FROM usres', 'unknown-table', 22, '`users`'],
    ['an unknown column', 'SELECT avg(agee) FROM users', 'unknown-column', 12, '`age`'],
    ['an unknown function', 'SELECT cuont(age) FROM users', 'unknown-function', 8, 'count'],
    ['an ambiguous name', 'SELECT count(id) FROM users, orders', 'ambiguous-column', 14, 'users.id'],
    ['a type mismatch', 'SELECT sum(country) FROM users', 'type-mismatch', 8, ''],
    ['another statement', 'DROP TABLE users', 'not-a-select', 1, ''],
    ['two statements', 'SELECT 1; SELECT 2', 'multiple-statements', 11, ''],
    ['private rows', 'SELECT age FROM users', 'rows-not-aggregated', expect.any(Number), 'GROUP BY age'],
  ])('%s', async (_, sql, code, column, hint) => {
    expect(await refuse(sql)).toMatchObject({ code, span: { line: 1, column }, hint: expect.stringContaining(hint) });
  });
});

test.each([
  ['over 256 KB', `SELECT '${'x'.repeat(270_000)}'`, 'query-too-long'],
  ['nested too deep', `SELECT ${'('.repeat(65)}1${')'.repeat(65)}`, 'query-too-deep'],
  ['with too many nodes', Array(2500).fill('SELECT id FROM products').join(' UNION '), 'query-too-complex'],
  ['that is empty', '', 'syntax-error'],
  ['without end', Buffer.alloc(9 << 20, ' '), 'input-too-large'],
  ['in Latin-1', Buffer.from("SELECT 'é'", 'latin1'), 'invalid-encoding'],
])('SQL %s is refused', async (_, sql, code) => {
  expect((await refusal(['rewrite', '--file', write('q.sql', sql), '--policy', policy])).code).toBe(code);
});

test('an error shows its line', async () => {
  expect((await hushql(['query', 'SELECT day\nFROM order', '--policy', policy])).stderr).toMatch(
    /^error\[[a-z-]+\]: .*\n {2}2 \| FROM order\n {4}\| {6}\^{5}\nhelp: .*\n$/,
  );
});

test('a faulty policy is named with its line and the nearest key', async () => {
  const path = policyWith('typo.yaml', 'max_rows_per_unit', 'max_rows_per_user');
  const argv = ['query', COUNT, '--policy', path];
  expect(await refusal(argv)).toMatchObject({
    code: 'invalid-policy',
    file: path,
    span: { line: 6, column: 5 },
    hint: expect.stringContaining('max_rows_per_unit'),
  });
  expect((await hushql(argv)).stderr).toContain(`  --> ${path}:6:5\n  6 |     max_rows_per_user: 1\n`);
});

test.each([
  ...['0', '-1', '1000001', '1e999', 'NaN', '', '0x1', '1,5'].map((value) => [['--epsilon', value], 'invalid-option']),
  ...['1', '-0.1', ''].map((value) => [['--delta', value], 'invalid-option']),
  [['--delta', '0', '--noise', 'gaussian'], 'invalid-option'],
  [['--noise', 'pink'], 'invalid-option'],
  [['--clip', '0'], 'invalid-option'],
  [['--timeout', '0'], 'invalid-option'],
  [['--db', 'oracle://host'], 'invalid-option'],
  [['--db', ''], 'invalid-option'],
  [['--dialect', 'postgres'], 'invalid-option'],
  [['--dialect', 'constructor'], 'unknown-dialect'],
  [['--dialect', fixture('plugin.js')], 'invalid-module'],
  [['--plugin', './absent.js'], 'invalid-module'],
  [['--plugin', fixture('dialect.js')], 'invalid-module'],
  [['--plugin', write('throws.mjs', 'throw new Error("no")')], 'invalid-module'],
  [['--plugin', write('shape.mjs', 'export const rules = [null]')], 'invalid-module'],
  [['--plugin', write('clash.mjs', 'export const functions = [{ name: "abs", range() {} }]')], 'invalid-module'],
  [['--epsilom', '1'], 'unknown-option'],
  [['FROM'], 'invalid-arguments'],
  [['--file', policy], 'invalid-arguments'],
  [['--policy', join(folder, 'absent.yaml')], 'file-not-found'],
  [['--policy', folder], 'file-unusable'],
  [['--policy', write('broken.yaml', 'tables: [')], 'invalid-policy'],
  [['--policy', policyWith('fileless.yaml', '    file: users.csv\n', '')], 'table-without-file'],
  [['--log', join(folder, 'absent', 'log')], 'file-not-found'],
])('the options %j are refused', async (options, code) => {
  expect((await refusal([...count, ...options])).code).toBe(code);
});

test('a missing or mistyped part is named', async () => {
  expect((await refusal(['query', COUNT])).code).toBe('missing-option');
  expect((await refusal(['query', '--policy', policy])).code).toBe('missing-sql');
  expect(await refusal(['qeury', COUNT])).toMatchObject({ code: 'unknown-command', hint: 'did you mean query?' });
  expect((await refusal(['rewrite', ...count.slice(1), '--dialect', 'postgre'])).hint).toContain('`postgres`');
  expect(await hushql([])).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining('Usage:') });
});

test('a password in a mistyped argument is not repeated', async () => {
  for (const extra of [
    ['--bd=postgres://ann:hunter2@host/db'],
    ['--db', 'pg://ann:hunter2@host/db'],
    ['postgres://ann:hunter2@host'],
  ]) {
    expect(JSON.stringify(await refusal([...count, ...extra]))).not.toContain('hunter2');
  }
});

test('an unexpected error is exit code 1, without its message or its stack', async () => {
  const { code, stderr } = await hushql([...count, '--dialect', fixture('dialect.js'), '--db', 'mine:crash']);
  expect([code, stderr]).toEqual([
    1,
    expect.stringMatching(/^error\[internal\].*TypeError\nhelp: .*\nnote: .*--log.*\n$/),
  ]);
  expect(stderr).not.toContain('Ann');
});
