import { showAggregate, showExpr } from '@hushql/core';
import { bind } from '../src/index.ts';
import { shop } from './shop.ts';

/** A graph in one line, without the Maps that only project. */
export function outline(node) {
  switch (node.kind) {
    case 'table':
      return node.name;
    case 'map':
      return node.filter ? `filter(${outline(node.input)}; ${showExpr(node.filter)})` : outline(node.input);
    case 'reduce':
      return `reduce(${outline(node.input)}; ${[...node.keys, ...node.aggregates.map(({ value }) => showAggregate(value))].join(', ')})`;
    case 'join':
      return `${node.type}(${outline(node.left)}, ${outline(node.right)}; ${showExpr(node.on)})`;
    case 'set':
      return `${node.operator}(${outline(node.left)}, ${outline(node.right)})`;
    case 'window':
      return `window(${outline(node.input)})`;
    default:
      return node.kind;
  }
}

export const plan = (sql) => outline(bind(sql, shop).relation);

export function refusal(sql) {
  try {
    bind(sql, shop);
  } catch (error) {
    if (error.name !== 'HushqlError') throw error;
    return { ...error, message: error.message, text: error.span && sql.slice(error.span.start, error.span.end) };
  }
  throw new Error(`not refused: ${sql}`);
}
