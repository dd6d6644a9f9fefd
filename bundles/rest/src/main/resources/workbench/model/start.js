// The settings of an update, the button that starts it, and the job file that all the choices make.

import {post, save} from '../api.js';
import {actions, button, element, folded, note, warning} from '../dom.js';
import {checkbox, chooser, field, fields, numberInput} from '../inputs.js';
import {goTo} from '../place.js';
import {slot} from '../redraw.js';
import {LABELS} from '../words.js';
import {set, setUnder} from './document.js';

const OBJECTIVES = {
  weighted: 'Allows for noise in the test, and can be proved. The right choice for real measurements.',
  residual: 'Takes the test as exact, and can be proved. It uses neither error levels nor priors.',
  difference: 'Compares frequencies and shapes mode by mode. It cannot be proved.',
  mac: 'Compares frequencies and MAC values mode by mode. It cannot be proved.',
};

/** The jobs whose runs are to prove ranges. On the command line too, that is an option and no key of the job file. */
const provingRanges = new Set();

const canProve = ({job}) => ['weighted', 'residual'].includes(job.settings.objective);

function setObjective(document, objective) {
  document.objective = objective;
  if (objective === 'residual') {
    document.parameters?.forEach(entry => delete entry.prior);
  }
}

function settings(session) {
  const {job: {id, settings: {objective, metric, timeLimit}}, document} = session;
  const edit = change => value => session.edit(own => change(own, value));
  const setLevel = (own, level) => own.solver?.rangeLevel ? setUnder(own, 'solver', 'rangeLevel', level) : set(own, 'rangeLevel', level);
  return [
    fields(
      field(LABELS.get('objective'), chooser(Object.keys(OBJECTIVES), objective, edit(setObjective), {name: 'objective'})),
      field(`${LABELS.get('timeLimit')} (s)`, numberInput(document.solver?.timeLimit, 1,
        edit((own, seconds) => setUnder(own, 'solver', 'timeLimit', seconds)), {name: 'timeLimit', positive: true, placeholder: timeLimit}))),
    note(OBJECTIVES[objective]),
    actions(checkbox('Also prove, for each parameter, the range of values that fit nearly as well as the best. This takes longer.',
      provingRanges.has(id) && canProve(session), checked => checked ? provingRanges.add(id) : provingRanges.delete(id),
      {name: 'ranges', disabled: !canProve(session)})),
    folded("The solver's settings", [
      fields(
        field(LABELS.get('metric'), chooser(['updated', 'nominal'], metric, edit((own, word) => set(own, 'metric', word)),
          {name: 'metric', disabled: objective !== 'weighted'})),
        field(LABELS.get('rangeLevel'), numberInput(document.solver?.rangeLevel ?? document.rangeLevel, 1, edit(setLevel),
          {name: 'rangeLevel', positive: true, placeholder: '4'}))),
      note('The metric is the stiffness that measures a misfit; “updated” is right however far off the model starts. ' +
        'A fit is nearly as good as the best if its misfit is higher by less than the range level.')]),
  ];
}

/** Returns what draws the settings, and what draws the button. */
export function runControls(session) {
  const start = async ({form}) => {
    await session.settled();
    const {job, document} = session;
    if (job.problem || !document.parameters?.length) {
      form.querySelector(job.problem ? '#test' : '#parameters').scrollIntoView();
      throw new Error(job.problem ? 'The test does not fit the model yet. Mend that first.' : 'Tick at least one parameter to update.');
    }
    // A browser cannot point at a faulty input in a folded section.
    form.querySelector('input:invalid')?.closest('details')?.setAttribute('open', '');
    if (form.reportValidity()) {
      goTo({run: (await post('runs', {jobId: job.id, settings: {ranges: provingRanges.has(job.id) && canProve(session)}})).id});
    }
  };
  return {settings, starter: () => button('Run the update', start, {className: 'primary', disabled: !session.test})};
}

export function jobFile(session) {
  const {file, model, job} = session;
  const discard = () => confirm('Go back to the job as it was first opened?') && session.discardEdits();
  const download = async () => {
    await session.settled();
    save(new Blob([session.file.text], {type: 'application/yaml'}), 'job.yaml');
  };
  return [
    element('h3', {}, 'The job file'),
    note('Your choices are saved as this file. ', model.source === 'APPLICATION'
      ? "It names no model, since that is the application's."
      : 'Put it beside the files that it names, and “modetune update job.yaml” gives the same result.',
      job.draft && !file.edited && ' It was drafted from your files, so check its guesses.'),
    slot(model.parameters.some(({original}) => original !== undefined) && warning(
      'The files do not have the applied values, so on the command line this job starts from the original ones.',
      model.source === 'UPLOAD' && ' “Download the model” gives files that have them.')),
    element('pre', {id: 'job-file', tabIndex: 0, role: 'region', ariaLabel: 'The job file'}, file.text),
    actions(button('Download the job file', download), button('Discard all edits', discard, {disabled: !file.edited})),
  ];
}
