// What a result says is still wrong, each with a button that acts on it and runs the update again.

import {get, post, put, route} from '../api.js';
import {button, card, element, folded, note, table, tag} from '../dom.js';
import {firstOf, percent, short, signedPercent} from '../figures.js';
import {leaveOutSensor, testsOf, updateParameter, useMode} from '../model/document.js';
import {goTo} from '../place.js';

/** Lets `change` alter the job as it is now, which may have been edited since the run. */
async function runAgain(run, change) {
  const path = route`jobs/${run.jobId}`;
  const [job, {document, version}, outline] = await Promise.all([path, `${path}/file`, `${path}/outline`].map(get));
  change(document, name => {
    const place = testsOf(document).findIndex((test, k) => (test.name?.trim() ?? String(k + 1)) === name);
    if (place < 0) {
      throw new Error(`The job no longer has the set-up ${name}.`);
    }
    return {
      test: testsOf(document)[place],
      sensors: job.tests.find(test => test.name === name)?.sensors ?? [],
      modes: outline.tests[place].modes.map(mode => mode.name),
    };
  });
  await put(`${path}/file`, {document, version});
  goTo({run: (await post('runs', {jobId: run.jobId, settings: {ranges: run.settings.ranges}})).id});
}

/** Returns for each doubt its text, and the label and the change of any remedy. */
export function doubts(result) {
  const testOf = ({test}) => result.tests[test - 1].name;
  const where = own => result.tests.length > 1 ? ` of set-up ${testOf(own)}` : '';
  const sensors = (result.sensors ?? []).filter(({fault}) => fault).map(sensor => [
    `Sensor ${sensor.name}${where(sensor)} looks wrong: ${sensor.finding}. ` +
      `${sensor.fault === 'sign' ? 'Tick it under “Sensors reversed”' : "Correct it in the test's file"}, or do without it.`,
    `Leave out ${sensor.name} and run again`,
    (document, find) => leaveOutSensor(find(testOf(sensor)).test, find(testOf(sensor)).sensors, sensor.name)]);
  const modes = result.modes.filter(mode => mode.test && (mode.outlier || mode.updatedMode === null)).map(mode => {
    const name = result.tests.length > 1 ? mode.name.slice(testOf(mode).length + 1) : mode.name;
    return [
      `Mode ${name}${where(mode)} ${mode.outlier ? 'fits far worse than the others' : 'has no counterpart in the model'}. ` +
        'It may be spurious or poorly identified.',
      `Leave out mode ${name} and run again`,
      (document, find) => useMode(find(testOf(mode)).test, find(testOf(mode)).modes, name, false)];
  });
  const groups = (result.groups ?? []).filter(({suggested}) => suggested).map(({name, fall}) => [
    `Much of what remains points at ${name}, which was not updated. Freeing it should remove about ${percent(fall)} of the misfit.`,
    `Update ${name} too and run again`,
    document => updateParameter(document, name)]);
  const limited = result.parameters.filter(({atBound, theta}) => atBound && theta !== 0).map(({name}) => name);
  const limits = limited.length === 0 ? [] : [[`A limit, and not the test, decided ${firstOf(limited)}. Widen the limits if such ` +
    'values are plausible. If they are not, the fault lies in the test or elsewhere in the model.']];
  // A wrong sensor or a missing parameter spoils some modes, which are then not to blame.
  return [...sensors, ...groups, ...sensors.length + groups.length > 0 ? [] : modes, ...limits];
}

function sensorTable({sensors = [], tests}) {
  const worstFirst = sensors.toSorted((a, b) => (b.deviation ?? 0) - (a.deviation ?? 0));
  return sensors.length > 0 && folded('The misfit by sensor', [
    note('A deviation near 1 is what the stated errors explain. A COMAC near 1 means that the sensor follows the model from mode to mode.'),
    element('div', {className: 'tall'}, table(['Sensor', 'Deviation', 'Share of the misfit', 'COMAC', 'Finding'], worstFirst.map(sensor => [
      tests.length > 1 ? `${tests[sensor.test - 1].name}:${sensor.name}` : sensor.name,
      short(sensor.deviation), percent(sensor.share), sensor.comac?.toFixed(3) ?? '–', sensor.fault ? tag(sensor.finding, 'bad') : ''])))]);
}

function groupTable({groups = []}) {
  return groups.length > 0 && folded('The parts that were not updated', [
    note('Where much of the remaining energy lies, the model is probably wrong.'),
    table(['Parameter', 'Share of the remaining energy', 'Misfit that freeing it removes', 'Its change then'], groups.map(group =>
      [group.name, percent(group.energyShare), percent(group.fall), group.theta == null ? '–' : signedPercent(group.theta)]))]);
}

/** The buttons need the run's model to be still open. */
export function findings(run, result, isOpen) {
  const remarks = doubts(result).map(([text, label, change]) => element('div', {className: 'warning advice'},
    element('p', {}, text), isOpen && change && button(label, () => runAgain(run, change))));
  const tables = [sensorTable(result), groupTable(result)].filter(Boolean);
  return remarks.length + tables.length > 0 && Object.assign(card('What to check',
    remarks.length > 0 ? remarks : element('p', {}, 'No single sensor, mode or part of the model stands out.'), tables), {id: 'findings'});
}
