import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parsePolicy, policyJsonSchema, STANDARD_FORMAT } from '../src/index.ts';
import { mayOverlap } from '../src/overlap.ts';

const parse = (keys) => parsePolicy(`version: 1\ntables:\n  t: { privacy_unit: id, columns: { id: text }, ${keys} }`);

test('a table and its twin each have a format', () => {
  const [table] = parse('file: a, format: { delimiter: "\\t" }, synthetic: { file: b, format: standard }').tables;
  expect(table.source.format).toEqual({ delimiter: '\t' });
  expect(table.synthetic.format).toEqual(STANDARD_FORMAT);
});

test.each([
  ['format: standard', /only a file has a format/],
  ['file: a, format: csv', /write `format: standard`/],
  ['file: a, format: { delimeter: ";" }', /did you mean `delimiter`/],
  ['file: a, format: { delimiter: "ab" }', /one punctuation mark/],
  ['file: a, format: { encoding: utf8 }', /did you mean `utf-8`/],
  ['file: a, format: { thousands: "." }', /the decimal mark too/],
  ['file: a, format: { thousands: ",", columns: { id: { decimal: "," } } }', /the decimal mark too/],
  ['file: a, format: { columns: { ib: { dates: dmy } } }', /did you mean `id`/],
  ['file: a, format: { nulls: [null] }', /in quotes/],
  ['file: "data/*.csv", synthetic: { file: data/twin.csv }', /the same data as the private table/],
  ['file: data/a.csv, synthetic: { file: "**/?.csv" }', /the same data as the private table/],
  ['file: "a*.csv", synthetic: { file: "*b.csv" }', /the same data as the private table/],
])('%s is refused', (keys, text) => {
  const fault = expect.toSatisfy((error) => text.test(`${error.message} ${error.hint}`));
  expect(() => parse(keys)).toThrow(fault);
});

test('a policy reads the same with any line end, and what was pasted with it is named', () => {
  const text = 'version: 1\ntables:\n  t:\n    public: true\n    columns: { id: text }\n';
  expect(parsePolicy(text.replaceAll('\n', '\r'))).toEqual(parsePolicy(text));
  expect(() => parsePolicy(`\`\`\`yaml\n${text}\`\`\``)).toThrow(/Markdown fence/);
  expect(() => parsePolicy(`// mine\n${text}`)).toThrow(/`\/\/` comment/);
  expect(() => parsePolicy(text.replace(': 1', ':\u00a01'))).toThrow(/no-break space/);
  expect(() => parsePolicy(text.replace('1', '"1"'))).toThrow(/the quoted text `1`/);
});

test('globs that share no file are accepted', () => {
  expect(parse('file: "real-*.csv", synthetic: { file: "twin-*.csv" }').tables).toHaveLength(1);
  expect(parse('file: "*.csv", synthetic: { file: "*.parquet" }').tables).toHaveLength(1);
});

test('two patterns overlap exactly when some path matches both', () => {
  const paths = [''];
  for (const path of paths) if (path.length < 8) paths.push(`${path}a`, `${path}b`);
  const pattern = fc.string({ unit: fc.constantFrom('a', 'b', '?', '*'), maxLength: 4 });
  const regex = (text) => new RegExp(`^${text.replaceAll('?', '.').replaceAll('*', '.*')}$`);
  const property = fc.property(pattern, pattern, (a, b) => {
    const [first, second] = [regex(a), regex(b)];
    return mayOverlap(a, b) === paths.some((path) => first.test(path) && second.test(path));
  });
  fc.assert(property, { seed: 8, numRuns: 500 });
});

test('the published JSON Schema is current; `pnpm --filter @hushql/policy schema` writes it', () => {
  const published = JSON.parse(readFileSync(new URL('../policy.schema.json', import.meta.url), 'utf8'));
  expect(published).toEqual(policyJsonSchema());
});
