import {
  columnsIn,
  type Expr,
  findColumn,
  isNumber,
  type Named,
  type Relation,
  ref,
  substitute,
  x,
} from '@hushql/core';
import { hypot } from './formula.ts';

/** The hidden column that holds the half-width of a noisy column's 95% interval. */
export function marginOf(column: string): string {
  return `$margin ${column}`;
}

const MOST_SOURCES = 8;

/**
 * Margins for the outputs that are computed from noisy columns: each source is moved by its own margin both ways,
 * and the effects are combined as if the sources were independent.
 */
export function carriedMargins(input: Relation, outputs: readonly Named<Expr>[]): Named<Expr>[] {
  return outputs.flatMap(({ name, value }) => {
    const sources = [...columnsIn([value])].filter((source) => findColumn(input, marginOf(source)));
    if (!isNumber(value.type) || sources.length === 0) return [];
    if (value.kind === 'column') return [{ name: marginOf(name), value: ref(input, marginOf(value.name)) }];
    if (sources.length > MOST_SOURCES) return [{ name: marginOf(name), value: x.literal(null, value.type) }];
    const effects = sources.map((source) => {
      const moved = (by: typeof x.add) =>
        x.cast(
          substitute(value, (column) =>
            column.name === source ? by(column, ref(input, marginOf(source))) : undefined,
          ),
          'float',
        );
      const centre = x.cast(value, 'float');
      const [up, down] = [moved(x.add), moved(x.sub)];
      // One side may be undefined, as 1/n is at n = 0.
      return x.coalesce(x.div(x.sub(up, down), 2), x.sub(up, centre), x.sub(down, centre));
    });
    return [{ name: marginOf(name), value: x.cast(hypot(effects), value.type) }];
  });
}
