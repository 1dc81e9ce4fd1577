import type { CellFormat } from '@hushql/policy';

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? +/;
const TIME =
  /(?:t|,? +)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(?:([ap])\.?m\.?)? ?(?:z|utc|gmt)?(?:([-+])(\d\d):?(\d\d)?)?$/;
const THREE_PARTS = /^(\d+|[a-z]+)(?:st|nd|rd|th)?[-/., ]{1,2}(\d+|[a-z]+)(?:st|nd|rd|th)?[-/., ]{1,2}(\d+)$/;
const LONGEST = 80;
const MINUTE = 60_000;
const DAY = 86_400_000;

/** The milliseconds in what a bare number counts, and where it starts from. */
const COUNTS: Readonly<Record<string, readonly [unit: number, start: number]>> = {
  excel: [DAY, Date.UTC(1899, 11, 30)],
  unix: [1000, 0],
  'unix-ms': [1, 0],
};

/**
 * Reads a date or a time, and gives it in ISO form. A time with an offset is moved to UTC; a date is the day as written.
 * What could be read in two ways is read only as the format says, or not at all.
 */
export function readMoment(written: string, type: 'date' | 'timestamp', format: CellFormat): string | undefined {
  if (written.length > LONGEST) return undefined;
  const text = written.toLowerCase().replace(/\s/g, ' ').replace(WEEKDAY, '');
  const count = COUNTS[format.dates ?? ''];
  if (count && /^-?\d+([.,]\d+)?$/.test(text)) {
    const number = Number(text.replace(',', '.'));
    // Excel counts a 29 February 1900, so its earlier days are off by one.
    if (format.dates === 'excel' && number < 61) return undefined;
    const millis = format.dates === 'excel' ? Math.round(number * 86_400) * 1000 : Math.round(number * count[0]);
    const moment = new Date(count[1] + millis);
    return iso(moment, type, String(moment.getUTCMilliseconds()).padStart(3, '0'));
  }

  const time = TIME.exec(text);
  const day = readDay(time ? text.slice(0, time.index) : text, format);
  if (!day) return undefined;
  const [, hh = '0', mm = '0', ss = '0', fraction = '', half, sign, zoneHours = '0', zoneMinutes = '0'] = time ?? [];
  const [hours, minutes, seconds] = [Number(hh), Number(mm), Number(ss)];
  if (hours > (half ? 12 : 23) || minutes > 59 || seconds > 59 || Number(zoneHours) > 15) return undefined;
  if (type === 'date') return iso(day, type, '');
  const hour = half ? (hours % 12) + (half === 'p' ? 12 : 0) : hours;
  const offset = (sign === '-' ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes));
  return iso(new Date(day.getTime() + (hour * 60 + minutes - offset) * MINUTE + seconds * 1000), type, fraction);
}

function readDay(text: string, { dates, century }: CellFormat): Date | undefined {
  const [, a = '', b = '', c = ''] = THREE_PARTS.exec(text) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(text) ?? [];
  const isName = (part: string) => part >= 'a';
  const order = isName(a) ? 'mdy' : a.length === 4 ? 'ymd' : isName(b) ? 'dmy' : dates;
  const parts = { ymd: [a, b, c], dmy: [c, b, a], mdy: [c, a, b] }[order as string];
  const [yy = '', mm = '', dd = ''] = parts ?? [];
  const short = century === undefined || yy.length !== 2 ? NaN : century + ((Number(yy) - (century % 100) + 100) % 100);
  const year = yy.length === 4 ? Number(yy) : short;
  const month = isName(mm) ? MONTHS.findIndex((name) => mm.length >= 3 && name.startsWith(mm)) : Number(mm) - 1;
  const day = new Date(0);
  day.setUTCFullYear(year, month, Number(dd));
  return dd.length <= 2 && day.getUTCMonth() === month && day.getUTCDate() === Number(dd) ? day : undefined;
}

function iso(moment: Date, type: 'date' | 'timestamp', fraction: string): string | undefined {
  const year = moment.getUTCFullYear();
  if (!(year >= 1 && year <= 9999)) return undefined;
  const text = moment.toISOString();
  if (type === 'date') return text.slice(0, 10);
  return `${text.slice(0, 10)} ${text.slice(11, 19)}${`.${fraction.slice(0, 6)}`.replace(/\.?0*$/, '')}`;
}
