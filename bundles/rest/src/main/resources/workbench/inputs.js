// Inputs for numbers. The API takes fractions; analysts think in percent.

import {element} from './dom.js';

/** Scaling by 100 leaves a stray last digit. */
const tidy = number => Number(number.toPrecision(15));

/**
 * Returns an input that shows `scale` times a number, and whose `read` gives it back, or undefined if it is empty. Its
 * `show` takes another number and scale.
 */
export function numberInput(number, scale, properties) {
  const input = element('input', {type: 'number', step: 'any', ...properties});
  input.show = (number, scale) => {
    const value = number === undefined ? '' : tidy(scale * number);
    input.value = value;
    input.read = () => input.disabled || input.value === '' ? undefined
      : input.valueAsNumber === value ? number : tidy(input.valueAsNumber / scale);
  };
  input.show(number, scale);
  return input;
}
