import { expect, test } from 'vitest';
import { cellReader } from '../src/files/index.ts';

const BAD = undefined;
const EUROPEAN = { decimal: ',', thousands: '.' };

test.each([
  ['integer', {}, { '1e+05': '100000', '12.0': '12', ' +7 ': '7', '−3': '-3', '1 234': '1234', '1.5e1': '15' }],
  ['integer', {}, { '9223372036854775807.0': '9223372036854775807', '9223372036854775808': BAD, '-0': '0' }],
  ['integer', {}, { '1.5': BAD, '1,234': BAD, '0x10': BAD, '1_000': BAD, '1e999': BAD, '12 34': BAD, '5%': BAD }],
  ['integer', {}, { '': null, NA: null, '#N/A': null, '-': null, '\\N': null }],
  ['integer', { nulls: ['-999'] }, { '-999': null }],
  ['integer', { thousands: ',' }, { '1,234,567': '1234567', '12,34,567': '1234567', '1,23': BAD, '0,123': BAD }],
  ['float', {}, { '.5': '0.5', '$5.25': '5.25', '-$5': '-5', '(7.5)': '-7.5', inf: BAD, '1e999': BAD, '1,5': BAD }],
  ['float', {}, { '7.5-': '-7.5', '-7-': BAD, '１２．５': '12.5', '10²': BAD }],
  ['float', EUROPEAN, { '1.234,5': '1234.5', '12,5 €': '12.5', '1.5': BAD, '1,5e3': '1.5e3' }],
  ['boolean', {}, { YES: 'true', n: 'false', '1.0': 'true', FALSCH: 'false', '2': BAD }],
  ['date', {}, { '2024/2/29': '2024-02-29', '20240229': '2024-02-29', '2023-02-29': BAD, '0000-01-01': BAD }],
  ['date', {}, { '3 Apr 2025': '2025-04-03', 'Thursday, April 3rd, 2025': '2025-04-03', '03-APR-2025': '2025-04-03' }],
  ['date', {}, { '03/04/2025': BAD, '13/04/2025': BAD, '03-Apr-25': BAD, '45000': BAD, '0044-03-15': '0044-03-15' }],
  ['date', { dates: 'dmy' }, { '03/04/2025': '2025-04-03', '04/13/2025': BAD, '2025-03-04 23:00': '2025-03-04' }],
  ['date', { dates: 'mdy', century: 1950 }, { '3/4/49': '2049-03-04', '3/4/50': '1950-03-04' }],
  ['date', { dates: 'excel' }, { '45658': '2025-01-01', '60': BAD }],
  ['timestamp', { dates: 'unix' }, { '86400.25': '1970-01-02 00:00:00.25', '1e30': BAD }],
  ['timestamp', {}, { '2025-01-01T00:30:00+01:00': '2024-12-31 23:30:00', '2025-01-01 24:00': BAD }],
  [
    'timestamp',
    {},
    { '2025-01-01 12:05 AM': '2025-01-01 00:05:00', '2025-01-01 1:05:09.50pm': '2025-01-01 13:05:09.5' },
  ],
  ['text', {}, { '': null, NA: 'NA', ' a ': ' a ', 'M\uFFFDller': BAD }],
  ['text', { nulls: ['NA'], trim: true }, { ' NA': null, ' a ': 'a' }],
])('%s under %j: %j', (type, format, expected) => {
  const read = cellReader(type, format);
  expect(Object.fromEntries(Object.keys(expected).map((cell) => [cell, read(cell)]))).toStrictEqual(expected);
});

test("a format does not respell JSON's numbers", () => {
  expect(cellReader('float', EUROPEAN)(1.234)).toBe('1.234');
});
