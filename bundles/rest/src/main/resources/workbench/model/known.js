// Values that parameters are known to have had during a test.

import {folded, note, table} from '../dom.js';
import {numberInput} from '../inputs.js';
import {LABELS} from '../words.js';
import {entryOf, isKnown, isUpdated, setUnder, testsOf} from './document.js';
import {allParameters, hold} from './parameters.js';

export function knownValues(session) {
  const tests = testsOf(session.document);
  const change = (parameter, place) => value => session.edit(document => {
    const {name} = parameter;
    const wasUpdated = isUpdated(document, name);
    setUnder(testsOf(document)[place], 'fixed', name, value);
    // No test is left to update a parameter that all of them know.
    if (!wasUpdated || testsOf(document).every(test => isKnown(test, name))) {
      hold(session, document, parameter);
    }
  });
  const nameOf = (test, place) => tests.length > 1 ? `set-up ${test.name ?? place + 1}` : 'the test';
  const parameters = allParameters(session);
  return tests.length > 0 && parameters.length > 0 && folded(LABELS.get('fixed'), [
    note('Enter a value that a parameter is known to have had during a test, such as a mass that was added. ' +
      'That test then uses the value, and does not update it.'),
    table(['Parameter', ...tests.map((test, place) => `During ${nameOf(test, place)}`)],
      parameters.map(parameter => [parameter.name, ...tests.map((test, place) =>
        numberInput(entryOf(test.fixed, parameter.name), 1, change(parameter, place),
          {placeholder: 'not known', className: 'number end', ariaLabel: `Known value of ${parameter.name} during ${nameOf(test, place)}`}))]),
      {className: 'narrow'}),
  ], tests.some(test => test.fixed));
}
