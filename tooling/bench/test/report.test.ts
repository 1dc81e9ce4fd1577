import { expect, test } from 'vitest';
import { table, withBlock, withVerdicts } from '../src/report.ts';

test('a bar in a cell does not end it', () => {
  expect(table(['a'], [['x || y']])).toBe('| a |\n|---|\n| x \\|\\| y |');
});

test('a block is replaced, and the text around it kept', () => {
  expect(withBlock('a\n<!-- t -->\nold\n<!-- /t -->\nb', 't', '$&')).toBe('a\n<!-- t -->\n\n$&\n\n<!-- /t -->\nb');
  expect(() => withBlock('a', 't', '')).toThrow('<!-- t -->');
});

test('a part that is measured again replaces its own rows of the targets, and no others', () => {
  const verdict = (measure, measured) => ({ measure, target: 'low', measured, met: measured === '1' });
  const first = withVerdicts('<!-- targets -->\n<!-- /targets -->', [verdict('a', '9'), verdict('b', '9')]);
  const formatted = first.replaceAll(' |', '  |').replaceAll('---', ' ----- ');
  const second = withVerdicts(formatted, [verdict('a', '1')]);
  expect(second.split('\n').slice(2, -2)).toEqual([
    '| Measure | Target | Measured | Met |',
    '|---|---|---|---|',
    '| a | low | 1 | yes |',
    '| b  | low  | 9  | **no**  |',
  ]);
});
