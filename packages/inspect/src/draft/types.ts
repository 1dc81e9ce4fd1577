import type { ScalarType } from '@hushql/core';

/** Matched against the start of the name, in order. */
const NAMES: readonly (readonly [RegExp, ScalarType | undefined])[] = [
  [/\[\d*\]$|^(array|map|struct|tuple|union|nested)\b/, undefined],
  [/^(bool|boolean)$|^tinyint\(1\)/, 'boolean'],
  [/^(unsigned )?u?(tiny|small|medium|big ?|huge)?(int(eger|\d+)?|serial)\b|^(long|short|byte|year)(\(|$)/, 'integer'],
  [/^(numeric|decimal|number)\((1[0-8]|\d)(, ?0)?\)/, 'integer'],
  [/^(numeric|decimal\d*|number|dec)\b/, 'decimal'],
  [/^(float\d*|double|real)\b/, 'float'],
  [/^(timestamp|datetime)/, 'timestamp'],
  [/^date(32)?$/, 'date'],
  [/^(n?(var)?char|character|bpchar|varying|(tiny|medium|long|ci)?text|(fixed)?string|clob|name)\b/, 'text'],
  [/^(enum\d*|set|uuid|inet\d?|cidr|macaddr|ipv[46]|time)\b/, 'text'],
];

/** The policy's type for an engine's name of a type, or `undefined` for one such as an array or a blob. */
export function scalarTypeOf(stored: string): ScalarType | undefined {
  const name = stored.trim().toLowerCase();
  return NAMES.find(([pattern]) => pattern.test(name))?.[1];
}
