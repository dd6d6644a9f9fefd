// How far the measurements may be off.

import {folded, note, table, warning} from '../dom.js';
import {field, fields, numberInput} from '../inputs.js';
import {slot} from '../redraw.js';
import {LABELS} from '../words.js';
import {entryOf, levelsByMode, modesInUse, set, setUnder} from './document.js';

export const DEFAULT_LEVELS = {frequencyError: '0.5', shapeError: '2'};

const isNumber = level => typeof level === 'string' && !Number.isNaN(Number(level));

export function errorLevels(session) {
  const {entry, outline, inUse} = session.test;
  const allModes = outline.modes.map(({name}) => name);
  const keys = Object.keys(DEFAULT_LEVELS).filter(key => key === 'frequencyError' || (inUse ?? outline).sensors.length > 0);
  const common = key => field(`${LABELS.get(key)} (%)`,
    numberInput(isNumber(entry[key]) ? entry[key] : undefined, 100, level => session.editTest(test => set(test, key, level)), {
      name: key,
      positive: true,
      placeholder: entry[key] == null ? 'default' : typeof entry[key] === 'string' ? 'from a file' : 'by mode',
    }));
  const ofMode = name => key => {
    const own = entryOf(levelsByMode(entry, key, allModes), name);
    return numberInput(isNumber(own) ? own : undefined, 100, level => session.editTest(test => {
      test[key] = levelsByMode(test, key, allModes);
      setUnder(test, key, name, level);
    }), {ariaLabel: `${LABELS.get(key)} of mode ${name}`, positive: true, placeholder: Array.isArray(own) ? 'by sensor' : 'default'});
  };
  return [
    note('Give one standard deviation: of a frequency, relative to it, and of a reading, relative to the largest in its mode. ' +
      "They weigh the modes against each other, and decide how sure the result is. The default is what the file states, or else " +
      `${DEFAULT_LEVELS.frequencyError}% and ${DEFAULT_LEVELS.shapeError}%.`),
    fields(keys.map(common)),
    slot(session.job.settings.objective === 'residual' &&
      warning('The objective “residual” takes the test as exact, so it does not use these levels.')),
    folded('Mode by mode', table(['Mode', ...keys.map(key => `${LABELS.get(key)} (%)`)],
      modesInUse(entry, allModes).map(name => [name, ...keys.map(ofMode(name))]), {className: 'narrow'})),
  ];
}
