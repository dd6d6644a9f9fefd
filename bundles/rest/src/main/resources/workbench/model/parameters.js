// Which parameters are updated, and between which limits.

import {route, send} from '../api.js';
import {button, element, note, table} from '../dom.js';
import {significant} from '../figures.js';
import {NO_NUMBER, checkbox, chooser, numberInput, stored, written} from '../inputs.js';
import {slot} from '../redraw.js';
import {describe} from './definition.js';
import {entryOf, holdParameter, isUpdated, parameterOf, set, setUnder, testsOf, updateParameter} from './document.js';

const UNITS = [['bounds', 'change (%)'], ['limits', 'value']];

/** Returns the model's parameters, and those that the job could define again, which have no value until it does. */
export function allParameters({model, definitions}) {
  const spare = [...definitions.keys()].filter(name => !model.parameters.some(own => own.name === name));
  const order = [...definitions.keys()];
  return [...model.parameters, ...spare.map(name => ({name}))].sort((a, b) => order.indexOf(a.name) - order.indexOf(b.name));
}

export const hold = (session, document, {name, original}) =>
  holdParameter(document, name, session.definitions.get(name), original !== undefined);

/** Turns changes into values, or values into changes. Going between the two leaves stray digits. */
function convert(entry, key, value) {
  const other = key === 'limits' ? 'bounds' : 'limits';
  if (entry[other]) {
    entry[key] = entry[other].map(end => key === 'limits' ? value * (1 + Number(end)) : end / value - 1)
      .map(end => Number(end.toPrecision(10))).sort((a, b) => a - b).map(written);
    delete entry[other];
  }
}

/** Both ends are saved together, since the first that is typed may lie beyond the other for a moment. */
function ends(session, name, entry, key) {
  const scale = key === 'limits' ? 1 : 100;
  const change = (_, input) => {
    const inputs = [...input.closest('tr').querySelectorAll('.end')];
    const [lower, upper] = inputs.map(({value}) => stored(value.trim(), scale));
    inputs.forEach(own => own.setCustomValidity(''));
    if (lower == null || upper == null) {
      return NO_NUMBER;
    }
    if (Number(lower) > Number(upper)) {
      return 'The upper limit lies below the lower one.';
    }
    return session.edit(document => parameterOf(document, name)[key] = [lower, upper]);
  };
  return ['Lower', 'Upper'].map((side, k) => numberInput(entry?.[key]?.[k], scale, change,
    {required: true, disabled: !entry, className: 'number end', ariaLabel: `${side} limit of ${name}`}));
}

function remover(session, {name}) {
  const isOwn = session.definitions.has(name) && !session.outline.parameters.some(entry => entry.name === name);
  return isOwn && button('Remove', () => session.edit(document => {
    testsOf(document).forEach(test => setUnder(test, 'fixed', name, undefined));
    set(document, 'parameters', document.parameters?.filter(entry => entry.name !== name));
    session.definitions.delete(name);
  }), {className: 'small', ariaLabel: `Remove ${name}`});
}

function row(session, parameter) {
  const {name, value, original} = parameter;
  const definition = session.definitions.get(name);
  const entry = isUpdated(session.document, name) ? parameterOf(session.document, name) : undefined;
  const key = entry?.limits ? 'limits' : 'bounds';
  const edit = change => choice => session.edit(document => change(parameterOf(document, name), choice));
  const toggle = checked => session.edit(document =>
    checked ? updateParameter(document, name, definition, session.ranges.get(name)) : hold(session, document, parameter));
  return [
    [checkbox(name, entry !== undefined, toggle, {ariaLabel: `Update ${name}`}),
      note(describe(definition ?? entryOf(session.outline.frameParameters, name)))],
    [element('span', {className: 'value'}, significant(value)), original !== undefined && note(`was ${significant(original)}`)],
    ...ends(session, name, entry, key),
    chooser(UNITS, key, edit((own, chosen) => convert(own, chosen, value)),
      {disabled: !entry || !value, ariaLabel: `Unit of the limits of ${name}`}),
    numberInput(entry?.prior, 100, edit((own, prior) => set(own, 'prior', prior)), {
      positive: true, placeholder: 'none', ariaLabel: `Prior of ${name}`,
      disabled: !entry || (session.job.settings.objective === 'residual' && !entry.prior),
    }),
    remover(session, parameter),
  ];
}

function appliedNotice(session) {
  const restore = () => confirm('Give every parameter the value that the files have? The runs stay.') &&
    session.perform(() => send('DELETE', route`models/${session.model.id}/values`));
  return session.model.parameters.some(({original}) => original !== undefined) && element('div', {className: 'success advice'},
    element('p', {}, 'Values have been applied to this model, and the next update starts from them.'),
    button('Restore the original values', restore));
}

export function parameterTable(session) {
  const parameters = allParameters(session);
  return [
    note('Tick what is uncertain in the model. The result is the best fit within the limits, so make them as wide as is physically ' +
      'possible. A prior is optional: it is the standard deviation that you expect of the change, and holds a weakly measured parameter back.'),
    slot(appliedNotice(session)),
    parameters.length === 0 ? element('p', {}, 'The model has no parameters yet. Add one below.') : table(
      ['Parameter', 'Present value', 'Lower', 'Upper', 'As', 'Prior (%)', element('span', {className: 'unseen'}, 'Remove')],
      parameters.map(parameter => row(session, parameter)), {id: 'parameter-table', className: 'stacking'}),
  ];
}
