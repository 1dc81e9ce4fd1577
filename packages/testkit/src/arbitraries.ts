import {
  anyValue,
  boundsOf,
  builtinFunctions,
  type Column,
  type Domain,
  domainOfValues,
  type Expr,
  type FunctionDef,
  fromOrdinal,
  HushqlError,
  ordered,
  rel,
  SCALAR_TYPES,
  type ScalarType,
  type Signature,
  type Value,
  type Values,
  x,
} from '@hushql/core';
import fc from 'fast-check';

const DOUBLES = [0, -0, 1, -1, 0.5, -0.5, 2.5, 1.005, 710, -750, 1e-200, 1e200, 1e-308, 5e-324, 1e308, -1e308, 2 ** 63];

/** The values on which engines tend to raise an error or disagree. */
export const EDGE_VALUES: Readonly<Record<ScalarType, readonly Value[]>> = {
  integer: [
    0,
    1,
    -1,
    2,
    63,
    64,
    2 ** 31,
    -(2 ** 31),
    '9007199254740993',
    '9223372036854775807',
    '-9223372036854775808',
  ],
  float: [...DOUBLES, Number.MAX_VALUE, -Number.MAX_VALUE],
  decimal: DOUBLES,
  text: [
    '',
    ' ',
    'a',
    'A',
    'a ',
    '%',
    '_',
    '\\',
    'a\\',
    "'",
    'é',
    'ß',
    '😀',
    '\uFFFD',
    'a\nb',
    '12',
    '1e999',
    'NaN',
    'true',
    '2024-02-29',
    '2023-02-30',
  ],
  boolean: [false, true],
  date: [
    '0001-01-01',
    '0099-12-31',
    '1582-10-10',
    '1969-12-31',
    '1970-01-01',
    '2024-01-31',
    '2024-02-29',
    '9999-12-31',
  ],
  timestamp: [
    '0001-01-01 00:00:00',
    '1969-12-31 23:59:59.5',
    '2024-02-29 12:00:00.000001',
    '9999-12-31 23:59:59.999999',
  ],
};

const hundredths = fc.integer({ min: -1000, max: 1000 }).map((n) => n / 100);

const ORDINARY: Readonly<Record<ScalarType, fc.Arbitrary<Value>>> = {
  integer: fc.integer({ min: -12, max: 30 }),
  float: hundredths,
  decimal: hundredths,
  text: fc.string({ unit: fc.constantFrom(...'abAB ,1%'), maxLength: 5 }),
  boolean: fc.boolean(),
  date: fc.integer({ min: 19_000, max: 20_000 }).map((day) => fromOrdinal(day, 'date')),
  timestamp: fc.integer({ min: 1_700_000_000, max: 1_710_000_000 }).map((second) => fromOrdinal(second, 'timestamp')),
};

/** An ordinary value, an edge value or NULL. */
export function arbitraryValue(type: ScalarType): fc.Arbitrary<Value> {
  return fc.oneof(
    { weight: 6, arbitrary: ORDINARY[type] },
    { weight: 5, arbitrary: fc.constantFrom(...EDGE_VALUES[type]) },
    { weight: 1, arbitrary: fc.constant(null) },
  );
}

/** The columns that arbitrary expressions read: two of each type. */
const HEADER = SCALAR_TYPES.flatMap((type) => [1, 2].map((n) => ({ name: `${type}${n}`, type })));

/** Rows for arbitrary expressions. A column's domain is its very values, their hull, or anything at all. */
export function arbitraryRows(count: number): fc.Arbitrary<Values> {
  const cells = (value: fc.Arbitrary<Value>) => fc.array(value, { minLength: count, maxLength: count });
  const column = ({ name, type }: (typeof HEADER)[number]) =>
    fc
      .tuple(fc.oneof(cells(ORDINARY[type]), cells(arbitraryValue(type))), fc.constantFrom('values', 'hull', 'any'))
      .map(([values, knowledge]) => {
        const exact = domainOfValues(values, type);
        const domain = knowledge === 'values' ? exact : knowledge === 'hull' ? hullOf(exact) : anyValue(type);
        return { values, column: { name, type, domain } satisfies Column };
      });
  return fc.tuple(...HEADER.map(column)).map((columns) => {
    const rows = Array.from({ length: count }, (_, i) => columns.map(({ values }) => values[i] ?? null));
    return { ...rel.values(HEADER, rows), columns: columns.map((made) => made.column) };
  });
}

