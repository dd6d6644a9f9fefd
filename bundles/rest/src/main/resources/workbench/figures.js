// Numbers and states in words, as the report has them.

export const significant = number => number == null ? '–' : number === 0 ? '0' : number.toPrecision(6);
export const count = (number, noun) => `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
export const moment = time => new Date(time).toLocaleString(undefined, {dateStyle: 'medium', timeStyle: 'short'});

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
  CERTIFIED: 'Proved best',
  CERTIFIED_REDUCED: 'Proved for a reduced model',
  BOUNDED: 'Not proved: a gap remains',
  LOCAL: 'Not proved',
};

export function outcome(run) {
  const key = run.state === 'FINISHED' ? run.status : run.state;
  return WORDS[key] ?? key;
}
