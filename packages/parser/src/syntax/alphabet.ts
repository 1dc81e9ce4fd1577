const words = (text: string) => text.trim().split(/\s+/);

/** Keywords that are also good names. */
const UNRESERVED = words(`
  between by current day days escape exists extract filter first following groups hour hours interval last
  materialized minute minutes month months next nulls over partition position preceding precision range row rows
  second seconds substring time trim unbounded unknown values varying week weeks within without year years zone`);

const RESERVED = words(`
  all and any array as asc both case cast collate cross current_date current_timestamp desc distinct else end except
  false fetch for from full group having ilike in inner intersect into is isnull join lateral leading left like limit
  localtimestamp natural not notnull null offset on only or order outer right select similar some symmetric table
  tablesample then trailing true union using when where window with`);

const OTHERS = words('<number> <string> <constants> <comparison> <operator> ( ) [ ] , . ; :: * + - ~');

/** `</name>` and `</word>` close the two ranges that the grammar takes as names. */
const SYMBOLS = ['<name>', ...UNRESERVED, '</name>', ...RESERVED, '</word>', ...OTHERS];
const FIRST_CODE = 0x100;
const letters = new Map(SYMBOLS.map((symbol, i) => [symbol, String.fromCharCode(FIRST_CODE + i)]));

export const KEYWORDS: ReadonlySet<string> = new Set([...UNRESERVED, ...RESERVED]);

export function isReserved(symbol: string): boolean {
  return RESERVED.includes(symbol);
}

/** Ohm pays for every character that it reads, so it is given one for each token. */
export function letterOf(symbol: string): string | undefined {
  return letters.get(symbol);
}

export function symbolOf(letter: string): string | undefined {
  return SYMBOLS[letter.charCodeAt(0) - FIRST_CODE];
}
