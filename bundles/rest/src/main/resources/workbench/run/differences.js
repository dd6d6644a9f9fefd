// The settings in which two runs differ, from the job files that they were run with.

import {significant, tidy} from '../figures.js';
import {describe} from '../model/definition.js';
import {isMapping, isUpdated, testsOf} from '../model/document.js';
import {LABELS} from '../words.js';

const PERCENTAGES = ['frequencyError', 'shapeError', 'prior', 'bounds'];
const ABSENT = {use: 'all', sensors: 'all', directions: 'all', without: 'none', reversed: 'none', pairs: 'automatic', forbid: 'none',
  fixed: 'none', prior: 'none', nodes: 'label', bounds: '–', limits: '–', parameter: 'not updated', modes: 'no such set-up'};

/** Writes a value so that equal numbers read alike, however they were typed. Labels stay as they are. */
function spelt(value, key) {
  if (Array.isArray(value)) {
    return value.map(item => spelt(item, key)).join(['bounds', 'limits'].includes(key) ? ' to ' : ', ') || 'none';
  }
  if (isMapping(value)) {
    return Object.entries(value).map(([name, item]) => `${name}: ${spelt(item, key)}`).join('; ');
  }
  const isNumber = !Number.isNaN(Number(value)) && !['use', 'sensors', 'without', 'reversed', 'nodes', 'labels'].includes(key);
  return !isNumber ? String(value) : PERCENTAGES.includes(key) ? `${tidy(100 * value)}%` : String(Number(value));
}

/** Returns the settings by their labels, each with its key and its text. */
function settingsOf({run, job}, hasSetups) {
  const settings = new Map();
  const add = (entries, suffix = '') => Object.entries(entries).filter(([, value]) => value != null).forEach(([key, value]) =>
    settings.set(`${LABELS.get(key) ?? key}${suffix}`, {key, text: spelt(value, key)}));
  const {model, parameters = [], test, tests, solver, ...others} = job;
  add({Model: run.modelName, ...others, ...solver, objective: run.settings.objective, 'Proved ranges': run.settings.ranges ? 'yes' : 'no'});
  testsOf(job).forEach(({name, ...entries}, place) => add(entries, hasSetups ? ` (set-up ${name ?? place + 1})` : ''));
  for (const {name, bounds, limits, prior, ...definition} of parameters.filter(own => isUpdated(job, own.name))) {
    settings.set(`Parameter ${name}`, {key: 'parameter', text: describe(definition) || 'updated'});
    add({bounds, limits, prior}, `: ${name}`);
  }
  return settings;
}

/** Applied values are no setting of the job file, but they move the point from which a run starts. */
function startingValues(a, b) {
  const startOf = ({value, theta}) => significant(value / (1 + theta));
  return a.result.parameters.filter(({theta}) => theta !== -1).flatMap(own => {
    const other = b.result.parameters.find(({name, theta}) => name === own.name && theta !== -1);
    return other && startOf(other) !== startOf(own) ? [[`Starting value: ${own.name}`, startOf(own), startOf(other)]] : [];
  });
}

/** Returns a row for each difference: its label, and its text in each run. */
export function differences(a, b) {
  const hasSetups = [a, b].some(({job}) => testsOf(job).length > 1);
  const sides = [a, b].map(side => settingsOf(side, hasSetups));
  const rows = [...new Set(sides.flatMap(side => [...side.keys()]))].map(label => {
    const {key} = sides[0].get(label) ?? sides[1].get(label);
    return [label, ...sides.map(side => side.get(label)?.text ?? ABSENT[key] ?? 'default')];
  });
  return [...rows.filter(([, first, second]) => first !== second), ...startingValues(a, b)];
}
