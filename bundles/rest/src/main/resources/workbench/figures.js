// Numbers and states in words, as the report has them.

export const significant = number => number == null ? '–' : number === 0 ? '0' : number.toPrecision(6);
export const count = (number, noun) => `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
export const moment = time => new Date(time).toLocaleString(undefined, {dateStyle: 'medium', timeStyle: 'medium'});
export const short = number => number == null ? '–' : String(Number(number.toPrecision(4)));
export const percent = fraction => fraction == null ? '–' : `${Number((100 * fraction).toPrecision(2))}%`;

/** Scaling by 100 leaves a stray last digit. */
export const tidy = number => Number(number.toPrecision(15));

const MOST_LISTED = 8;

export const firstOf = names =>
  names.slice(0, MOST_LISTED).join(', ') + (names.length > MOST_LISTED ? ` and ${names.length - MOST_LISTED} more` : '');

/** Rounds down, so that what is shown is still a lower bound. */
export function lowerBound(number) {
  const shown = Number(significant(number));
  return significant(shown > number ? shown - 10 ** (Math.floor(Math.log10(Math.abs(number))) - 5) : number);
}

export function signedPercent(fraction) {
  const digits = Math.abs(100 * fraction).toFixed(2);
  return `${Number(digits) === 0 ? '' : fraction < 0 ? '-' : '+'}${digits}%`;
}

const WORDS = {
  QUEUED: 'Waiting',
  RUNNING: 'Running',
  CANCELLED: 'Cancelled',
  FAILED: 'Failed',
  INTERRUPTED: 'Interrupted',
  CERTIFIED: 'Proved best fit',
  CERTIFIED_REDUCED: 'Proved for a reduced model',
  BOUNDED: 'Best fit found, proof incomplete',
  LOCAL: 'Best fit found, not proved',
};

export function outcome(run) {
  const key = run.state === 'FINISHED' ? run.status : run.state;
  return WORDS[key] ?? key;
}

/** Returns the lines that say what a run's status means, how far it is proved, and what to do next. */
export const meaning = ({verdict}) => verdict?.replace(/^[A-Z_]+: /, '').split('\n') ?? [];
