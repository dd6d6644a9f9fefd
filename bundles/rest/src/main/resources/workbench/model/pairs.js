// Which measured modes are used, and which of the model's modes each one is.

import {button, element, folded, heat, note, problem, table, tag, warning} from '../dom.js';
import {firstOf, short, signedPercent, significant} from '../figures.js';
import {checkbox, chooser} from '../inputs.js';
import {slot} from '../redraw.js';
import {LABELS} from '../words.js';
import {entryOf, itemsOf, modesInUse, setUnder, useMode} from './document.js';

/** Below this MAC, two shapes are not clearly the same. */
const DOUBTFUL = 0.7;

const forbiddenOf = (test, name) => itemsOf(entryOf(test.forbid, name)).map(Number);

/** Fixing a pair takes the model's mode from whichever measured one had it, and lifts a ban on it. */
function fix(test, name, number) {
  Object.keys(test.pairs ?? {}).filter(other => number && Number(test.pairs[other]) === Number(number))
    .forEach(other => setUnder(test, 'pairs', other, undefined));
  setUnder(test, 'pairs', name, number);
  allow(test, name, Number(number));
}

function allow(test, name, number) {
  setUnder(test, 'forbid', name, forbiddenOf(test, name).filter(other => other !== number).map(String));
}

function forbid(test, name, number) {
  setUnder(test, 'forbid', name, [...new Set([...forbiddenOf(test, name), number])].map(String));
  if (Number(entryOf(test.pairs, name)) === number) {
    setUnder(test, 'pairs', name, undefined);
  }
}

/** In a closed list, an arrow key would forbid each mode that it passes. */
function openOnArrow(event) {
  if (['ArrowDown', 'ArrowUp'].includes(event.key) && event.target.showPicker) {
    event.preventDefault();
    event.target.showPicker();
  }
}

function controls(session, name, macs) {
  const {entry, pairing} = session.test;
  const edit = change => value => session.editTest(test => change(test, name, value));
  const candidates = (pairing?.frequenciesHz ?? []).map((hertz, k) =>
    [k + 1, `${k + 1}: ${short(hertz)} Hz${macs[k] === undefined ? '' : `, MAC ${macs[k].toFixed(2)}`}`]);
  const fixed = entryOf(entry.pairs, name);
  const beyond = fixed > candidates.length ? [fixed] : [];
  const banned = forbiddenOf(entry, name);
  return [
    chooser([['', 'automatic'], ...candidates, ...beyond], fixed, edit(fix), {ariaLabel: `Pair mode ${name} with`, className: 'pair'}),
    element('span', {className: 'bans'},
      element('span', {}, banned.map(number => button(`${number} ✕`, () => edit(allow)(number),
        {className: 'small', ariaLabel: `Allow mode ${name} to pair with ${number}`}))),
      chooser([['', 'add…'], ...candidates.filter(([number]) => !banned.includes(number))], '',
        number => number && edit(forbid)(Number(number)), {ariaLabel: `Never pair mode ${name} with`, className: 'ban', onkeydown: openOnArrow})),
  ];
}

function row(session, {name, frequencyHz}, allModes) {
  const {entry, pairing} = session.test;
  const isUsed = modesInUse(entry, allModes).includes(name);
  const place = isUsed ? pairing?.modes.findIndex(pair => pair.name === name) ?? -1 : -1;
  const {modelMode, modelHz, mac} = pairing?.modes[place] ?? {};
  const use = checked => session.editTest(test => useMode(test, allModes, name, checked));
  return [
    checkbox(name, isUsed, use, {ariaLabel: `Use mode ${name}`}),
    significant(frequencyHz),
    !isUsed ? tag('left out') : place < 0 ? '–' : modelMode ?? tag('unpaired', 'bad'),
    significant(modelHz),
    modelHz == null ? '–' : signedPercent(modelHz / frequencyHz - 1),
    mac == null ? '–' : [element('progress', {value: mac, ariaHidden: true, className: mac < DOUBTFUL ? 'low' : ''}), mac.toFixed(3)],
    ...isUsed ? controls(session, name, pairing?.macs[place] ?? []) : ['', ''],
  ];
}

function doubts(session, allModes) {
  const {entry, pairing} = session.test;
  const pairs = (pairing?.modes ?? []).filter(({name}) => modesInUse(entry, allModes).includes(name));
  const doubtful = pairs.filter(({modelMode, mac}) => modelMode == null || (mac ?? 1) < DOUBTFUL);
  if (doubtful.length > 1 && doubtful.length > pairs.length / 2) {
    return warning(`Modes ${firstOf(doubtful.map(({name}) => name))} resemble none of the model's closely. When most modes are ` +
      'like this, the cause is usually a wrong node, direction or sign, which no update mends. Check the nodes above, and watch the shapes.');
  }
  return doubtful.map(({name, modelMode}) => element('div', {className: 'warning advice'},
    element('p', {}, `Mode ${name} ${modelMode == null ? "resembles none of the model's modes" : 'is only a poor match for its partner'}. ` +
      'It may be spurious, such as a harmonic of a machine. Leave it out if so, or else choose its partner.'),
    button(`Leave out mode ${name}`, () => session.editTest(test => useMode(test, allModes, name, false)))));
}

function macMatrix({modes, macs, frequenciesHz}) {
  const rows = modes.flatMap(({name}, k) => macs[k].length > 0 ? [[name, ...macs[k].map(mac => heat(mac, mac.toFixed(2)))]] : []);
  return rows.length > 0 && folded("The MAC of every measured mode with each of the model's",
    table(['Measured', ...frequenciesHz.map((hertz, k) => [k + 1, note(`${short(hertz)} Hz`)])], rows, {className: 'matrix'}));
}

export function pairingTable(session) {
  const {outline: {modes}, pairing} = session.test;
  const allModes = modes.map(({name}) => name);
  return [
    note('Each measured mode is set beside the mode of the model that it resembles most. A MAC of 1 means the same shape. ' +
      'The update pairs the modes anew as the model changes, except where you fix or forbid a pair.'),
    slot(session.job.problem && warning('The pairs appear once the test fits the model.'),
      session.pairing.error && problem(session.pairing.error.message)),
    element('div', {id: 'correlation', ariaBusy: session.isPairing}, table(
      ['Mode', 'Measured (Hz)', "Model's mode", 'Model (Hz)', 'Error', 'MAC', LABELS.get('pairs'), LABELS.get('forbid')],
      modes.map(mode => row(session, mode, allModes)), {className: 'stacking'})),
    slot(session.isPairing && !pairing && note("Computing the model's modes")),
    slot(doubts(session, allModes)),
    slot(pairing && macMatrix(pairing)),
  ];
}
