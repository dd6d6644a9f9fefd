// Which files hold the job's tests, and whether they fit the model.

import {button, element, folded, note, problem, success, warnings} from '../dom.js';
import {dropZone} from '../drop.js';
import {count} from '../figures.js';
import {fields, radios} from '../inputs.js';
import {redraw, slot} from '../redraw.js';
import {addToJob} from '../upload.js';
import {isMeasured, setTests, testsOf} from './document.js';
import {unmatchedSites} from './nodes.js';
import {readingOptions} from './reading.js';

export const MODES_FORMATS = 'A Universal File, CSV, xlsx, JSON, .mat or .npz.';

/** What still holds when other modes take the place of a test's, or of a plan. */
const LASTING = ['name', 'fixed', 'tolerance', 'lengthUnit', 'unmatched', 'geometry', 'nodes'];
const LEVELS = ['frequencyError', 'shapeError'];

function inPlaceOf(old, added) {
  const kept = Object.entries(old).filter(([key, value]) =>
    LASTING.includes(key) || (LEVELS.includes(key) && typeof value === 'string' && !Number.isNaN(Number(value))));
  return {...added, ...Object.fromEntries(kept)};
}

/** Returns a drop zone for measured modes. They take the place of any plan. */
export function testAdder(session) {
  let isFurther = false;
  const receive = files => files.length > 0 && session.edit(async document => {
    const {tests: added} = await addToJob(session.job.id, files, true);
    const old = testsOf(document);
    const replaced = old.some(isMeasured) ? !isFurther && old[session.test.place] : old[0];
    const tests = (replaced ? old.flatMap(test => test === replaced ? added.map((own, k) =>
      k === 0 ? inPlaceOf(test, own) : own) : test) : [...old, ...added]).filter(isMeasured);
    setTests(document, tests);
    session.chooseTest(tests.findIndex(({modes}) => modes === added[0].modes));
  });
  const zone = () => dropZone('Drop the measured modes', MODES_FORMATS, receive);
  const region = element('div');
  session.watch(() => redraw(region, !session.test ? zone() : folded('Use another file of modes', [
    radios('The new modes are', 'further', [[false, 'in place of these'], [true, 'a further set-up']], isFurther,
      choice => isFurther = choice),
    zone()])));
  return region;
}

/** Returns the choice among several set-ups. It stands in each step that shows only one, under that step's `name`. */
export function setupChoice(session, name, ...more) {
  const {tests, test} = session;
  const options = tests.map(own => [own.place, own.entry.name ? own.name : `${own.name}: ${own.entry.modes}`]);
  return slot(tests.length > 1 && fields(radios('Set-up to show', name, options, test.place, place => session.chooseTest(place)), more));
}

function standing(session) {
  const {job, tests, test: {entry, inUse, outline}} = session;
  if (inUse) {
    const sensors = inUse.sensors.length;
    const share = inUse.modes.length < outline.modes.length ? `${inUse.modes.length} of its` : 'its';
    return success(`${entry.modes} fits the model: the update will use ${share} ` +
      `${count(outline.modes.length, 'mode')}, ${sensors > 0 ? `at ${count(sensors, 'sensor')}` : 'by frequency alone'}.`);
  }
  const unmatched = tests.find(test => unmatchedSites(test).length > 0 && test.entry.unmatched !== 'skip');
  if (unmatched && /"(nodes|unmatched|tolerance)\b|not a free DOF/.test(job.problem) && !/equally near/.test(job.problem)) {
    const where = unmatched.place === session.test.place ? 'below' : `in the set-up ${unmatched.name}`;
    return problem(`The test does not fit the model yet: not all of its sensors have a place in the model. Choose ${where} ` +
      'how to match them, or skip those that the model does not have.');
  }
  if (/no sensor is left/.test(job.problem) && unmatchedSites(session.test).length > 0) {
    return problem('The test does not fit the model yet: none of its chosen sensors has a place in the model. Match them below.');
  }
  const afresh = () => session.editTest(test =>
    Object.keys(test).filter(key => !['name', 'modes', 'shapes'].includes(key)).forEach(key => delete test[key]));
  return [problem(job.problem ?? ''), element('div', {className: 'advice'},
    note(`Mend this with the controls below${tests.length > 1 ? ', in the set-up that it concerns' : ''}, or use another file of modes.`),
    button('Clear all choices for these modes', afresh, {className: 'small'}))];
}

export function testFiles(session) {
  if (!session.test) {
    return note('This model has no measured modes yet. Add them here, or first choose the parameters and plan the test below.');
  }
  const {place} = session.test;
  const remove = () => session.edit(document => setTests(document, testsOf(document).toSpliced(place, 1)));
  return [
    setupChoice(session, 'setup', button('Remove this set-up', remove, {className: 'small'})),
    slot(standing(session)),
    slot(warnings(session.job.warnings)),
    readingOptions(session),
  ];
}
