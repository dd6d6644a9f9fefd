// One parameter's row in the form: whether it is updated, and between which ends.

import {element} from './dom.js';
import {significant} from './figures.js';
import {numberInput} from './inputs.js';

const DEFAULT_BOUND = 0.3;

/** Beyond this factor between its ends, percentages say nothing about a parameter. */
const DECADES = 30;

/** Going between a change and a value leaves stray digits. */
const rounded = number => Number(number.toPrecision(10));

/** Returns the ends as values if they were changes, and as changes if they were values. */
function converted(ends, value, toValues) {
  const other = ends.map(end => end === undefined ? end : rounded(toValues ? value * (1 + end) : end / value - 1));
  return value < 0 ? other.reverse() : other;
}

function initialEnds(value, {lower = -DEFAULT_BOUND, upper = DEFAULT_BOUND, absolute, limits} = {}) {
  if (absolute || limits) {
    return {ends: limits ?? [lower, upper], asValues: true};
  }
  const asValues = value !== 0 && lower > -1 && 1 + upper > DECADES * (1 + lower);
  return {ends: asValues ? converted([lower, upper], value, true) : [lower, upper], asValues};
}

export function parameterRow({name, value}, choice, isChosen) {
  const {ends, asValues} = initialEnds(value, choice);
  const chosen = element('input', {type: 'checkbox', checked: isChosen});
  const [lower, upper] = ['Lower', 'Upper'].map((side, k) =>
    numberInput(ends[k], asValues ? 1 : 100, {required: true, className: 'end', ariaLabel: `${side} bound of ${name}`}));
  const unit = element('select', {ariaLabel: `Unit of the bounds of ${name}`},
    element('option', {}, 'change (%)'), element('option', {selected: asValues}, 'value'));
  const isAbsolute = () => unit.selectedIndex === 1;
  unit.onchange = () => converted([lower.read(), upper.read()], value, isAbsolute())
    .forEach((end, k) => [lower, upper][k].show(end, isAbsolute() ? 1 : 100));
  const prior = numberInput(choice?.prior, 100, {min: 0, placeholder: 'none', ariaLabel: `Prior of ${name}`});
  return {
    cells: [element('label', {className: 'name'}, chosen, name), significant(value), lower, upper, unit, prior],
    read: () => chosen.checked
      ? [{name, lower: lower.read(), upper: upper.read(), absolute: isAbsolute(), prior: prior.read()}]
      : [],
    check(isExact) {
      lower.disabled = upper.disabled = !chosen.checked;
      unit.disabled = !chosen.checked || value === 0;
      prior.disabled = !chosen.checked || isExact;
      upper.setCustomValidity(lower.read() > upper.read() ? 'The upper bound lies below the lower one.' : '');
    },
  };
}
