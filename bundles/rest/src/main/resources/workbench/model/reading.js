// The choices that a file of modes may leave open.

import {folded, note} from '../dom.js';
import {chooser, field, fields, textInput} from '../inputs.js';
import {LABELS} from '../words.js';
import {entryOf, itemsOf, set, setUnder} from './document.js';
import {fileChooser} from './files.js';

const CHOICES = {
  frequencyUnit: ['Hz', 'kHz', 'cpm', 'rad/s', '(rad/s)^2', ['s', 'periods in s'], ['ms', 'periods in ms']],
  modesIn: ['rows', 'columns'],
  phaseUnit: ['degrees', 'radians'],
  axes: ['global', 'nodal'],
  modelAxes: ['global', ['test', "those of the test's nodes"]],
  omittedNodes: ['zero', 'missing'],
  normalize: [['max', 'largest entry 1'], ['none', 'as in the file']],
};

export function readingOptions(session) {
  const {entry, outline} = session.test;
  const setter = key => value => session.editTest(test => set(test, key, value));
  const setLabels = text => setter('labels')(/#|^\S+\.(txt|csv|dat)$/i.test(text) ? text : text.split(/[\s,;]+/).filter(Boolean));
  const array = (key, label) => field(label, textInput(entryOf(entry.variables, key),
    name => session.editTest(test => setUnder(test, 'variables', key, name)), {placeholder: 'automatic'}));
  const isAsked = [...Object.keys(CHOICES), 'sheet', 'variables', 'labels', 'geometry'].some(key => session.job.problem?.includes(`"${key}`));
  return folded('How the file is read', [
    note('Modetune works these out from the file. Set one only if a message asks for it, or if the file was misread.'),
    fields(
      Object.entries(CHOICES).map(([key, options]) =>
        field(LABELS.get(key), chooser([['', 'automatic'], ...options], entry[key], setter(key), {name: key}))),
      field(LABELS.get('sheet'), textInput(entry.sheet, setter('sheet'), {placeholder: 'automatic'})),
      array('frequencies', 'Array of the frequencies'),
      array('shapes', 'Array of the shapes'),
      field(LABELS.get('labels'), textInput(itemsOf(entry.labels).join(', '), setLabels, {placeholder: 'such as 3.x, 6.x'})),
      fileChooser(session, LABELS.get('geometry'), entry.geometry, setter('geometry'))),
  ], outline.problem !== undefined || isAsked);
}
