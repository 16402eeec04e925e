// The calendar's arithmetic. A week begins on Monday.

export const addDays = (date: Date, days: number) =>
  new Date(date.getFullYear(), date.getMonth(), date.getDate() + days);

/** The 31st becomes the last day of a shorter month. */
export function addMonths(date: Date, months: number) {
  const last = new Date(date.getFullYear(), date.getMonth() + months + 1, 0);
  return addDays(last, Math.min(0, date.getDate() - last.getDate()));
}

export const isSameMonth = (a: Date, b: Date) => a.getMonth() === b.getMonth();

export const weekdayOf = (date: Date) => (date.getDay() + 6) % 7;

export const say = (date: Date, options: Intl.DateTimeFormatOptions) =>
  date.toLocaleDateString('en-GB', options);

/** The weeks that hold the days of a date's month. */
export function weeksAround(date: Date) {
  const first = addDays(date, 1 - date.getDate());
  const weekAt = (week: number) =>
    Array.from({ length: 7 }, (_, day) => addDays(first, week * 7 + day - weekdayOf(first)));
  return [0, 1, 2, 3, 4, 5]
    .map(weekAt)
    .filter((week) => week.some((day) => isSameMonth(day, date)));
}
