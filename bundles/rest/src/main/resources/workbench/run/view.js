// A run's view: its progress while it lasts, and then its report and what can be done with the result.

import {download, get, getText, post, route, send} from '../api.js';
import {actions, button, card, element, fill, note, problem, showAlert, success} from '../dom.js';
import {meaning, moment, outcome} from '../figures.js';
import {documentFrame} from '../frame.js';
import {chooser, field} from '../inputs.js';
import {modelDownload} from '../model/view.js';
import {addressOf, goTo} from '../place.js';
import {redraw, slot} from '../redraw.js';
import {refreshSidebar} from '../sidebar.js';
import {doubts, findings} from './findings.js';
import {follow} from './progress.js';

const MOST_COMPARED = 100;

function standing(run, wasReverted) {
  if (run.problem) {
    return [problem(run.problem.detail), note('Go back to the model, mend this, and run the update again.')];
  }
  if (run.canRevert || wasReverted) {
    return success(run.applied ? 'These values were applied to the model.' : 'The model has its old values again.');
  }
  if (run.state === 'INTERRUPTED') {
    return note('The server stopped before this run had ended, so there is no result. Run it again.');
  }
  if (run.state === 'CANCELLED') {
    return note(run.hasResult ? 'The report has the best fit so far, which cannot be applied.' : 'It had no result yet.');
  }
  return note(run.canApply ? 'The model does not have these values yet. Read the report, and apply them if you accept it.'
    : run.applied ? 'These values were applied, and the model has changed or was removed since.'
    : 'These values cannot be applied, because the model has changed or was removed since. Run the update again.');
}

function verdict(run) {
  const lines = meaning(run);
  return lines.length > 0 && [element('p', {}, lines.slice(0, -1).join(' ')), element('p', {}, element('strong', {}, lines.at(-1)))];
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
  const saver = (label, part, name) => button(label, () => download(route`runs/${run.id}/${part}`, name), {className: 'small'});
  redraw(panel, card(outcome(run),
    slot(run.state === 'FINISHED' && verdict(run)),
    slot(standing(run, wasReverted)),
    actions(
      run.canApply && button('Apply to the model', change('apply'), {className: view.hasDoubts ? '' : 'primary'}),
      run.canRevert && button('Revert', change('revert'), {className: ''}),
      run.canRevert && model?.source === 'UPLOAD' && modelDownload(model, {className: 'primary'}),
      frame && button('Print the report', () => frame.contentWindow.print()),
      button('Delete', remove)),
    run.hasResult && actions(element('span', {className: 'note'}, 'Download'),
      saver('Report', 'report', 'report.html'),
      saver('Result as JSON', 'result', 'result.json'),
      run.hasVtk && saver('Shapes for ParaView', 'vtk', 'vtk.zip'),
      saver('Job file', 'job', 'run.yaml'),
      run.hasCertificate && saver('Certificate', 'certificate', 'certificate.json'))));
}

/** The same model's runs come first. */
async function comparer(run) {
  const others = (await get(`runs?limit=${MOST_COMPARED}`)).runs.filter(other => other.hasResult && other.id !== run.id)
    .sort((a, b) => (b.modelId === run.modelId) - (a.modelId === run.modelId));
  let chosen = others[0]?.id;
  return others.length > 0 && element('div', {className: 'together'},
    field('Another run', chooser(others.map(other => [other.id, `${other.modelName}, ${moment(other.submittedAt)}`]), chosen, id => chosen = id)),
    button('Compare', () => goTo({run: run.id, with: chosen})));
}

async function showResult(run, view, signal) {
  const [html, result, compare] = await Promise.all(
    [getText(route`runs/${run.id}/report`), get(route`runs/${run.id}/result`), comparer(run)]);
  view.frame = documentFrame('Report', html);
  view.hasDoubts = doubts(result).length > 0;
  fill(view.compare, compare);
  fill(view.report, findings(run, result, view.model !== undefined), view.frame);
  // Another tab or a script may have applied or reverted it meanwhile.
  const refresh = async () => showEnded(await get(route`runs/${run.id}`), view);
  document.addEventListener('visibilitychange', () => document.hidden || refresh().catch(showAlert), {signal});
}

export async function runView(runId, signal) {
  const [first, {models}] = await Promise.all([get(route`runs/${runId}`), get('models')]);
  const model = models.find(({id}) => id === first.modelId);
  const view = {model, panel: element('div', {id: 'run'}), report: element('div'), compare: element('div')};
  follow(first, view.panel, signal).then(async run => {
    if (!signal.aborted) {
      refreshSidebar();
      // A report that cannot be fetched must not leave the run looking as if it still ran.
      await (run.hasResult ? showResult(run, view, signal) : Promise.resolve()).finally(() => showEnded(run, view));
    }
  }).catch(showAlert);
  const toModel = addressOf({model: first.modelId, job: first.jobId});
  return [
    element('header', {},
      element('div', {}, element('h1', {}, first.modelName), note(`Run of ${moment(first.submittedAt)}`)),
      element('div', {className: 'together'}, view.compare, model && element('a', {className: 'button', href: toModel}, 'Back to the model'))),
    view.panel,
    view.report,
  ];
}
