const MILLISECONDS_IN_A_DAY = 86_400_000;
const MONTHS = 'january february march april may june july august september october november december'.split(' ');

/** Whether `03/04/2020` is in April or in March; empty if nobody has said. */
export type DateOrder = 'dmy' | 'mdy' | '';

const YEAR_FIRST = /^(\d{4})(?:([-/._])(\d\d?)\2(\d\d?)|(\d\d)(\d\d))(?!\d)/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4})(?!\d)/;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? +/;
const DAY_AND_NAME = /^(\d\d?)(?:st|nd|rd|th|\.)?[ -]([a-z]{3,})\.?,?[ -](\d{4})(?!\d)/;
const NAME_AND_DAY = /^([a-z]{3,})\.? +(\d\d?)(?:st|nd|rd|th)?,? (?:[\d:]{8} (?:\S+ )?)?(\d{4})(?!\d)/;
const TIMESTAMP = /^(\d{9,10})(?:\d{3}|\.\d+)?$/;

/** Days since 1970-01-01 of the date that `written` starts with; NaN for none. A time of day and its zone are ignored. */
export function readDay(written: string, order: DateOrder): number | 'ambiguous' {
  const text = written.trim().toLowerCase().replace(WEEKDAY, '');
  let parts;
  if ((parts = YEAR_FIRST.exec(text))) return dayOf(parts[1], parts[3] ?? parts[5], parts[4] ?? parts[6]);
  if ((parts = DAY_AND_NAME.exec(text))) return dayOf(parts[3], monthNamed(parts[2]), parts[1]);
  if ((parts = NAME_AND_DAY.exec(text))) return dayOf(parts[3], monthNamed(parts[1]), parts[2]);
  if ((parts = TIMESTAMP.exec(text))) return Math.floor((1000 * Number(parts[1])) / MILLISECONDS_IN_A_DAY);
  if (!(parts = YEAR_LAST.exec(text))) return NaN;

  const [, first, separator, second, year] = parts;
  const readings = { dmy: dayOf(year, second, first), mdy: dayOf(year, first, second) };
  // Nobody puts the month first between dots.
  if (order !== '' || separator === '.') return readings[order || 'dmy'];
  const possible = new Set(Object.values(readings).filter((day) => !Number.isNaN(day)));
  return possible.size > 1 ? 'ambiguous' : ([...possible].at(0) ?? NaN);
}

function monthNamed(name: string): number {
  return MONTHS.findIndex((month) => month.startsWith(name)) + 1;
}

function dayOf(year: string, month: string | number, day: string): number {
  const date = new Date(Date.UTC(Number(year), Number(month) - 1, Number(day)));
  // February 30th would otherwise roll over into March.
  return date.getUTCMonth() === Number(month) - 1 ? date.getTime() / MILLISECONDS_IN_A_DAY : NaN;
}
