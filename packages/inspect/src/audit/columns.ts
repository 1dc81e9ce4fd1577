import { columnsIn, fold, type Query } from '@hushql/core';
import type { AnswerColumn } from './readings.ts';

/** The columns of a parsed query. A key is one that no aggregate or window function goes into after the last grouping. */
export function answerColumns({ relation, names }: Query): AnswerColumn[] {
  const measured = fold<ReadonlySet<string>>(relation, (node, [left = new Set(), right = new Set()]) => {
    switch (node.kind) {
      case 'map': {
        const reading = node.outputs.filter(({ value }) => [...columnsIn([value])].some((name) => left.has(name)));
        return new Set(reading.map(({ name }) => name));
      }
      case 'reduce':
        return new Set(node.aggregates.map(({ name }) => name));
      case 'window':
        return new Set([...left, ...node.calls.map(({ name }) => name)]);
      case 'set': {
        const either = node.columns.filter(
          ({ name }, i) => left.has(name) || right.has(node.right.columns[i]?.name ?? ''),
        );
        return new Set(either.map(({ name }) => name));
      }
      case 'table':
      case 'values':
      case 'join':
      case 'noise':
        return new Set([...left, ...right]);
    }
  });
  return relation.columns.map(({ name, type }, i) => ({ name: names[i] ?? name, type, isKey: !measured.has(name) }));
}
