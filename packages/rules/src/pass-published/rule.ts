import { inputsOf, type Relation, ref, rel, x } from '@hushql/core';
import type { Offer, Rule } from '@hushql/rewriter';
import { carriedMargins } from '../margins.ts';

/** Runs an operation as written on inputs that are safe to show. Whatever is computed from those alone is safe too. */
export const passPublished: Rule = {
  name: 'pass-published',
  offers(node) {
    if (node.kind === 'table' || node.kind === 'noise') return [];
    const properties = node.kind === 'values' ? (['public'] as const) : (['public', 'synthetic', 'published'] as const);
    return properties.map(
      (property): Offer => ({
        needs: inputsOf(node).map((relation) => ({ relation, property })),
        gives: property,
        prepare: () => ({ apply: (inputs) => rebuilt(node, inputs) }),
      }),
    );
  },
};

function rebuilt(node: Relation, inputs: readonly Relation[]): Relation {
  const [input] = inputs;
  if (input && node.kind === 'map')
    return rel.map(input, [...node.outputs, ...carriedMargins(input, node.outputs)], node);
  if (input && node.kind === 'window') {
    // With no order at all, a row number would show the order in which the engine met the rows, and private rows sway that.
    const orderBy = node.input.columns.map(({ name }) => x.asc(ref(input, name)));
    const calls = node.calls.map(({ name, value }) => {
      const isArbitrary = value.call.fn.name === 'row_number' && value.orderBy.length === 0;
      return { name, value: isArbitrary ? { ...value, orderBy } : value };
    });
    return rel.window(input, calls, node);
  }
  if (node.kind !== 'set') return rel.withInputs(node, inputs);
  return rel.withInputs(
    node,
    inputs.map((side, i) => rel.map(side, rel.keep(inputsOf(node)[i] ?? side))),
  );
}
