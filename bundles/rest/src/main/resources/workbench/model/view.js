// A model's view: the steps from planning its test to starting an update.

import {download, get, put, route, send} from '../api.js';
import {actions, button, card, element, note, problem} from '../dom.js';
import {count} from '../figures.js';
import {chooser, field} from '../inputs.js';
import {addressOf, goTo} from '../place.js';
import {redraw} from '../redraw.js';
import {refreshSidebar} from '../sidebar.js';
import {uploadPanel} from '../upload.js';
import {definitionForm} from './definition.js';
import {errorLevels} from './errors.js';
import {knownValues} from './known.js';
import {nodeMatching} from './nodes.js';
import {pairingTable} from './pairs.js';
import {parameterTable} from './parameters.js';
import {planning} from './plan.js';
import {sensorChoice} from './sensors.js';
import {Session} from './session.js';
import {shapeViewer} from './shapes.js';
import {jobFile, runControls} from './start.js';
import {MODES_FORMATS, setupChoice, testAdder, testFiles} from './tests.js';

export const modelDownload = (model, properties) =>
  button('Download the model', () => download(route`models/${model.id}/files`, 'model.zip'), properties);

function removal(model) {
  return button('Remove', async () => {
    if (confirm(`Remove ${model.name} from the server, with its files, edits and applied values? Its runs stay.`)) {
      await send('DELETE', route`jobs/${model.jobId}`);
      goTo({});
    }
  });
}

async function closeJob(modelId, jobId) {
  if (confirm('Remove this job from the server, with its files and edits? The model and the runs stay.')) {
    await send('DELETE', route`jobs/${jobId}`);
    // The address may already be the model's, and going there would then show nothing new.
    history.replaceState(null, '', addressOf({model: modelId}));
    location.reload();
  }
}

function heading(model, session) {
  const rename = async () => {
    const name = prompt('The name of this model:', model.name);
    if (name) {
      await session.perform(() => put(route`jobs/${model.jobId}/name`, {name}));
      refreshSidebar();
    }
  };
  const jobs = model.jobs.map(({id, name}) => [id, name]);
  return element('header', {},
    element('div', {},
      element('h1', {}, model.name),
      note(`${count(model.dofCount, 'DOF')}, ${count(model.parameters.length, 'parameter')}`)),
    actions(
      jobs.length > 1 && field('Job ', chooser(jobs, session.job.id, job => goTo({model: model.id, job}))),
      session && session.job.id !== model.jobId && button('Remove this job', () => closeJob(model.id, session.job.id)),
      model.source === 'UPLOAD' && [modelDownload(model), button('Rename', rename), removal(model)]));
}

/** Returns a part of the page that is drawn anew after each change. */
function live(session, draw) {
  const region = element('div');
  session.watch(() => redraw(region, draw(session)));
  return region;
}

function steps(session, signal, run) {
  const part = draw => live(session, draw);
  const ofTest = draw => part(() => session.test ? draw(session) : []);
  const setups = step => ofTest(() => setupChoice(session, `setup-${step}`));
  const measured = () => session.test !== undefined;
  const always = () => true;
  const [plan, prediction] = planning(session);
  return [
    ['Test', 'The measured modes', always,
      part(testFiles), ofTest(nodeMatching), ofTest(sensorChoice), testAdder(session)],
    ['Pairs', 'Modes and their pairs', measured, setups('pairs'), ofTest(pairingTable), shapeViewer(session, signal)],
    ['Errors', 'Error levels', measured, setups('errors'), ofTest(errorLevels)],
    ['Parameters', 'Parameters and their limits', always, part(parameterTable), part(definitionForm(session)), part(knownValues)],
    ['Plan', 'Plan a test', always, part(plan), prediction],
    ['Update', 'The update and its job file', always, ofTest(run.settings), part(jobFile)],
  ].map(([label, title, isShown, ...parts]) =>
    ({label, isShown, section: Object.assign(card(title, parts), {id: label.toLowerCase(), tabIndex: -1})}));
}

function editor(session, signal) {
  const run = runControls(session);
  const all = steps(session, signal, run);
  session.watch(() => all.forEach(({section, isShown}) => section.hidden = !isShown()));
  const jump = ({label, section}) => button(label, () => {
    section.focus({preventScroll: true});
    section.scrollIntoView();
  }, {className: 'step', name: label});
  const undo = async pressed => {
    // What was refused is undone too.
    [...pressed.form.elements].forEach(control => control.setCustomValidity(''));
    await session.undo();
  };
  const bar = live(session, () => [
    element('nav', {ariaLabel: 'Steps'}, all.filter(({isShown}) => isShown()).map(jump)),
    actions(button('Undo', undo, {disabled: !session.canUndo}), run.starter())]);
  bar.className = 'bar';
  return [
    live(session, () => heading(session.model, session)),
    element('form', {noValidate: true, onsubmit: event => event.preventDefault()}, bar, all.map(({section}) => section)),
  ];
}

/** Stored files may have been damaged, and the user must then still be able to mend or remove the model. */
async function unreadable(modelId, jobId, error) {
  const model = (await get('models')).models.find(({id}) => id === modelId);
  if (!model || error.status !== 422) {
    throw error;
  }
  const remedy = (label, path) => button(label, () => send('DELETE', path).then(() => location.reload()));
  return [element('h1', {}, model.name), problem(error.message), actions(
    remedy('Restore the original values', route`models/${modelId}/values`),
    model.source === 'SERVER' && remedy('Discard all edits', route`jobs/${model.jobId}/file`),
    jobId && jobId !== model.jobId && button('Remove this job', () => closeJob(modelId, jobId)),
    model.source === 'UPLOAD' && removal(model))];
}

export async function modelView(modelId, jobId, signal) {
  let job;
  try {
    const model = await get(route`models/${modelId}`);
    job = model.jobs.find(({id}) => id === jobId) ?? model.jobs.at(-1);
    return job ? editor(await Session.open(modelId, job.id), signal)
      : [heading(model), card('The measured modes', uploadPanel('Drop the measured modes', MODES_FORMATS, modelId))];
  } catch (error) {
    return unreadable(modelId, job?.id, error);
  }
}
