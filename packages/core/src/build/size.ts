import { children, type Expr } from '../expr.ts';
import { tooComplex } from '../relation/graph.ts';

const MAX_DEPTH = 512;
const MAX_PARTS = 300_000;

interface Size {
  readonly depth: number;
  readonly parts: number;
}

const LEAF: Size = { depth: 1, parts: 1 };
const sizes = new WeakMap<Expr, Size>();

/** Refuses an expression that would overflow the stack, or blow up when written out. */
export function sized<E extends Expr>(expr: E): E {
  const { depth, parts } = sizeOf(expr);
  if (depth > MAX_DEPTH) throw tooComplex(`an expression is more than ${MAX_DEPTH} levels deep`);
  if (parts > MAX_PARTS) throw tooComplex(`an expression has more than ${MAX_PARTS} parts`);
  return expr;
}

function sizeOf(expr: Expr): Size {
  if (expr.kind === 'column' || expr.kind === 'literal') return LEAF;
  const known = sizes.get(expr);
  if (known) return known;
  const size = { ...LEAF };
  for (const child of children(expr)) {
    const { depth, parts } = sizeOf(child);
    size.depth = Math.max(size.depth, depth + 1);
    size.parts += parts;
  }
  sizes.set(expr, size);
  return size;
}
