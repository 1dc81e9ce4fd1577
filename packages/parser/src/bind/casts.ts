import { fn, type ScalarType, type Span, x } from '@hushql/core';
import { quote, refuse, suggest, unsupported } from '../errors.ts';
import type * as S from '../syntax/tree.ts';
import { asInterval, type Operand, scalar } from './intervals.ts';

/** A type, the heading that PostgreSQL gives a cast to it, and its other spellings. */
const SPELLINGS: readonly (readonly [ScalarType, heading: string, ...others: string[]])[] = [
  ['integer', 'int4', 'integer', 'int'],
  ['integer', 'int8', 'bigint'],
  ['integer', 'int2', 'smallint'],
  ['float', 'float8', 'float', 'double precision', 'double'],
  ['float', 'float4', 'real'],
  ['decimal', 'numeric', 'decimal', 'dec'],
  ['text', 'text'],
  ['text', 'varchar', 'character varying', 'char varying'],
  ['text', 'bpchar', 'char', 'character'],
  ['boolean', 'bool', 'boolean'],
  ['date', 'date'],
  ['timestamp', 'timestamp', 'timestamp without time zone'],
];

const TYPES = new Map(
  SPELLINGS.flatMap(([type, ...names]) => names.map((name) => [name, { type, heading: names[0] }] as const)),
);

export function headingOfType({ name }: S.TypeName): string {
  return TYPES.get(name)?.heading ?? name;
}

export function bindCast(operand: Operand, { name, modifiers, span }: S.TypeName, whole: Span): Operand {
  if (name === 'interval' && modifiers.length === 0) return asInterval(operand);
  if (/^(time|timetz|timestamptz|.* time zone)$/.test(name) && !TYPES.has(name)) {
    unsupported(
      `the type ${name}`,
      'use timestamp, which has no time zone, and extract(hour FROM …) for the time of day',
      span,
    );
  }
  const target = TYPES.get(name);
  if (!target)
    refuse('unknown-type', `there is no type ${quote(name)}`, suggest(name, [...TYPES.keys()], 'types'), span);
  const value = x.cast(scalar(operand, whole), target.type);
  // A bare CHAR has one character, but the literal CHAR 'abc' is left whole.
  const isChar = (name === 'char' || name === 'character') && span.start !== whole.start;
  const [size = isChar ? 1 : undefined, scale] = modifiers;
  if (size === undefined) return value;
  if (modifiers.every(Number.isSafeInteger) && size > 0) {
    if (target.type === 'decimal') return x.call(fn.round, [value, scale ?? 0]);
    if (target.type === 'text' && name !== 'text' && scale === undefined) return x.call(fn.left, [value, size]);
    if ((name === 'float' || (target.type === 'timestamp' && size >= 6)) && scale === undefined) return value;
  }
  return unsupported(`${name}(${modifiers.join(', ')})`, `write ${name} without the brackets`, span);
}
