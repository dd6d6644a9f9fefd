// Builds the page's elements. A string always becomes text, never markup.

/** Returns an element. A child that is false, null or undefined is left out. */
export function element(tag, properties = {}, ...children) {
  return fill(Object.assign(document.createElement(tag), properties), ...children);
}

export function fill(parent, ...children) {
  parent.replaceChildren(...children.flat().filter(child => child !== false && child != null));
  return parent;
}

export const note = (...children) => element('p', {className: 'note'}, ...children);
export const card = (heading, ...children) =>
  element('section', {className: 'card'}, element('h2', {}, heading), ...children);
export const actions = (...children) => element('div', {className: 'actions'}, ...children);
export const warnings = sentences => sentences.map(text => element('p', {className: 'warning'}, text));
export const problem = text => element('p', {className: 'problem', role: 'alert'}, text);

export function table(headings, rows) {
  const cells = (tag, row) => element('tr', {}, row.map(cell => element(tag, {}, cell)));
  return element('div', {className: 'wide'}, element('table', {},
    element('thead', {}, cells('th', headings)),
    element('tbody', {}, rows.map(row => cells('td', row)))));
}

/** Returns a button that cannot be pressed again while its action runs, and that shows the action's failure. */
export function button(label, action, properties = {}) {
  const made = element('button', {type: 'button', ...properties}, label);
  made.onclick = async () => {
    made.disabled = true;
    clearAlert();
    try {
      await action();
    } catch (error) {
      showAlert(error);
    } finally {
      made.disabled = false;
    }
  };
  return made;
}

export function showAlert(error) {
  fill(document.getElementById('alert'),
    element('div', {className: 'problem'}, element('p', {}, error.message), button('Dismiss', clearAlert)));
}

export function clearAlert() {
  fill(document.getElementById('alert'));
}
