// The form for an update.

import {actions, button, card, element, note, table} from './dom.js';
import {numberInput} from './inputs.js';
import {parameterRow} from './parameter.js';

const DEFAULT_RANGE_LEVEL = 4;
const OBJECTIVES = {
  weighted: 'Allows for noise in the test, and can be proved. The right choice for real measurements.',
  residual: 'Takes the test as exact, and can be proved. It uses neither error levels nor priors.',
  difference: 'Compares frequencies and shapes mode by mode. It cannot be proved.',
  mac: 'Compares frequencies and MAC values mode by mode. It cannot be proved.',
};

/** By job, what was last submitted, so that a second run starts from the first one's settings. */
const submitted = new Map();

const field = (label, input) => element('label', {}, element('span', {}, label), input);
const chooser = (name, words, chosen) =>
  element('select', {name}, words.map(word => element('option', {selected: word === chosen}, word)));

/** Returns the form, which passes the settings to `run`. */
export function settingsForm(model, job, run) {
  const settings = submitted.get(job.id) ?? job.settings;
  const choices = new Map((settings.parameters ?? []).map(choice => [choice.name, choice]));
  const rows = model.parameters.map(parameter =>
    parameterRow(parameter, choices.get(parameter.name), choices.size === 0 || choices.has(parameter.name)));
  const objective = chooser('objective', Object.keys(OBJECTIVES), settings.objective);
  const metric = chooser('metric', ['updated', 'nominal'], settings.metric ?? job.settings.metric);
  const hasShapes = job.tests.some(test => test.modes.some(mode => mode.hasShape));
  const frequencyError = numberInput(settings.frequencyError, 100, {min: 0, placeholder: 'by mode'});
  const shapeError = numberInput(settings.shapeError, 100, {min: 0, placeholder: hasShapes ? 'by entry' : 'no shapes'});
  const timeLimit = numberInput(settings.timeLimit, 1, {min: 0, required: true, name: 'timeLimit'});
  const ranges = element('input', {type: 'checkbox', name: 'ranges', checked: settings.ranges === true});
  const rangeLevel = numberInput(settings.rangeLevel ?? DEFAULT_RANGE_LEVEL, 1, {min: 0, required: true, name: 'rangeLevel'});
  const explanation = note();

  const check = () => {
    const isExact = objective.value === 'residual';
    rows.forEach(row => row.check(isExact));
    frequencyError.disabled = isExact;
    shapeError.disabled = isExact || !hasShapes;
    metric.disabled = objective.value !== 'weighted';
    ranges.disabled = metric.disabled && !isExact;
    explanation.textContent = OBJECTIVES[objective.value];
  };
  const start = button('Run the update', async () => {
    if (form.reportValidity()) {
      submitted.set(job.id, {
        parameters: rows.flatMap(row => row.read()),
        objective: objective.value,
        frequencyError: frequencyError.read(),
        shapeError: shapeError.read(),
        timeLimit: timeLimit.read(),
        metric: metric.disabled ? undefined : metric.value,
        ranges: ranges.checked && !ranges.disabled,
        rangeLevel: rangeLevel.read(),
      });
      await run(submitted.get(job.id));
    }
  }, {type: 'submit', className: 'primary'});
  const form = element('form', {noValidate: true, oninput: check, onchange: check}, card('Parameters and bounds',
    note('Bounds are changes from the present value, or values. A prior is the standard deviation that you expect of the change.'),
    table(['Parameter', 'Present value', 'Lower', 'Upper', 'As', 'Prior (%)'], rows.map(row => row.cells)),
    element('div', {className: 'fields'},
      field('Objective', objective),
      field('Metric', metric),
      field('Frequency error (%)', frequencyError),
      field('Shape error (%)', shapeError),
      field('Time limit (s)', timeLimit),
      field('Range level', rangeLevel)),
    explanation,
    element('p', {}, element('label', {className: 'name'}, ranges,
      'Prove for each parameter a range that holds every fit within the range level of the best')),
    actions(start, element('span', {className: 'note'}, 'The model stays as it is until you apply the result.'))));
  form.onsubmit = event => event.preventDefault();
  check();
  return form;
}