function hullOf(domain: Domain): Domain {
  const bounds = boundsOf(domain);
  return bounds ? ordered([bounds], domain.nullable) : domain;
}

const PERIODS = [
  'second',
  'minute',
  'hour',
  'day',
  'week',
  'month',
  'quarter',
  'year',
  'decade',
  'century',
  'millennium',
];
const FIELDS = [...PERIODS, 'dow', 'isodow', 'doy', 'isoyear', 'millisecond', 'microsecond', 'epoch'];
const PATTERNS = ['', 'a', '^[a-z]+$', '(a)(b?)', '\\d{1,2}', 'a|B', '.', '[^a ]\\s*'];
const LIKE = { 1: ['%', 'a%', '%B_', '!%%', '\\%', 'a\\', 'a!'], 2: ['!', '\\', ''] };

/** Arguments that a function takes only as constants of some form, by their place. */
export const CONSTANTS: Readonly<Record<string, Readonly<Record<number, readonly string[]>>>> = {
  date_part: { 0: FIELDS },
  date_trunc: { 0: PERIODS },
  to_char: { 1: ['YYYY-MM', 'FMDay DD Mon', 'IYYY-"W"IW', 'HH24:MI:SS.MS', 'HH12 AM Q DDD'] },
  regexp_like: { 1: PATTERNS, 2: ['', 'i'] },
  regexp_substr: { 1: PATTERNS, 2: ['', 'i'] },
  regexp_replace: { 1: PATTERNS, 2: ['', 'x', '$1\\\\'], 3: ['', 'g', 'gi'] },
  'like/3': LIKE,
  'ilike/3': LIKE,
};

/** A call with this signature, or `undefined` where the builder refuses the arguments that were drawn. */
export function arbitraryCall(def: FunctionDef, signature: Signature, depth: number): fc.Arbitrary<Expr | undefined> {
  const constants = CONSTANTS[`${def.name}/${signature.args.length}`] ?? CONSTANTS[def.name];
  const types = signature.variadic
    ? [...signature.args, ...signature.args.slice(-1), ...signature.args.slice(-1)]
    : signature.args;
  const args = types.map((type, i) => {
    const choices = constants?.[i];
    return choices ? fc.constantFrom(...choices).map((text): Expr => x.literal(text)) : arbitraryExpr(type, depth - 1);
  });
  return fc.tuple(...args).map((operands) => {
    try {
      return def.name === 'cast' ? x.cast(operands[0] as Expr, signature.returns) : x.call(def, operands);
    } catch (error) {
      if (error instanceof HushqlError && error.fault === 'input') return undefined;
      throw error;
    }
  });
}

const made = new Map<string, fc.Arbitrary<Expr>>();

/** A well-typed expression over the columns of `arbitraryRows`, from the signatures of every built-in function. */
export function arbitraryExpr(type: ScalarType, depth: number): fc.Arbitrary<Expr> {
  const key = `${type} ${depth}`;
  const arbitrary = made.get(key) ?? (depth <= 0 ? leaf(type) : branch(type, depth));
  made.set(key, arbitrary);
  return arbitrary;
}

function leaf(type: ScalarType): fc.Arbitrary<Expr> {
  return fc.oneof(
    { weight: 3, arbitrary: fc.constantFrom(1, 2).map((n) => x.column(`${type}${n}`, type)) },
    { weight: 1, arbitrary: arbitraryValue(type).map((value) => x.literal(value, type)) },
  );
}

function branch(type: ScalarType, depth: number): fc.Arbitrary<Expr> {
  const calls = builtinFunctions.flatMap((def) => {
    const forms = def.signatures.filter(({ returns }) => returns === type);
    return forms.length > 0 ? [fc.oneof(...forms.map((form) => arbitraryCall(def, form, depth)))] : [];
  });
  const result = arbitraryExpr(type, depth - 1);
  const cases = fc
    .tuple(
      fc.array(fc.tuple(arbitraryExpr('boolean', depth - 1), result), { minLength: 1, maxLength: 2 }),
      fc.option(result),
    )
    .map(([list, otherwise]) => x.cases(list, otherwise));
  return fc.oneof(
    { weight: 2, arbitrary: leaf(type) },
    { weight: 1, arbitrary: cases },
    // An untyped literal can make the builder pick another signature.
    { weight: 6, arbitrary: fc.oneof(...calls).filter((expr): expr is Expr => expr?.type === type) },
  );
}
