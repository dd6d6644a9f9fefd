// Defines a new parameter: a property of a frame model's groups, or a part of a model's matrices.

import {actions, button, element, folded, note} from '../dom.js';
import {checkbox, chooser, field, fields, numberInput, radios, textInput} from '../inputs.js';
import {itemsOf, updateParameter} from './document.js';
import {fileChooser} from './files.js';

const PROPERTIES = new Map(Object.entries({
  E: "Young's modulus", G: 'shear modulus', Iy: 'second moment Iy', Iz: 'second moment Iz', J: 'torsion constant',
  Ay: 'shear area Ay', Az: 'shear area Az', meanDiameter: 'mean diameter', inertia: 'moment of inertia',
}));
const DIRECTIONS = [['', 'all'], 'x', 'y', 'z', 'rx', 'ry', 'rz'];

const named = value => itemsOf(value).map(item => item.file ?? item).join(', ');

/** Says in a few words what a parameter is. */
export function describe({property, group, elset, direction, stiffness, mass, nominal} = {}) {
  if (group ?? elset) {
    return `${nominal && group ? 'factor on ' : ''}${PROPERTIES.get(property) ?? property ?? 'stiffness'}` +
      `${direction ? ` in ${named(direction)}` : ''} of ${named(group ?? elset)}`;
  }
  return [stiffness && `stiffness of ${named(stiffness)}`, mass && `mass of ${named(mass)}`].filter(Boolean).join(', ');
}

function ofFrame({outline: {groups}}, draft, choose) {
  const chosen = groups.filter(({name}) => draft.groups.includes(name));
  const properties = (chosen[0] ?? groups[0]).properties.filter(key => chosen.every(group => group.properties.includes(key)));
  const property = properties.includes(draft.property) ? draft.property : properties[0];
  const hasDirection = property === 'stiffness' || property === 'inertia';
  const toggle = name => checked => choose({groups: [...draft.groups.filter(other => other !== name), ...checked ? [name] : []]});
  return {
    missing: chosen.length === 0 ? 'Tick at least one group.' : !property && 'These groups have no property in common.',
    name: `${draft.groups.join('-')}-${property}`,
    definition: {
      group: chosen.length === 1 ? chosen[0].name : draft.groups,
      property,
      ...hasDirection && draft.direction && {direction: draft.direction},
      ...draft.isFactor && {nominal: '1'},
    },
    controls: [
      element('fieldset', {className: 'chips'}, element('legend', {}, 'Groups of elements'),
        groups.map(({name}) => checkbox(name, draft.groups.includes(name), toggle(name), {ariaLabel: `Group ${name}`}))),
      fields(
        field('Property', chooser(properties.map(key => [key, PROPERTIES.get(key) ?? key]), property,
          key => choose({property: key}), {name: 'property'})),
        field('Direction', chooser(DIRECTIONS, draft.direction, direction => choose({direction}), {disabled: !hasDirection})),
        radios('The parameter is', 'factor', [[false, 'The value itself'], [true, 'A factor on each element’s own value']],
          draft.isFactor, isFactor => choose({isFactor}))),
    ],
  };
}

function ofMatrices(session, draft, choose) {
  return {
    missing: !draft.file && 'Choose the file of its matrix.',
    name: draft.file.replace(/^.*\/|\.[^.]*$/g, ''),
    definition: {[draft.kind]: draft.array ? `${draft.file}#${draft.array}` : draft.file, ...draft.nominal && {nominal: draft.nominal}},
    controls: [
      note('The parameter scales a part of the stiffness or the mass, which you give as a matrix of its own.'),
      fields(
        fileChooser(session, 'Its matrix', draft.file, file => choose({file})),
        field('Name in that file', textInput(draft.array, array => choose({array}), {placeholder: 'the only one'})),
        field('Part of the', chooser(['stiffness', 'mass'], draft.kind, kind => choose({kind}))),
        field('Present value', numberInput(draft.nominal, 1, nominal => choose({nominal}), {placeholder: '1'}))),
    ],
  };
}

/** Returns what draws the form. The choices in it are not part of the job until the parameter is added. */
export function definitionForm(session) {
  const blank = () => ({groups: [], isFactor: false, file: '', kind: 'stiffness', name: ''});
  let draft = blank();
  const choose = choices => {
    Object.assign(draft, choices);
    session.refresh();
  };
  const kindOf = () => session.outline.groups.length > 0 ? ofFrame : session.document.model?.stiffness && ofMatrices;
  const add = async () => {
    const {missing, name, definition} = kindOf()(session, draft, choose);
    const chosen = draft.name || name;
    if (missing || session.model.parameters.some(other => other.name === chosen)) {
      throw new Error(missing || `There is already a parameter “${chosen}”. Give the new one another name.`);
    }
    if (!await session.edit(document => updateParameter(document, chosen, definition))) {
      draft = blank();
      session.refresh();
    }
  };
  return () => {
    const form = kindOf()?.(session, draft, choose);
    return form && folded('Add a parameter', [
      form.controls,
      fields(field('Name', textInput(draft.name, name => choose({name}), {name: 'parameterName', placeholder: form.missing ? '' : form.name}))),
      actions(button('Add the parameter', add)),
    ], session.model.parameters.length === 0);
  };
}
