// How the test's nodes are matched to the model's.

import {actions, button, element, folded, note, table, tag} from '../dom.js';
import {count, firstOf, short} from '../figures.js';
import {checkbox, chooser, field, fields, numberInput, radios, textInput, written} from '../inputs.js';
import {slot} from '../redraw.js';
import {LABELS} from '../words.js';
import {entryOf, isMapping, leaveOutSensor, lists, set} from './document.js';
import {fileChooser} from './files.js';

const WAYS = [['label', 'by label'], ['position', 'by position'], ['table', 'by a table']];
const UNITS = ['m', 'cm', 'mm', 'in', 'ft'];

function wayOf({nodes = 'label'}) {
  return WAYS.map(([way]) => way).find(way => way !== 'table' && way === nodes.toLowerCase?.()) ?? 'table';
}

/** Returns the nodes that bear a sensor that reads something and has not been left out. */
function neededSites({entry, outline}) {
  const isNeeded = ({name, silent}) =>
    !silent && !lists(entry.without, name) && (entry.sensors == null || lists(entry.sensors, name));
  const names = new Set(outline.sensors.filter(isNeeded).map(({site}) => site));
  return outline.sites.filter(({name}) => names.has(name));
}

/** A sensor that the job defines by its DOFs needs no match. */
export const unmatchedSites = test => neededSites(test).filter(({name, match}) =>
  match === undefined && !(Array.isArray(test.entry.sensors) && lists(test.entry.sensors.filter(isMapping), name)));

function matchByPosition(test, fit) {
  test.nodes = 'position';
  set(test, 'tolerance', fit ? written(fit.tolerance) : test.tolerance ?? '0.01');
  set(test, 'lengthUnit', fit?.lengthUnit ?? test.lengthUnit);
}

function setWay(session, way) {
  const {sites, positionFit} = session.test.outline;
  return session.editTest(test => {
    delete test.tolerance;
    delete test.nodes;
    if (way === 'position') {
      matchByPosition(test, positionFit);
    } else if (way === 'table') {
      test.nodes = Object.fromEntries(sites.filter(({match}) => match).map(({name, match}) => [name, match]));
    }
  });
}

/** The reader never skips a sensor that the job lists, so those are left out by name. */
function skipUnmatched(session, skips) {
  const {outline, inUse} = session.test;
  const unmatched = new Set(unmatchedSites(session.test).map(({name}) => name));
  return session.editTest(test => {
    test.unmatched = skips ? 'skip' : 'refuse';
    outline.sensors.filter(({name, site}) => skips && unmatched.has(site) && lists(test.sensors, name))
      .forEach(({name}) => leaveOutSensor(test, inUse?.sensors ?? [], name));
  });
}

/** Equal labels may be a coincidence, so positions that match as many nodes elsewhere are worth a look. */
function suggestion(session) {
  const {entry, outline: {sites, positionFit: fit}} = session.test;
  const matched = sites.filter(({match}) => match);
  const isElsewhere = wayOf(entry) === 'label' && matched.some(({match, nearest}) => nearest && nearest !== match);
  const isBetter = fit && (fit.matched > matched.length || (isElsewhere && (fit.lengthUnit ?? 'm') === (entry.lengthUnit ?? 'm')));
  return wayOf(entry) !== 'table' && isBetter && element('div', {className: 'success advice'},
    element('p', {}, `By position, ${fit.matched} of the test's nodes lie within ${fit.tolerance}` +
      `${fit.lengthUnit ? ` ${fit.lengthUnit} of a node of the model, if the model is in ${fit.lengthUnit}` : ' of a node of the model'}.`),
    button('Match by position', () => session.editTest(test => matchByPosition(test, fit)), {className: 'primary'}));
}

function siteTable(session) {
  const {entry, outline: {sites}} = session.test;
  const hasPositions = sites.some(({nearest}) => nearest);
  const setMatch = name => match => session.editTest(test => set(test.nodes, name, match));
  const matchOf = ({name, match}) => isMapping(entry.nodes)
    ? textInput(entryOf(entry.nodes, name), setMatch(name), {list: 'model-sites', ariaLabel: `Match of ${name}`, placeholder: 'none'})
    : match ?? tag('no match', 'bad');
  return folded('Node by node', [
    element('div', {className: 'tall'}, table(
      ['In the test', 'In the model', ...hasPositions ? ['Nearest in the model', 'Distance'] : []],
      sites.map(site => [site.name, matchOf(site), ...hasPositions ? [site.nearest ?? '–', short(site.distance)] : []]))),
    element('datalist', {id: 'model-sites'}, isMapping(entry.nodes) && session.outline.modelSites.map(value => element('option', {value}))),
  ], isMapping(entry.nodes));
}

export function nodeMatching(session) {
  const {entry, outline} = session.test;
  const needed = neededSites(session.test);
  if (outline.sites.length === 0 || entry.sensors?.length === 0) {
    return [];
  }
  const way = wayOf(entry);
  const unmatched = unmatchedSites(session.test).map(({name}) => name);
  const setter = key => value => session.editTest(test => set(test, key, value));
  const skips = (entry.unmatched?.toLowerCase() ?? (way === 'table' ? 'skip' : 'refuse')) === 'skip';
  const isMissing = unmatched.length > 0 && !skips;
  return [
    element('h3', {}, 'Nodes'),
    element('p', {id: 'matched'}, `${needed.length - unmatched.length} of ${count(needed.length, 'measured point')} matched. `,
      unmatched.length > 0 && tag(`${skips ? 'Skipped' : 'No match'}: ${firstOf(unmatched)}`, isMissing ? 'bad' : '')),
    slot(suggestion(session)),
    fields(
      radios(LABELS.get('nodes'), 'nodes', WAYS, way, chosen => setWay(session, chosen)),
      way === 'position' && field(`${LABELS.get('tolerance')} (${entry.lengthUnit ?? 'm'})`,
        numberInput(entry.tolerance, 1, setter('tolerance'), {name: 'tolerance', positive: true, required: true})),
      outline.sites.some(({nearest}) => nearest) &&
        field(LABELS.get('lengthUnit'), chooser(UNITS, entry.lengthUnit, setter('lengthUnit'), {name: 'lengthUnit'})),
      way === 'table' && fileChooser(session, 'File with the table', isMapping(entry.nodes) ? '' : entry.nodes,
        name => name ? setter('nodes')(name) : setWay(session, 'table'))),
    actions(checkbox(LABELS.get('unmatched'), skips, checked => skipUnmatched(session, checked), {name: 'unmatched'})),
    slot(way === 'table' && note("Give each node of the test its node in the model, or a DOF such as 12.z for a single sensor. " +
      "A file has the test's label and the model's on each line.")),
    siteTable(session),
  ];
}
