// The lists of models and runs. Other clients and the application change them too, so they are polled.

import {get} from './api.js';
import {element, fill, showAlert} from './dom.js';
import {moment, outcome} from './figures.js';
import {addressOf} from './place.js';

const POLL_MILLIS = 3000;
const RUNS_A_PAGE = 20;
const MOST_RUNS = 1000;
const SOURCES = {APPLICATION: 'In the application', SERVER: '', UPLOAD: 'Uploaded'};

let runsWanted = RUNS_A_PAGE;
let latest = 0;
let drawn = '';
let timer;

function entry(kind, id, name, ...details) {
  const isShown = new URLSearchParams(location.hash.slice(1)).get(kind) === id;
  return element('li', {}, element('a', {href: addressOf({[kind]: id}), ariaCurrent: isShown ? 'page' : null},
    name, details.filter(Boolean).map(detail => element('span', {className: 'note'}, detail))));
}

function olderRuns() {
  const onclick = () => {
    runsWanted = Math.min(MOST_RUNS, 3 * runsWanted);
    refreshSidebar();
  };
  return element('li', {}, element('button', {onclick}, 'Show older runs'));
}

function draw(models, {runs, next}) {
  const ownFirst = models.toSorted((a, b) => (a.source === 'SERVER') - (b.source === 'SERVER'));
  const modelEntries = ownFirst.map(model => ['model', model.id, model.name, SOURCES[model.source] ?? '']);
  const runEntries = runs.map(run =>
    ['run', run.id, run.modelName, `${outcome(run)}${run.applied ? ', applied' : ''}`, moment(run.submittedAt)]);
  // Drawing the same again would take the keyboard's focus away.
  const state = JSON.stringify([location.hash, modelEntries, runEntries]);
  if (state !== drawn) {
    drawn = state;
    const list = entries => entries.length > 0
      ? entries.map(parts => entry(...parts))
      : element('li', {}, element('span', {className: 'note'}, 'None yet'));
    fill(document.getElementById('models'), list(modelEntries));
    fill(document.getElementById('runs'), list(runEntries), next && runsWanted < MOST_RUNS && olderRuns());
  }
}

export async function refreshSidebar() {
  const turn = ++latest;
  clearTimeout(timer);
  // A failure leaves the lists as they were. The view says what is wrong as soon as it is used, but a new token cannot wait.
  const answers = await Promise.all([get('models'), get(`runs?limit=${runsWanted}`)])
    .catch(error => void (error.status === 401 && showAlert(error)));
  if (turn === latest) {
    timer = setTimeout(refreshSidebar, POLL_MILLIS);
    if (answers) {
      draw(answers[0].models, answers[1]);
    }
  }
}
