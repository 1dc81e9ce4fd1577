import { ref, rel, x } from '@hushql/core';
import { duckdb } from '@hushql/dialect-duckdb';
import { sql, standard } from '@hushql/render';
import { ownershipOf, UNIT } from '@hushql/rewriter';
import { builtinMeasures, builtinRules, noisySums, releaseAggregates } from '@hushql/rules';

// Faults that the author of a rule or a dialect could make. Each is written on the public API alone.

const replacing = (name, change) => builtinRules.map((rule) => (rule.name === name ? change(rule) : rule));

/** The built-in rules, with each mechanism's grant changed on its way to the mechanism. */
function withGrants(change) {
  const tampered = (step, settings) => ({
    ...step,
    apply: (inputs, grantFor) => step.apply(inputs, (demand) => change(grantFor(demand), demand, settings)),
  });
  return replacing('release-aggregates', (rule) => ({
    ...rule,
    offers: (node, context) =>
      rule.offers(node, context).map((offer) => ({
        ...offer,
        prepare(inputs) {
          const step = offer.prepare(inputs);
          return 'code' in step ? step : tampered(step, context.settings);
        },
      })),
  }));
}

const halfTheNoise = withGrants((grant) => ({ ...grant, scale: grant.scale / 2 }));

const wholeBudgetForEach = withGrants((grant, _, { epsilon }) => ({ ...grant, scale: 1 / epsilon }));

const lowThreshold = withGrants((grant) => ({ ...grant, delta: 0.999_999 }));

const noThreshold = withGrants((grant, { kind }) => ({
  ...grant,
  release: (output, ...claims) => grant.release(kind === 'threshold' ? output.input : output, ...claims),
}));

/** The built-in rules, with a measure of its own for the aggregates of one name. */
function withMeasure(name, noisy) {
  const measure = {
    accepts: (call) => call.fn.name === name && !call.distinct,
    plan: (calls, { keys }) =>
      calls.map(({ name: column, value: call }) => {
        const demand = { kind: 'noise', purpose: name, weight: 1 };
        function answer(data, grantFor) {
          const terms = [{ name: '$sum', value: x.cast(call.args[0] ?? 1, 'float') }];
          const request = {
            rows: data.rows,
            keys,
            groups: data.groups,
            parts: [{ terms, weight: 1, clip: 1 }],
            label: name,
          };
          const sums = noisy(grantFor(demand), request);
          return rel.map(sums, [
            ...rel.keep(sums, keys),
            { name: column, value: x.cast(ref(sums, '$sum'), call.type) },
          ]);
        }
        return { demands: [demand], answer };
      }),
  };
  return replacing('release-aggregates', () => releaseAggregates([measure, ...builtinMeasures]));
}

/** It bounds each row, and takes the policy's word that a unit has one. */
const noClipping = withMeasure('sum', noisySums);

const groupsFromTheData = withMeasure('sum', (grant, request) => noisySums(grant, { ...request, groups: undefined }));

/** A rule that comes before the built-in ones, and passes the unit through a node as it stands. */
function passing(kind, apply) {
  const offers = (node) => {
    if (node.kind !== kind) return [];
    const needs = (node.input ? [node.input] : [node.left, node.right]).map((relation) => ({
      relation,
      property: 'unit-preserving',
    }));
    const prepare = ([input]) => ({ ownership: ownershipOf(input), apply: (inputs) => apply(node, ...inputs) });
    return [{ needs, gives: 'unit-preserving', prepare }];
  };
  return [{ name: `pass-${kind}`, offers }, ...builtinRules];
}

const limitOnPrivateRows = passing('map', (node, rows) =>
  rel.map(rows, [...node.outputs, ...rel.keep(rows, [UNIT])], node),
);

const joinAcrossUnits = passing('join', (node, left, right) =>
  rel.join(node.type, left, rel.map(right, rel.keep(node.right)), node.on, node),
);

const withNoise = (changes) => ({ ...duckdb, noise: { ...duckdb.noise, ...changes } });
const withDraws = (change) => withNoise({ uniform: (draw) => duckdb.noise.uniform({ ...draw, ...change(draw) }) });

const oneDrawForAllCells = withDraws(() => ({ cell: sql`1` }));

const oneStreamForAllMechanisms = withDraws(({ stream }) => ({ stream: stream.replace(/^:\d+/, '') }));

const oneSecretForAllRuns = withDraws(({ secret }) => ({ secret: sql`left(${secret}, 0)` }));

const noiseRedrawn = {
  ...withDraws(({ secret }) => ({ secret: sql`concat(${secret}, uuid())` })),
  cte: (step) => standard.cte({ ...step, evaluation: 'inline' }),
};

const sumsInFloats = {
  ...duckdb,
  aggregates: { ...duckdb.aggregates, wide_sum: (call, value) => call('sum', sql`${value}::double`) },
};

const caseBlindText = {
  ...duckdb,
  read: (column, type) => (type === 'text' ? sql`(${column} COLLATE nocase)` : duckdb.read(column, type)),
};

const castsThatFail = {
  ...duckdb,
  cast: (value, to) => (value.type === 'text' && to === 'integer' ? sql`${value}::bigint` : duckdb.cast(value, to)),
};

export const planted = {
  halfTheNoise,
  wholeBudgetForEach,
  lowThreshold,
  noThreshold,
  noClipping,
  groupsFromTheData,
  limitOnPrivateRows,
  joinAcrossUnits,
  oneDrawForAllCells,
  oneStreamForAllMechanisms,
  oneSecretForAllRuns,
  noiseRedrawn,
  sumsInFloats,
  caseBlindText,
  castsThatFail,
};
