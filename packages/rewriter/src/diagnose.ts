import { inputsOf, nodesOf, type Problem, type Relation } from '@hushql/core';
import type { Allocation } from './allocate.ts';
import { ownershipOf } from './ownership.ts';
import type { Plan, Property } from './rule.ts';

/** Why `root` cannot have the property, in the analyst's terms. */
export function diagnose(root: Relation, target: Property, allocation: Allocation): Problem {
  const isPlanned = (node: Relation) =>
    allocation.candidates(node).some(({ plan }) => plan && !allocation.readsTwin(plan));
  if (target !== 'published' && isPlanned(root)) {
    return {
      code: 'property-unreachable',
      message: `the result of this query cannot be made ${target}`,
      hint: 'ask for the property `published`, which is the default',
      span: root.span,
    };
  }
  // A LIMIT over private rows is refused too, but showing the rows is the larger fault.
  for (
    let node: Relation | undefined = root;
    node;
    node = node.kind === 'map' || node.kind === 'window' ? node.input : undefined
  ) {
    const rows = target === 'published' ? allocation.plan(node, 'unit-preserving') : undefined;
    if (rows) return ownershipOf(rows).ownerless?.problem ?? showsRows(root, rows);
  }
  const stuck = nodesOf(root).find((node) => !isPlanned(node)) ?? root;
  const problem = allocation.candidates(stuck).find((candidate) => candidate.problem)?.problem;
  return (
    problem ?? {
      code: 'no-private-form',
      message: `no rule can make this ${stuck.kind === 'set' ? 'set operation' : stuck.kind} private`,
      hint: 'aggregate the private rows first, then use the result here',
      span: stuck.span ?? inputsOf(stuck)[0]?.span,
    }
  );
}

function showsRows(root: Relation, rows: Plan): Problem {
  const tables = ownershipOf(rows).tables;
  const listed = tables.map((name) => `\`${name}\``).join(' and ');
  let source = rows;
  while (source.node.kind === 'map' && source.inputs[0]) source = source.inputs[0];
  const key = source.node.kind === 'reduce' ? [...ownershipOf(source).keys.keys()][0] : undefined;
  const place = { code: 'rows-not-aggregated', span: root.span };
  if (key !== undefined) {
    return {
      ...place,
      message: `this query would list individuals: each \`${key}\` of ${listed} belongs to one person`,
      hint: `group by something that many people share in place of \`${key}\`, or aggregate this result once more`,
    };
  }
  const keys = ownershipOf(rows).keys;
  const column = rows.node.columns.find(({ name }) => !keys.has(name) && /^[a-z_]\w*$/.test(name))?.name;
  const from = tables.length === 1 ? tables[0] : '…';
  const example = column
    ? `SELECT ${column}, count(*) FROM ${from} GROUP BY ${column}`
    : `SELECT count(*) FROM ${from}`;
  return {
    ...place,
    message: `this query would show individual rows of ${listed}`,
    hint: `aggregate them, as in ${example}`,
  };
}
