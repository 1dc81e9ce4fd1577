import type { Interval } from '@hushql/intervals';
import { FIRST_DAY, LAST_DAY } from '../ranges/numbers.ts';

const MS_PER_DAY = 86_400_000;

const dateOf = (day: number) => new Date(Math.min(Math.max(day, FIRST_DAY), LAST_DAY) * MS_PER_DAY);

/** Months since January of the year 0. */
export function monthIndex(day: number): number {
  const date = dateOf(day);
  return date.getUTCFullYear() * 12 + date.getUTCMonth();
}

export function monthsOf([first, last]: Interval): Interval {
  return [monthIndex(first), monthIndex(last)];
}

export function dayOfMonth(day: number): number {
  return dateOf(day).getUTCDate();
}

export function firstDayOf(month: number): number {
  // Date.UTC would read the year 50 as 1950.
  return new Date(0).setUTCFullYear(0, month, 1) / MS_PER_DAY;
}

/** The same day of a later month, or the last day of that month if it is too short. */
export function monthsLater(day: number, months: number): number {
  const target = monthIndex(day) + months;
  return Math.min(firstDayOf(target) + dayOfMonth(day), firstDayOf(target + 1)) - 1;
}
