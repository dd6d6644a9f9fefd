// The form for an update. The API takes fractions; analysts think in percent.

import {actions, button, card, element, note, table} from './dom.js';
import {significant} from './figures.js';

const DEFAULT_BOUND = 0.3;
const OBJECTIVES = {
  weighted: 'Allows for noise in the test, and can be proved. The right choice for real measurements.',
  residual: 'Takes the test as exact, and can be proved. It uses neither error levels nor priors.',
  difference: 'Compares frequencies and shapes mode by mode. It cannot be proved.',
  mac: 'Compares frequencies and MAC values mode by mode. It cannot be proved.',
};

/** By job, what was last submitted, so that a second run starts from the first one's settings. */
const submitted = new Map();

/** Scaling by 100 leaves a stray last digit. */
const tidy = number => Number(number.toPrecision(15));

/** Returns an input that shows `scale` times a number, and whose `read` gives it back, or undefined if it is empty. */
function numberInput(number, scale, properties) {
  const value = number === undefined ? '' : tidy(scale * number);
  const input = element('input', {type: 'number', step: 'any', value, ...properties});
  input.read = () => input.disabled || input.value === '' ? undefined
    : input.valueAsNumber === value ? number : tidy(input.valueAsNumber / scale);
  return input;
}

function parameterRow({name, value}, choice, isChosen) {
  const chosen = element('input', {type: 'checkbox', checked: isChosen});
  const lower = numberInput(choice?.lower ?? -DEFAULT_BOUND, 100, {required: true, ariaLabel: `Lower bound of ${name}`});
  const upper = numberInput(choice?.upper ?? DEFAULT_BOUND, 100, {required: true, ariaLabel: `Upper bound of ${name}`});
  const prior = numberInput(choice?.prior, 100, {min: 0, placeholder: 'none', ariaLabel: `Prior of ${name}`});
  return {
    cells: [element('label', {className: 'name'}, chosen, name), significant(value), lower, upper, prior],
    read: () => chosen.checked ? [{name, lower: lower.read(), upper: upper.read(), prior: prior.read()}] : [],
    check(isExact) {
      lower.disabled = upper.disabled = !chosen.checked;
      prior.disabled = !chosen.checked || isExact;
      upper.setCustomValidity(lower.read() > upper.read() ? 'The upper bound lies below the lower one.' : '');
    },
  };
}

const field = (label, input) => element('label', {}, element('span', {}, label), input);

/** Returns the form, which passes the settings to `run`. */
export function settingsForm(model, job, run) {
  const settings = submitted.get(job.id) ?? job.settings;
  const choices = new Map((settings.parameters ?? []).map(choice => [choice.name, choice]));
  const rows = model.parameters.map(parameter =>
    parameterRow(parameter, choices.get(parameter.name), choices.size === 0 || choices.has(parameter.name)));
  const objective = element('select', {name: 'objective'},
    Object.keys(OBJECTIVES).map(name => element('option', {selected: name === settings.objective}, name)));
  const frequencyError = numberInput(settings.frequencyError, 100, {min: 0, placeholder: 'by mode'});
  const shapeError = numberInput(settings.shapeError, 100, {min: 0, placeholder: 'by entry'});
  const timeLimit = numberInput(settings.timeLimit, 1, {min: 0, required: true, name: 'timeLimit'});
  const explanation = note();

  const check = () => {
    const isExact = objective.value === 'residual';
    rows.forEach(row => row.check(isExact));
    frequencyError.disabled = shapeError.disabled = isExact;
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
      });
      await run(submitted.get(job.id));
    }
  }, {type: 'submit', className: 'primary'});
  const form = element('form', {noValidate: true, oninput: check, onchange: check}, card('Parameters and bounds',
    note('Bounds are changes from the present value. A prior is the standard deviation that you expect of that change.'),
    table(['Parameter', 'Present value', 'Lower (%)', 'Upper (%)', 'Prior (%)'], rows.map(row => row.cells)),
    element('div', {className: 'fields'},
      field('Objective', objective),
      field('Frequency error (%)', frequencyError),
      field('Shape error (%)', shapeError),
      field('Time limit (s)', timeLimit)),
    explanation,
    actions(start, element('span', {className: 'note'}, 'The model stays as it is until you apply the result.'))));
  form.onsubmit = event => event.preventDefault();
  check();
  return form;
}
