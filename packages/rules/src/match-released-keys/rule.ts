import { columnsIn, conjuncts, type Expr, findColumn, type Join, type Named, rel, x } from '@hushql/core';
import { type Offer, ownershipOf, type Rule, type Step } from '@hushql/rewriter';
import { nth } from '../inputs.ts';
import { isMembershipTest } from '../ownership/joined.ts';
import { matchesWithinUnit } from '../ownership/keys.ts';

const NOTICE = {
  code: 'matched-against-released-keys',
  message: 'IN or EXISTS is tested against the values that enough people share. A rarer value counts as absent.',
};

/**
 * Answers IN and EXISTS across units by first releasing which values the subquery holds.
 * After that release the test is a join to published rows, and no one person's row can decide it for the others.
 */
export const matchReleasedKeys: Rule = {
  name: 'match-released-keys',
  offers(node, context) {
    if (node.kind !== 'join' || !isMembershipTest(node)) return [];
    const [left, right] = [node.left, node.right].map((side) => context.plan(side, 'unit-preserving'));
    if (!right || (left && matchesWithinUnit(node, ownershipOf(left), ownershipOf(right)))) return [];
    const property = left ? 'unit-preserving' : 'published';
    const test = splitCondition(node);
    const looked = test && rel.map(node.right, test.values, { filter: test.filter });
    const keys =
      looked &&
      rel.reduce(
        looked,
        looked.columns.map(({ name }) => name),
        [],
        { span: node.span },
      );
    if (!test || !keys || context.plan(keys, 'unit-preserving'))
      return [{ needs: [], gives: property, prepare: () => UNMATCHABLE }];
    const offer: Offer = {
      needs: [
        { relation: node.left, property },
        { relation: keys, property: 'published' },
      ],
      gives: property,
      prepare([input]): Step {
        const apply: Step['apply'] = (inputs) => rel.join(node.type, nth(inputs, 0), nth(inputs, 1), test.on, node);
        return { notices: [NOTICE], apply, ...(left && { ownership: ownershipOf(input) }) };
      },
    };
    return [offer];
  },
};

const UNMATCHABLE = {
  code: 'subquery-across-units',
  message: "this IN or EXISTS would let one person's rows decide what happens to other rows",
  hint: "match on the person's id or a key that leads to it, or compare by equality with a column that many people share",
};

/** The subquery's own conditions, the values that it is matched on, and the match in terms of those values. */
function splitCondition({ on, right }: Join): { filter: Expr; values: Named<Expr>[]; on: Expr } | undefined {
  const reads = (expr: Expr) => [...columnsIn([expr])].map((name) => findColumn(right, name) !== undefined);
  const onlyRight = (expr: Expr) => reads(expr).length > 0 && reads(expr).every(Boolean);
  const noRight = (expr: Expr) => !reads(expr).some(Boolean);
  const [own, match, values]: [Expr[], Expr[], Named<Expr>[]] = [[], [], []];
  for (const condition of conjuncts(on)) {
    if (onlyRight(condition)) own.push(condition);
    else if (noRight(condition)) match.push(condition);
    else {
      if (condition.kind !== 'call' || condition.fn.name !== 'eq') return undefined;
      const [value, other] = [condition.args.find(onlyRight), condition.args.find(noRight)];
      if (!value || !other) return undefined;
      const name = value.kind === 'column' ? value.name : `$matched ${values.length}`;
      if (!values.some((each) => each.name === name)) values.push({ name, value });
      own.push(x.isNotNull(value));
      match.push(x.eq(other, x.column(name, value.type)));
    }
  }
  // With no key there would always be one group, and an uncorrelated EXISTS would always hold.
  if (values.length === 0) values.push({ name: '$matched', value: x.literal(1) });
  return { filter: x.and(...own), values, on: x.and(...match) };
}
