// The server words its messages for a job file. Here they name the page's controls in place of its keys.

/** By key of the job file, the label of the control that sets it. */
export const LABELS = new Map(Object.entries({
  modes: 'File of modes', shapes: 'File of shapes', use: 'Modes in use', pairs: 'Pair with', forbid: 'Never pair with',
  sensors: 'Sensors', without: 'Sensors left out', reversed: 'Sensors reversed', directions: 'Directions',
  nodes: 'Match nodes', tolerance: 'Tolerance', lengthUnit: "Model's unit of length", unmatched: 'Skip nodes without a match',
  frequencyError: 'Frequency error', shapeError: 'Shape error', fixed: 'Known values',
  frequencyUnit: 'Unit of the frequencies', modesIn: 'Modes stand in', phaseUnit: 'Unit of the phases',
  axes: 'Axes of the readings', modelAxes: 'Axes of the matrices', omittedNodes: 'Nodes that a shape omits',
  normalize: 'Scale of the shapes', sheet: 'Sheet', labels: 'Labels of the sensors', geometry: "File with the test's nodes",
  variables: 'Names of the arrays', bounds: 'Limits, as a change', limits: 'Limits', prior: 'Prior',
  direction: 'Direction', objective: 'Objective', metric: 'Metric', timeLimit: 'Time limit', rangeLevel: 'Range level',
}));

const JOB_PLACE = /(^|: )[^:]*(job|-edited)[^:/]*\.(ya?ml|json), line \d+: /gi;

function control(quoted, key, value) {
  if (key === 'nominal') {
    return '“A factor on each element’s own value”';
  }
  return !LABELS.has(key) ? quoted : `“${LABELS.get(key)}${value && value !== 'skip' ? `: ${value}` : ''}”`;
}

export function plain(message) {
  const text = message
    .replace(JOB_PLACE, '$1')
    .replace(/, and the job's "sensors" gives it no "dofs"/, ': match it to one that is, or leave it out')
    .replace(/"(\w+)(?:: ([^"]+))?"/g, control)
    .replace(/\b(?:say|give)(?= (?:the model's )?“)/g, 'set')
    .replace(/ in (?:the|a) job(?:'s test| file)?\b/g, '')
    .replace(/\bthe job's (?=“)/g, '');
  // A file's name keeps its case.
  return (/^\S*\.\w+[:, ]/.test(text) ? text : text.charAt(0).toUpperCase() + text.slice(1)) + (/[.?!]$/.test(text) ? '' : '.');
}
