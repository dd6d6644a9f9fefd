// Labelled controls. The job file holds fractions, as text; analysts think in percent.

import {element, showAlert} from './dom.js';
import {tidy} from './figures.js';

export const field = (label, control) => element('label', {}, element('span', {}, label), control);
export const fields = (...children) => element('div', {className: 'fields'}, ...children);

export const checkbox = (label, checked, change, properties = {}) => element('label', {className: 'check'},
  element('input', {type: 'checkbox', checked, onchange: ({target}) => change(target.checked), ...properties}), label);

export const radios = (legend, name, options, chosen, change) => element('fieldset', {},
  element('legend', {}, legend),
  options.map(([value, label]) => element('label', {className: 'check'},
    element('input', {type: 'radio', name, checked: value === chosen, onchange: () => change(value)}), label)));

/** Returns a list to choose from. An option is a word, or a pair of a value and its label. */
export function chooser(options, chosen, change, properties = {}) {
  const pairs = options.map(option => Array.isArray(option) ? option : [option, option]);
  const value = pairs.find(([own]) => String(own).toLowerCase() === String(chosen ?? '').toLowerCase())?.[0] ?? pairs[0]?.[0];
  return element('select', {value: String(value), onchange: ({target}) => change(target.value), ...properties},
    pairs.map(([own, label]) => element('option', {value: String(own)}, label)));
}

/**
 * Returns an input that passes its text and itself to `change`. That may return a complaint, or a promise of one, which
 * marks the input until it is corrected.
 */
export function textInput(text, change, properties = {}) {
  const oninput = ({target}) => {
    target.isTyped = true;
    target.setCustomValidity('');
  };
  const onchange = async ({target}) => {
    const typed = target.value;
    target.isTyped = false;
    const complaint = await change(typed.trim(), target);
    if (complaint) {
      target.value = typed;
      target.setCustomValidity(complaint);
      showAlert(new Error(complaint));
    }
  };
  const onblur = ({target}) => target.isTyped = false;
  return element('input',
    {type: 'text', value: text ?? '', autocomplete: 'off', spellcheck: false, oninput, onchange, onblur, ...properties});
}

/** Returns the number in a text, or NaN. A comma is a decimal mark, unless it could separate thousands. */
export function numberIn(text) {
  const spelt = text.trim().replaceAll('−', '-');
  const pointed = /^[-+]?[1-9]\d{0,2},\d{3}$/.test(spelt) ? spelt : spelt.replace(',', '.');
  return /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(pointed) && Number.isFinite(Number(pointed)) ? Number(pointed) : NaN;
}

/** Returns a number as the job file is to hold it. */
export const written = number => Math.abs(number) >= 1e6 ? number.toExponential().replace('e+', 'e') : String(number);

/** Returns what the job file is to hold for a text that shows `scale` times it: undefined if it is empty, null if it is no number. */
export function stored(text, scale) {
  const number = numberIn(scale === 100 ? text.replace(/\s*%$/, '') : text);
  return text === '' ? undefined : Number.isNaN(number) ? null : written(tidy(number / scale));
}

export const NO_NUMBER = 'Enter a number, such as 0.5 or 2.1e11.';

/** Returns an input that shows `scale` times a value of the job file, and passes the new one to `change`. */
export function numberInput(value, scale, change, {positive = false, ...properties} = {}) {
  const shown = value === undefined || scale === 1 || Number.isNaN(Number(value)) ? value : String(tidy(scale * value));
  return textInput(shown, (text, input) => {
    const number = stored(text, scale);
    return number === null ? NO_NUMBER : positive && number <= 0 ? 'Enter a number above 0.' : change(number, input);
  }, {className: 'number', ...properties});
}
