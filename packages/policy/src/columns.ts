import {
  anyValue,
  boundsOf,
  type Domain,
  domainOfValues,
  ordered,
  type ScalarType,
  type Value,
  withNull,
} from '@hushql/core';
import { type Interval, intervals } from '@hushql/intervals';
import type { Place } from './place.ts';
import type { PolicyColumn } from './policy.ts';
import type { ColumnInput } from './schema.ts';
import { readValue } from './values.ts';

export function readColumn(name: string, input: ScalarType | ColumnInput, place: Place): PolicyColumn {
  const given: ColumnInput = typeof input === 'string' ? { type: input } : input;
  const { type, range, values, nullable = true } = given;
  const column = { name, type, ...(given.unique && { unique: given.unique }) };
  if (range && values) throw place.at('values').fault('`range` is given too', 'keep only one of them', 'key');
  if (values) {
    const listed = [...new Set(values.map((value, i) => readValue(value, type, place.at('values', i))))];
    return { ...column, domain: withNull(listedDomain(listed, type), nullable), values: listed };
  }
  return {
    ...column,
    domain: withNull(range ? rangeDomain(range, type, place.at('range')) : anyValue(type), nullable),
  };
}

function listedDomain(values: readonly Value[], type: ScalarType): Domain {
  const domain = domainOfValues(values, type);
  if (domain.kind === 'discrete') return domain;
  // Merging down to k intervals would admit values that the owner did not list.
  const each = values.map((value) => around(value, type));
  return { ...domain, intervals: intervals(each, each.length) };
}

function rangeDomain(range: NonNullable<ColumnInput['range']>, type: ScalarType, place: Place): Domain {
  const whole = anyValue(type);
  if (whole.kind === 'discrete') throw place.fault(`a ${type} column has no range`, 'list its `values` instead', 'key');
  const end = (i: 0 | 1) => (range[i] === null ? undefined : around(readValue(range[i], type, place.at(i)), type)[i]);
  const [low, high] = [end(0) ?? -Infinity, end(1) ?? Infinity];
  if (low > high) {
    throw place.fault('the range is empty', `put the lowest value first: [${range[1]}, ${range[0]}]`);
  }
  return ordered(intervals([[low, high]]), true, whole.gap);
}

/** The ordinal of a value, rounded outward where a double cannot hold it. */
function around(value: Value, type: ScalarType): Interval {
  return boundsOf(domainOfValues([value], type)) as Interval;
}
