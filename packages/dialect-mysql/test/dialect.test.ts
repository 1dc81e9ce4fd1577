import { fn, ref, rel, x } from '@hushql/core';
import { render } from '@hushql/render';
import { expect, test } from 'vitest';
import { addressOf } from '../src/address.ts';
import { mysql } from '../src/index.ts';

const rendered = (relation) => render({ relation, names: relation.columns.map(({ name }) => name) }, mysql);

test('refuses steps whose copies would fill the server', () => {
  let step = rel.values([{ name: 'a', type: 'integer' }], [[1], [2]]);
  for (let i = 0; i < 30; i++) step = rel.set('union', false, step, step);
  expect(() => rendered(step)).toThrow(expect.objectContaining({ code: 'too-large-for-engine' }));
});

test('refuses only some calls of the functions that it lists', () => {
  const texts = rel.values([{ name: 's', type: 'text' }], [['a'], ['b']]);
  const s = ref(texts, 's');
  const calling =
    (def, ...args) =>
    () =>
      rendered(rel.map(texts, { y: x.call(def, [s, ...args]) }));
  expect(calling(fn.ltrim, s)).toThrow(/cannot compute `ltrim/);
  expect(calling(fn.regexp_replace, 'a*', 'x', 'g')).toThrow(/cannot compute `regexp_replace/);
  for (const allowed of [
    calling(fn.btrim, 'xy'),
    calling(fn.regexp_replace, 'a*', 'x'),
    calling(fn.regexp_replace, 'a+', 'x', 'g'),
  ]) {
    expect(allowed).not.toThrow();
  }
});

test('reads a URL', () => {
  expect(addressOf('mariadb://ann:p%40ss@[::1]/my%20shop?sslMode=required')).toEqual({
    host: '::1',
    port: 3306,
    user: 'ann',
    password: 'p@ss',
    database: 'my shop',
    ssl: { rejectUnauthorized: false, verifyIdentity: false },
  });
});

test.each([
  'mysql://ann:hunter2@[/db',
  'mysql://ann:hunter2%@localhost/db',
  'mysql://ann:1?hunter2@localhost/db',
  'mysql://ann:hunter2@localhost/db?ssl-mod=REQUIRED',
  'mysql://ann:hunter2@localhost/db?ssl-mode=maybe',
  'mysql://ann:hunter2@localhost/db?ssl-ca=no-such-file.pem',
])('refuses %s, and does not repeat the password', (url) => {
  expect(() => addressOf(url)).toThrow(
    expect.objectContaining({
      code: 'invalid-url',
      message: expect.not.stringContaining('hunter2'),
      hint: expect.not.stringContaining('hunter2'),
    }),
  );
});
