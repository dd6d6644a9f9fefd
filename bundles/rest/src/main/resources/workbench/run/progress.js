// Follows a run while it lasts.

import {get, post, route} from '../api.js';
import {actions, button, card, clearAlert, element, folded, note, showAlert} from '../dom.js';
import {lowerBound, outcome, significant} from '../figures.js';
import {redraw} from '../redraw.js';

const POLL_MILLIS = 250;
const RETRY_MILLIS = 2000;

const pause = millis => new Promise(resume => setTimeout(resume, millis));
const figures = entries => element('dl', {className: 'figures'},
  entries.map(([name, text]) => element('div', {}, element('dt', {}, name), element('dd', {}, text))));

function progress(run) {
  return card(outcome(run),
    element('p', {role: 'status'}, run.state === 'QUEUED' ? 'Another update has to end first.'
      : 'Modetune looks for the best fit, and then tries to prove that there is no better one within the limits.'),
    element('progress', {ariaLabel: 'Running'}),
    figures([['Lowest misfit so far', significant(run.value)], ['Time', `${run.seconds.toFixed(1)} s`]]),
    folded("The solver's details", [
      figures([['Phase', run.phase ?? '–'], ['Lower bound', lowerBound(run.lowerBound)]]),
      note('No values within the limits can have a misfit below the lower bound. The proof is complete when the two meet.')]),
    actions(button('Cancel', () => post(route`runs/${run.id}/cancel`))));
}

/** Returns the run once it has ended, or as it was when the view was left. */
export async function follow(run, panel, signal) {
  let isCutOff = false;
  while (!run.endedAt && !signal.aborted) {
    redraw(panel, progress(run));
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
