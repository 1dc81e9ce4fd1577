import { findColumn, type Join, type Relation, ref, rel, x } from '@hushql/core';
import { type Offer, ownershipOf, type Rule, type RuleContext } from '@hushql/rewriter';
import { nth } from '../inputs.ts';
import { equatedColumns } from '../ownership/keys.ts';
import { publicGroups } from '../release-aggregates/public-groups.ts';
import { publicSources } from '../release-aggregates/public-sources.ts';

/**
 * Where an aggregate with private keys is only looked up by public values, as a correlated subquery is, groups for
 * those values alone. Its keys are then public and need no threshold.
 * This only restates the query, and other rules make the result private.
 */
export const borrowPublicKeys: Rule = {
  name: 'borrow-public-keys',
  offers(node, context) {
    if (node.kind !== 'join' || node.type === 'right' || node.type === 'full') return [];
    const right = narrowed(node, node.right, equatedColumns(node), context);
    if (!right) return [];
    const relation = rel.withInputs(node, [node.left, right]);
    return (['published', 'unit-preserving'] as const).map(
      (property): Offer => ({
        needs: [{ relation, property, acceptsOwnerless: true }],
        gives: property,
        prepare: ([input]) => ({
          apply: (inputs) => nth(inputs, 0),
          ...(property === 'unit-preserving' && { ownership: ownershipOf(input) }),
        }),
      }),
    );
  },
};

type Pair = Pick<ReturnType<typeof equatedColumns>[number], 'left' | 'right'>;

/** `node` without the groups that the join cannot match, if that makes their keys public. */
function narrowed(join: Join, node: Relation, pairs: readonly Pair[], context: RuleContext): Relation | undefined {
  // Another reader may need the other groups, and the aggregate would then be paid for twice.
  if (pairs.length === 0 || context.isShared(node)) return undefined;
  if (node.kind === 'map' && node.limit === undefined && node.offset === 0) {
    const below = pairs.flatMap(({ left, right }) => {
      const value = node.outputs.find(({ name }) => name === right)?.value;
      return value?.kind === 'column' ? [{ left, right: value.name }] : [];
    });
    const input = narrowed(join, node.input, below, context);
    return input && rel.withInputs(node, [input]);
  }
  if (node.kind !== 'reduce' || !context.plan(node, 'private') || 'groups' in publicGroups(node, context))
    return undefined;

  const input = publicSources(join.left, context).reduce((rows: Relation, source, place) => {
    const own = pairs
      .filter(({ left, right }) => findColumn(source, left) && node.keys.includes(right))
      .map(({ left, right }, i) => ({ key: right, name: `$wanted ${place}.${i}`, value: ref(source, left) }));
    if (own.length === 0) return rows;
    const names = own.map(({ name }) => name);
    const wanted = rel.reduce(rel.map(source, own), names, [], { label: 'wanted keys' });
    return rel.join(
      'inner',
      rows,
      wanted,
      x.and(...own.map(({ key, name }) => x.eq(ref(rows, key), ref(wanted, name)))),
    );
  }, node.input);
  const grouped = rel.reduce(input, node.keys, node.aggregates, node);
  return 'groups' in publicGroups(grouped, context) ? grouped : undefined;
}
