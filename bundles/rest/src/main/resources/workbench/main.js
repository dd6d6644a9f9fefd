// Shows the view that the address names: #model=ID, #model=ID&job=ID, #run=ID, #run=ID&with=ID, or else the start.

import {get} from './api.js';
import {card, clearAlert, element, fill, note, problem, showAlert} from './dom.js';
import {modelView} from './model/view.js';
import {comparisonView} from './run/comparison.js';
import {runView} from './run/view.js';
import {refreshSidebar} from './sidebar.js';
import {uploadPanel} from './upload.js';

const STEPS = [
  ['Plan', 'Drop the model alone to see which parameters a test can find, and where to put the sensors.'],
  ['Match', 'Lay the measured modes over the model: match the nodes, check the pairs, and watch the shapes move.'],
  ['Update', 'Choose the parameters and their limits. Modetune finds the best fit, and proves it where it can.'],
  ['Sign off', 'Read the report, compare runs, and apply the values. Your own files never change.'],
];

const main = document.querySelector('main');
const menu = document.getElementById('menu');
let shown = new AbortController();

function startView() {
  return [
    element('h1', {}, 'Update a model to measured modes'),
    element('p', {}, 'Add your own model, or try one of the samples in the list.'),
    card('Add a model', uploadPanel(
      'Drop a model, with its measured modes if you have them',
      'A frame model, or stiffness and mass matrices with one more for each parameter. ' +
      'Modes as a Universal File, CSV, xlsx, JSON, .mat or .npz. If you have a job file, drop its whole folder.')),
    element('ol', {className: 'overview'},
      STEPS.map(([name, text]) => element('li', {}, element('strong', {}, name), note(text)))),
  ];
}

async function viewOf(place, signal) {
  try {
    return place.has('with') ? await comparisonView(place.get('with'), place.get('run'))
      : place.has('run') ? await runView(place.get('run'), signal)
      : place.has('model') ? await modelView(place.get('model'), place.get('job'), signal)
      : startView();
  } catch (error) {
    if (error.status === 401) {
      showAlert(error);
    }
    return problem(error.message);
  }
}

async function show(event) {
  shown.abort();
  const {signal} = shown = new AbortController();
  clearAlert();
  refreshSidebar();
  menu.ariaExpanded = false;
  fill(document.getElementById('view'), element('progress', {ariaLabel: 'Loading', className: 'late'}));
  const view = await viewOf(new URLSearchParams(location.hash.slice(1)), signal);
  if (!signal.aborted) {
    fill(document.getElementById('view'), view);
    document.title = `${main.querySelector('h1')?.textContent ?? 'Workbench'} – Modetune`;
    if (event) {
      main.focus();
    }
    scrollTo(0, 0);
  }
}

// A file dropped beside a drop zone would take the browser away from the page.
for (const type of ['dragover', 'drop']) {
  addEventListener(type, event => event.preventDefault());
}
menu.onclick = () => menu.ariaExpanded = menu.ariaExpanded !== 'true';
document.getElementById('skip').onclick = () => main.focus();
addEventListener('hashchange', show);
show();
get('server').then(({version}) => fill(document.getElementById('version'), `Modetune ${version}`), showAlert);
