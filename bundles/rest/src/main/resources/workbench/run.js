// A run's view: its progress while it lasts, and then its report and what can be done with the result.

import {download, get, post, route, send} from './api.js';
import {actions, button, card, clearAlert, element, fill, note, problem, showAlert} from './dom.js';
import {lowerBound, moment, outcome, significant} from './figures.js';
import {modelDownload} from './model.js';
import {addressOf, goTo} from './place.js';
import {refreshSidebar} from './sidebar.js';

const POLL_MILLIS = 250;
const RETRY_MILLIS = 2000;

const pause = millis => new Promise(resume => setTimeout(resume, millis));

function figures(run) {
  const figure = (name, text) => element('div', {}, element('dt', {}, name), element('dd', {}, text));
  return element('dl', {className: 'figures'},
    figure('Best value', significant(run.value)),
    figure('Lower bound', lowerBound(run.lowerBound)),
    figure('Time', `${run.seconds.toFixed(1)} s`));
}

/** Returns the run once it has ended, or as it was when the view was left. */
async function follow(run, panel, signal) {
  const state = element('span');
  const phase = element('p', {id: 'phase', role: 'status'});
  const numbers = element('div');
  fill(panel, card(state, phase, element('progress'), numbers,
    actions(button('Cancel', () => post(route`runs/${run.id}/cancel`)))));
  let isCutOff = false;
  while (!run.endedAt && !signal.aborted) {
    fill(state, outcome(run));
    if (run.phase && phase.title !== run.phase) {
      phase.title = run.phase;
      fill(phase, run.phase[0].toUpperCase() + run.phase.slice(1));
    }
    fill(numbers, figures(run));
    await pause(isCutOff ? RETRY_MILLIS : POLL_MILLIS);
    try {
      run = await get(route`runs/${run.id}`);
      if (isCutOff) {
        clearAlert();
      }
      isCutOff = false;
    } catch (error) {
      showAlert(error);
      isCutOff = true;
    }
  }
  return run;
}

/**
 * The policies of the page and of the report let the frame run the report's one script, by its checksum, and no other.
 * It shares the page's origin so that it can be measured and printed.
 */
function reportFrame(html) {
  const frame = element('iframe', {title: 'Report', sandbox: 'allow-same-origin allow-modals allow-scripts', srcdoc: html});
  frame.onload = () => {
    const {body} = frame.contentDocument;
    new ResizeObserver(() => frame.style.height = `${body.offsetHeight + 2}px`).observe(body);
  };
  return frame;
}

function standing(run, wasReverted) {
  if (run.problem) {
    return problem(run.problem.detail);
  }
  if (run.applied || wasReverted) {
    return element('p', {className: 'success', role: 'status'},
      run.applied ? 'These values were applied to the model.' : 'The model has its old values again.');
  }
  if (run.state === 'INTERRUPTED') {
    return note('The server stopped before this run had ended, so there is no result. Run it again.');
  }
  if (run.state === 'CANCELLED') {
    return note(run.hasResult ? 'The report has the best point and bound so far.' : 'It had no result yet.');
  }
  return note(run.canApply
    ? 'The model does not have these values yet.'
    : 'These values cannot be applied: since this run, the model has changed or was closed.');
}

function showEnded(run, view, wasReverted) {
  const {panel, frame, model} = view;
  const change = action => async () => {
    const changed = await post(route`runs/${run.id}/${action}`).catch(showAlert);
    showEnded(changed ?? await get(route`runs/${run.id}`), view, changed && action === 'revert');
    refreshSidebar();
  };
  const remove = async () => {
    if (confirm('Delete this run, with its result and report?')) {
      await send('DELETE', route`runs/${run.id}`);
      goTo({});
    }
  };
  const saver = (label, part, name) => button(label, () => download(route`runs/${run.id}/${part}`, name));
  fill(panel, card(outcome(run), standing(run, wasReverted),
    actions(
      run.canRevert && model?.source === 'UPLOAD' && modelDownload(model, {className: 'primary'}),
      run.canApply && button('Apply to the model', change('apply'), {className: 'primary'}),
      run.canRevert && button('Revert', change('revert')),
      frame && button('Print', () => frame.contentWindow.print()),
      run.hasResult && saver('Save the report', 'report', 'report.html'),
      run.hasResult && saver('Result', 'result', 'result.json'),
      run.hasCertificate && saver('Certificate', 'certificate', 'certificate.json'),
      run.hasResult && saver('Job file', 'job', 'run.yaml'),
      button('Delete', remove))));
}

export async function runView(runId, signal) {
  const [first, {models}] = await Promise.all([get(route`runs/${runId}`), get('models')]);
  const model = models.find(({id}) => id === first.modelId);
  const panel = element('div', {id: 'run'});
  const report = element('div');
  follow(first, panel, signal).then(async run => {
    if (!signal.aborted) {
      refreshSidebar();
      showEnded(run, {panel, model});
      if (run.hasResult) {
        const frame = reportFrame(await (await send('GET', route`runs/${runId}/report`)).text());
        showEnded(run, {panel, model, frame});
        fill(report, frame);
        // Another tab or a script may have applied or reverted it meanwhile.
        const refresh = async () => showEnded(await get(route`runs/${runId}`), {panel, model, frame});
        document.addEventListener('visibilitychange', () => document.hidden || refresh().catch(showAlert), {signal});
      }
    }
  }).catch(showAlert);
  const toModel = addressOf({model: first.modelId, job: first.jobId});
  return [
    element('header', {},
      element('div', {}, element('h1', {}, first.modelName), note(`Run of ${moment(first.submittedAt)}`)),
      model && element('a', {className: 'button', href: toModel}, 'Back to the model')),
    panel,
    report,
  ];
}
