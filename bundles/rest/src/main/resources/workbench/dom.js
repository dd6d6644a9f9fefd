// Builds the page's elements. A string always becomes text, never markup.

import {plain} from './words.js';

/** By element, the properties that it was made with. */
export const madeWith = new WeakMap();

/** Returns an element. A child that is false, null or undefined is left out. A property with a hyphen is an attribute. */
export function element(tag, properties = {}, ...children) {
  const made = fill(document.createElement(tag), ...children);
  Object.entries(properties).forEach(([name, value]) => setProperty(made, name, value));
  madeWith.set(made, properties);
  return made;
}

export function setProperty(target, name, value) {
  if (name === 'list' || name.includes('-')) {
    target.setAttribute(name, value);
  } else if (value !== undefined) {
    target[name] = value;
  }
}

export function fill(parent, ...children) {
  parent.replaceChildren(...children.flat(Infinity).filter(child => child !== false && child != null));
  return parent;
}

export const note = (...children) => element('p', {className: 'note'}, ...children);
export const card = (heading, ...children) =>
  element('section', {className: 'card'}, element('h2', {}, heading), ...children);
export const actions = (...children) => element('div', {className: 'actions'}, ...children);
export const warning = (...children) => element('div', {className: 'warning'}, ...children);
export const warnings = sentences => sentences.map(text => warning(plain(text)));
export const problem = text => element('p', {className: 'problem', role: 'alert'}, plain(text));
export const success = text => element('p', {className: 'success', role: 'status'}, text);
export const tag = (text, kind = '') => element('span', {className: `tag ${kind}`}, text);

/** Returns a section that is folded until the user opens it, or until it is `needed`. */
export const folded = (summary, children, needed = false) =>
  element('details', needed ? {open: true} : {}, element('summary', {}, summary), children);

export function table(headings, rows, properties = {}) {
  // On a narrow screen, a cell may have to show its heading itself.
  const cell = (content, column) => element('td', {'data-heading': typeof headings[column] === 'string' ? headings[column] : ''}, content);
  return element('div', {className: 'wide'}, element('table', properties,
    element('thead', {}, element('tr', {}, headings.map(heading => element('th', {scope: 'col'}, heading)))),
    element('tbody', {}, rows.map(row => element('tr', {}, row.map(cell))))));
}

/** Returns a cell of a matrix, which is the darker the nearer its level is to 1. */
export const heat = (level, text) =>
  element('span', {className: level > 0.6 ? 'heat dark' : 'heat', style: `--level: ${Math.min(1, level)}`}, text);

/** Returns a button that does nothing more while its action runs, and that shows the action's failure. */
export function button(label, action, properties = {}) {
  const onclick = async ({currentTarget: pressed}) => {
    // A disabled button would lose the keyboard's focus.
    if (pressed.ariaDisabled !== 'true') {
      pressed.ariaDisabled = true;
      clearAlert();
      try {
        await action(pressed);
      } catch (error) {
        showAlert(error);
      } finally {
        pressed.ariaDisabled = null;
      }
    }
  };
  return element('button', {type: 'button', onclick, ...properties}, label);
}

/** An alert that is already there stays, so that it is not announced again and its button keeps the focus. */
export function showAlert(error) {
  const place = document.getElementById('alert');
  if (place.querySelector('p')?.textContent !== plain(error.message)) {
    fill(place, element('div', {className: 'problem'}, element('p', {}, plain(error.message)),
      error.status === 401 ? button('Enter the new token', () => location.reload()) : button('Dismiss', clearAlert)));
  }
}

export const showSaving = isSaving => fill(document.getElementById('saving'), isSaving && element('span', {className: 'late'}, 'Saving…'));

export function clearAlert() {
  fill(document.getElementById('alert'));
}
