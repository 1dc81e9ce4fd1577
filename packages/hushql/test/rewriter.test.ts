import { agg, ref, rel, x } from '@hushql/core';
import { bind } from '@hushql/parser';
import { parsePolicy } from '@hushql/policy';
import { rewriteRelation, UNIT } from '@hushql/rewriter';
import { builtinRules, catalogOf } from '@hushql/rules';
import { shopPolicy } from '@hushql/testkit';
import { describe, expect, test } from 'vitest';

const policy = parsePolicy(shopPolicy);
const defaults = { epsilon: 1, delta: 1e-6, noise: 'auto', synthetic: 'fallback', clip: undefined, margins: false };
const run = (sql, { rules = builtinRules, target, ...settings } = {}) =>
  rewriteRelation(bind(sql, catalogOf(policy)).relation, {
    policy,
    rules,
    target,
    settings: { ...defaults, ...settings },
  });

describe('selection', () => {
  test.each([
    ['SELECT count(*) FROM products', {}, 'public', 0],
    ['SELECT count(*) FROM users', {}, 'private', 1],
    ['SELECT count(*) FROM users', { synthetic: 'prefer' }, 'synthetic', 0],
    ['SELECT * FROM users', {}, 'synthetic', 0],
    ['SELECT age, (SELECT count(*) FROM orders) FROM users', {}, 'mixed', 1],
  ])('%s with %o is %s', (sql, options, provenance, epsilon) =>
    expect(run(sql, options)).toMatchObject({ provenance, privacy: { epsilon } }),
  );

  test('a shared CTE is released and paid for once', () => {
    const { privacy } = run('WITH n AS (SELECT count(*) AS n FROM users) SELECT a.n + b.n FROM n a, n b');
    expect(privacy.mechanisms).toMatchObject([{ kind: 'laplace', epsilon: 1 }]);
  });

  test('several releases share the budget', () => {
    const { privacy } = run('SELECT (SELECT count(*) FROM users), (SELECT count(*) FROM visits)');
    expect(privacy.mechanisms.map(({ epsilon }) => epsilon)).toEqual([0.5, 0.5]);
  });

  test('a chain of 30 CTEs that each read the last twice has few plans', () => {
    const links = Array.from(
      { length: 30 },
      (_, i) => `t${i + 1} AS (SELECT a.id FROM t${i} a JOIN t${i} b USING (id))`,
    );
    expect(run(`WITH t0 AS (SELECT id FROM users), ${links} SELECT count(*) FROM t30`).plans.length).toBeLessThan(200);
  });
});

describe('another property can be asked for', () => {
  test('unit-preserving rows carry their unit, and are marked as unprotected', () => {
    const { relation, provenance, privacy } = run('SELECT price FROM items', { target: 'unit-preserving' });
    expect(relation.columns.map(({ name }) => name)).toEqual(['price', UNIT]);
    expect([provenance, privacy.mechanisms]).toEqual(['unprotected', []]);
  });

  test('a synthetic answer is given where a private one exists', () =>
    expect(run('SELECT count(*) FROM users', { target: 'synthetic' }).provenance).toBe('synthetic'));

  test('one that cannot be had is refused', () =>
    expect(() => run('SELECT count(*) FROM orders', { target: 'public' })).toThrow(
      expect.objectContaining({ code: 'property-unreachable' }),
    ));
});

test('a query that would show rows is refused at its select list', () =>
  expect(() => run('SELECT price FROM items')).toThrow(
    expect.objectContaining({ code: 'rows-not-aggregated', span: expect.objectContaining({ start: 7, end: 12 }) }),
  ));

describe('a faulty rule is caught', () => {
  const demand = { kind: 'noise', purpose: 'the count', weight: 1 };
  /** Answers a count with whatever `finish` makes of the exact counts. */
  const faulty = (finish) => ({
    name: 'faulty',
    offers: (node) =>
      node.kind === 'reduce'
        ? [
            {
              needs: [{ relation: node.input, property: 'unit-preserving' }],
              gives: 'private',
              prepare: () => ({
                demands: [demand],
                apply([rows], grantFor) {
                  const exact = rel.reduce(rows, node.keys, { n: agg.count() });
                  const claim = { input: exact, keys: node.keys, values: ['n'], sensitivity: 1, norm: 'l1' };
                  const grant = grantFor(demand);
                  const drawn = grant.draw(exact, node.keys, ['$u']);
                  const n = x.add(ref(drawn, 'n'), x.cast(x.ln(ref(drawn, '$u')), 'integer'));
                  const noisy = rel.map(drawn, [...rel.keep(drawn, node.keys), { name: 'n', value: n }]);
                  return finish({ exact, drawn, noisy, release: (output) => grant.release(output, claim) });
                },
              }),
            },
          ]
        : [],
  });
  const rulesWith = (finish) => [faulty(finish), ...builtinRules.filter(({ name }) => name !== 'release-aggregates')];
  const count = (finish, tail = '') => run(`SELECT count(*) AS n FROM items ${tail}`, { rules: rulesWith(finish) });

  test('and one without these faults is not', () =>
    expect(count(({ noisy, release }) => release(noisy)).provenance).toBe('private'));

  test.each([
    ['outside any mechanism', ({ exact }) => exact],
    ['released without noise', ({ exact, release }) => release(exact)],
    ['no release paid for', ({ noisy }) => noisy],
    ['spent twice', ({ noisy, release }) => release(release(noisy))],
    ['lost the column', ({ noisy, release }) => rel.rename(release(noisy), () => '$other')],
    ['made the integer column', ({ noisy, release }) => rel.map(release(noisy), { n: x.float(1) })],
    [
      'own noise reaches the output',
      ({ drawn, noisy, release }) => {
        const released = release(noisy);
        const both = rel.cross(released, rel.map(drawn, rel.keep(drawn, ['$u'])));
        return rel.map(both, { n: x.cast(x.add(ref(both, 'n'), ref(both, '$u')), 'integer') });
      },
    ],
  ])('%s', (message, finish) => expect(() => count(finish)).toThrow(message));

  test('private keys that pass no threshold', () =>
    expect(() => count(({ noisy, release }) => release(noisy), 'GROUP BY product_id')).toThrow('pass no threshold'));
});
