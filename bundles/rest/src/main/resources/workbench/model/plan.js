// The pretest: what a test will tell about the parameters, and where its sensors should stand.

import {get, getText, route, save} from '../api.js';
import {actions, button, element, fill, folded, heat, note, table, tag, warnings} from '../dom.js';
import {count, percent, short, significant} from '../figures.js';
import {documentFrame} from '../frame.js';
import {chooser, field, fields, numberInput, textInput} from '../inputs.js';
import {slot} from '../redraw.js';
import {LABELS} from '../words.js';
import {directionOf, isMapping, itemsOf, set, setTests, testsOf} from './document.js';
import {DEFAULT_LEVELS} from './errors.js';

const USUAL_SENSORS = 6;
const DIRECTIONS = [['', 'any direction'], ['x', 'along x'], ['y', 'along y'], ['z', 'along z']];

/** Changes the planned test, which is a test without modes. */
const editPlan = (session, change) => session.edit(document => {
  const [plan = {}, ...others] = testsOf(document);
  change(plan);
  setTests(document, [...Object.keys(plan).length > 0 ? [plan] : [], ...others]);
});

const chooseSensors = (session, labels) => editPlan(session, plan => {
  const defined = itemsOf(plan.sensors).filter(isMapping);
  delete plan.directions;
  set(plan, 'sensors', labels.map(label => defined.find(({name}) => name === label) ?? label));
});

function plannedTest(session) {
  const [plan = {}] = testsOf(session.document);
  const setter = key => value => editPlan(session, own => set(own, key, value));
  const directions = itemsOf(plan.directions).join(', ');
  return fields(
    field('Sensors, or places for them', textInput(itemsOf(plan.sensors).map(item => item.name ?? item).join(', '),
      text => chooseSensors(session, text.split(/[\s,;]+/).filter(Boolean)),
      {name: 'plannedSensors', className: 'long', placeholder: 'anywhere, or such as 3.y, 5.y'})),
    field('They can measure', chooser([...DIRECTIONS, ...directions.length > 1 ? [directions] : []], directions,
      word => setter('directions')(word.split(', ').filter(Boolean)), {disabled: plan.sensors != null})),
    Object.entries(DEFAULT_LEVELS).map(([key, placeholder]) =>
      field(`${LABELS.get(key)} (%)`, numberInput(plan[key], 100, setter(key), {positive: true, placeholder}))));
}

function outlook({name}, {unseen, inseparable}) {
  const group = inseparable.find(names => names.includes(name));
  return unseen.includes(name) ? tag('will not be determined', 'bad')
    : group ? tag(`cannot be told from ${group.filter(other => other !== name).join(', ')}`, 'bad') : 'will be determined';
}

function sensitivityTable({parameters, frequenciesHz, sensitivities, measuredModes}) {
  const largest = Math.max(...measuredModes.flatMap(mode => sensitivities[mode - 1].map(Math.abs))) || 1;
  return [
    element('h3', {}, 'Sensitivities'),
    note('By how many percent each frequency changes when a parameter rises by 1%.'),
    table(['Parameter', ...measuredModes.map(mode => [`Mode ${mode}`, note(`${short(frequenciesHz[mode - 1])} Hz`)])],
      parameters.map(({name}, k) => [name, ...measuredModes.map(mode => sensitivities[mode - 1][k])
        .map(slope => heat(Math.abs(slope) / largest, slope?.toFixed(3) ?? '–'))]), {className: 'matrix'}),
  ];
}

/** Spells the direction of a DOF with letters, unless the job defines a sensor of that name. */
function lettered(session, label) {
  const isDefined = testsOf(session.document).some(test => itemsOf(test.sensors).some(item => item.name === label));
  return isDefined ? label : label.replace(/(?<=.\.)[1-6]$/, () => directionOf(label));
}

function findings(session, pretest, report) {
  const {parameters, candidates, measuredModes} = pretest;
  const sensors = pretest.sensors.map(label => lettered(session, label));
  return [
    element('h3', {ariaLive: 'polite'}, `With ${count(measuredModes.length, 'mode')} and ${count(sensors.length, 'sensor')}`),
    candidates > 0 && element('div', {className: 'success advice'},
      element('p', {id: 'placed'}, `Of ${candidates} places, these say most about the parameters: ${sensors.join(', ')}.`),
      !session.test && button('Plan with these', () => chooseSensors(session, sensors))),
    table(['Parameter', 'Present value', 'Expected standard deviation', 'Outlook'], parameters.map(parameter =>
      [parameter.name, significant(parameter.nominal), percent(parameter.stdDev), outlook(parameter, pretest)]), {id: 'predicted'}),
    warnings(pretest.warnings.filter(sentence => !session.job.warnings.includes(sentence))),
    sensitivityTable(pretest),
    actions(button('Save the pretest report', () => save(new Blob([report], {type: 'text/html'}), 'pretest.html'))),
    folded('The report, with the sensors on the structure and the AutoMAC', documentFrame('Pretest report', report)),
  ];
}

/** Returns what draws the controls, and the region that shows the prediction for as long as it holds. */
export function planning(session) {
  const region = element('div');
  const hasSensors = testsOf(session.document).some(test => test.sensors ?? test.modes);
  const asked = {place: hasSensors ? undefined : String(Math.min(USUAL_SENSORS, session.outline.modelSites.length))};
  const question = () => JSON.stringify([session.file.version, session.model.revision, asked]);
  let answered;
  session.watch(() => answered === question() || fill(region));
  const predict = async ({form}) => {
    await session.settled();
    if (form.reportValidity()) {
      const own = answered = question();
      const query = new URLSearchParams(Object.entries(asked).filter(([, value]) => value));
      const path = route`jobs/${session.job.id}/pretest`;
      fill(region, element('progress', {ariaLabel: 'Predicting'}));
      const answers = await Promise.all([get(`${path}?${query}`), getText(`${path}/report?${query}`)]).finally(() => fill(region));
      fill(region, own === question() && findings(session, ...answers));
    }
  };
  const whole = (key, label, placeholder) => field(label, numberInput(asked[key], 1, value => {
    asked[key] = value;
    session.refresh();
  }, {name: key, placeholder, pattern: '[1-9][0-9]*', title: 'A whole number'}));
  const controls = () => [
    note(session.test
      ? 'See how well a test like this one determines the ticked parameters, and which of its sensors say most.'
      : 'Before you measure, see how well a test will determine the ticked parameters, and where its sensors say most.'),
    slot(!session.test && plannedTest(session)),
    fields(
      whole('count', 'Modes to measure', session.test ? 'as tested' : '10'),
      whole('place', 'Sensors to place', 'all')),
    actions(button('Predict', predict, {className: session.test ? '' : 'primary'})),
  ];
  return [controls, region];
}
