import type { CellFormat } from '@hushql/policy';

const LONGEST = 400;
const INTEGER_LIMIT = 2n ** 63n;

/** Reads a number as people write it, and gives it as a program does: `(1.234,5 €)` is `-1234.5`. */
export function numberReader({ decimal = '.', thousands }: CellFormat): (text: string) => string | undefined {
  // A space or an apostrophe between groups of three can mean nothing else.
  const group = `[ \u00a0\u2009\u202f'’${thousands === ',' || thousands === '.' ? thousands : ''}]`;
  const lakhs = thousands === ',' ? '|[1-9]\\d?(?:,\\d\\d)+,\\d{3}' : '';
  const whole = `\\d*|[1-9]\\d{0,2}(?:${group}\\d{3})+${lakhs}`;
  const unsigned = new RegExp(`^(${whole})(?:[${decimal}](\\d*))?([eE][-+]?\\d{1,3})?$`);
  return (text) => {
    if (text.length > LONGEST) return undefined;
    const bare = unsigned.exec(text);
    const [sign, digits] = bare ? ['', text] : signed(text);
    const [, before = '', after = '', exponent = ''] = bare ?? unsigned.exec(digits) ?? [];
    if (before === '' && after === '') return undefined;
    return `${sign}${before.replace(/\D/g, '') || '0'}${after && `.${after}`}${exponent}`;
  };
}

function signed(text: string): [sign: string, digits: string] {
  const bare = text.replace(/^([-+−(]?)\p{Sc}\s?|\s?\p{Sc}(\)?)$/u, '$1$2');
  const negative = /^[-−](.*)$|^\((.*)\)$|^(.*)-$/.exec(bare);
  return negative ? ['-', negative[1] ?? negative[2] ?? negative[3] ?? ''] : ['', bare.replace(/^\+/, '')];
}

/** The digits of a number from `numberReader`, if it is whole and fits 64 bits. No double is involved. */
export function toInteger(number: string): string | undefined {
  if (/^-?[1-9]\d{0,17}$/.test(number)) return number;
  const [, whole = '', fraction = '', exponent = '0'] = /^(-?\d+)\.?(\d*)(?:e(.+))?$/i.exec(number) ?? [];
  const shift = Number(exponent) - fraction.length;
  const [digits, scale] = [BigInt(whole + fraction), 10n ** BigInt(Math.abs(shift))];
  if (shift < 0 && digits % scale !== 0n) return undefined;
  const value = shift < 0 ? digits / scale : digits * scale;
  return value >= -INTEGER_LIMIT && value < INTEGER_LIMIT ? String(value) : undefined;
}
