// Two runs side by side: their verdicts, parameters and modes, and the settings in which they differ.

import {get, getText, route} from '../api.js';
import {card, element, note, table, tag} from '../dom.js';
import {count, meaning, moment, outcome, short, signedPercent, significant} from '../figures.js';
import {addressOf} from '../place.js';
import {differences} from './differences.js';

const LETTERS = ['A', 'B'];

async function load(id) {
  const path = route`runs/${id}`;
  const [run, result, job] = await Promise.all([get(path), get(`${path}/result`), getText(`${path}/job`)]);
  return {run, result, job: JSON.parse(job)};
}

/** Returns, for each name in either list, its entry in each. */
function sideBySide(lists) {
  const names = new Set(lists.flat().map(({name}) => name));
  return [...names].map(name => [name, ...lists.map(list => list.find(entry => entry.name === name))]);
}

function verdicts(sides) {
  const row = (name, cell) => [name, ...sides.map(cell)];
  const misfit = ({result: {objective}}) => `${significant(objective.value)} (${objective.name})` +
    (objective.degreesOfFreedom > 0 ? `; the stated errors explain about ${objective.degreesOfFreedom}` : '');
  return table([element('span', {className: 'unseen'}, 'Of'), ...LETTERS], [
    row('Run', ({run}) => element('a', {href: addressOf({run: run.id})}, `${run.modelName}, ${moment(run.submittedAt)}`)),
    row('Verdict', ({run}) => [element('strong', {}, outcome(run)), note(meaning(run)[1])]),
    row('Misfit', misfit),
    row('Warnings', ({result}) => count(result.warnings.length, 'warning')),
  ], {className: 'prose'});
}

/** The standard deviation is that of θ, and the value is its nominal one times 1 + θ. */
const spreadOf = ({value, theta, stdDev}) => stdDev == null ? null : Math.abs(stdDev * value / (1 + theta));

function estimate(parameter) {
  if (!parameter) {
    return tag('not updated');
  }
  const spread = parameter.factor ? ` ×/÷ ${short(parameter.factor)}`
    : Number.isFinite(spreadOf(parameter)) ? ` ± ${spreadOf(parameter).toPrecision(2)}` : '';
  return [significant(parameter.value), spread, parameter.atBound && [' ', tag('at a limit', 'bad')]];
}

/** Draws each value with two standard deviations to either side, on a scale that the two share. */
function intervals(pair) {
  const ends = pair.map(own => [-2, 2].map(side => own.value + side * (spreadOf(own) || 0)));
  const low = Math.min(...ends.flat());
  const width = Math.max(...ends.flat()) - low || 1;
  return element('span', {className: 'intervals', ariaHidden: true}, ends.map(([from, to], k) => element('span',
    {className: LETTERS[k], style: `margin-left: ${100 * (from - low) / width}%; width: ${100 * (to - from) / width}%`})));
}

function parameterRow([name, ...pair]) {
  const [a, b] = pair;
  if (!a || !b) {
    return [name, ...pair.map(estimate), '–', '', ''];
  }
  const widest = Math.max(...pair.map(own => spreadOf(own) || 0));
  const isWithin = Math.abs(b.value - a.value) <= 2 * widest;
  return [name, ...pair.map(estimate), a.value ? signedPercent(b.value / a.value - 1) : '–', intervals(pair),
    widest === 0 ? '–' : isWithin ? 'within the spread' : tag('beyond the spread', 'bad')];
}

function modeRow([name, ...pair]) {
  const cells = mode => !mode ? [tag('left out'), '', '']
    : mode.updatedMode === null ? [tag('unpaired', 'bad'), '', '']
    : [mode.updatedMode, signedPercent(mode.updatedHz / mode.measuredHz - 1), mode.updatedMac?.toFixed(3) ?? '–'];
  const measured = new Set(pair.filter(Boolean).map(mode => significant(mode.measuredHz)));
  return [name, [...measured].join(' and '), ...pair.flatMap(cells)];
}

export async function comparisonView(firstId, secondId) {
  const sides = await Promise.all([firstId, secondId].sort().map(load));
  const changed = differences(...sides);
  return [
    element('header', {}, element('div', {}, element('h1', {}, 'Two runs compared'), note('A is the earlier run, and B the later.')),
      element('a', {className: 'button', href: addressOf({run: secondId})}, 'Back to the run')),
    card('Verdicts', verdicts(sides),
      note('A lower misfit means a better fit only if both runs have the same objective, modes, sensors and error levels.')),
    card('Settings that differ', changed.length === 0 ? element('p', {}, 'The two runs had the same settings.')
      : table(['Setting', ...LETTERS], changed, {id: 'differences', className: 'prose'})),
    card('Parameters',
      note('Each value has its standard deviation. The bars reach two of them to either side, with A above B. A parameter that moves by more than ' +
        'twice the larger one depends on the settings, so decide which are right before you rely on it.'),
      table(['Parameter', ...LETTERS, 'From A to B', 'Overlap', 'The change is'],
        sideBySide(sides.map(({result}) => result.parameters)).map(parameterRow), {id: 'compared-parameters', className: 'stacking'})),
    card('Modes after the update', table(
      ['Mode', 'Measured (Hz)', ...LETTERS.flatMap(letter => [`${letter}: model's mode`, `${letter}: error`, `${letter}: MAC`])],
      sideBySide(sides.map(({result}) => result.modes)).map(modeRow), {id: 'compared-modes'})),
  ];
}
