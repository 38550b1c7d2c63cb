/** GS1's sliding window: a two-digit year lies from 49 years ago to 50 years ahead. */
export function fullYear(twoDigits: number, thisYear: number): number {
  const earliest = thisYear - 49;
  return earliest + ((twoDigits - (earliest % 100) + 100) % 100);
}

function daysIn(year: number, month: number): number {
  const date = new Date(0);
  date.setUTCFullYear(year, month, 0);
  return date.getUTCDate();
}

/** `YYMMDD` as a JavaScript date takes it: days and months too many spill into the next. */
export function spilledDate(digits: string, thisYear: number): string {
  const pair = (start: number) => Number(digits.slice(start, start + 2));
  const [year, month, day] = [fullYear(pair(0), thisYear), pair(2), pair(4)];
  const time = day === 0 ? Date.UTC(year, month, 0) : Date.UTC(year, month - 1, day);
  return new Date(time).toISOString().slice(0, 10);
}

/** `YYMMDD` or `YYYYMMDD` as an ISO date, if there is such a day. Day 00 is the month's last. */
export function isoDate(digits: string, thisYear: number): string | undefined {
  const written = Number(digits.slice(0, -4));
  const year = digits.length === 6 ? fullYear(written, thisYear) : written;
  const month = Number(digits.slice(-4, -2));
  const lastDay = daysIn(year, month);
  const day = Number(digits.slice(-2)) || lastDay;
  if (month < 1 || month > 12 || day > lastDay) return undefined;
  const padded = (number: number, width: number) => String(number).padStart(width, '0');
  return `${padded(year, 4)}-${padded(month, 2)}-${padded(day, 2)}`;
}
