// Reads and changes a job file's keys. It knows their forms, and nothing of the page.

export const isMapping = value => typeof value === 'object' && value !== null && !Array.isArray(value);
export const itemsOf = value => value == null ? [] : [value].flat();
export const testsOf = document => itemsOf(document.test ?? document.tests).filter(isMapping);
export const isMeasured = test => 'modes' in test;

/** Users' names are keys too, and may be those that every object inherits. */
export const entryOf = (mapping, key) => isMapping(mapping) && Object.hasOwn(mapping, key) ? mapping[key] : undefined;

/** Sets a key, or removes it if the value is undefined or empty. */
export function set(mapping, key, value) {
  if (value === undefined || value === '' || (typeof value === 'object' && Object.keys(value).length === 0)) {
    delete mapping[key];
  } else {
    Object.defineProperty(mapping, key, {value, enumerable: true, writable: true, configurable: true});
  }
}

/** Does the same for a key of the mapping under `section`. */
export function setUnder(parent, section, key, value) {
  const mapping = isMapping(parent[section]) ? parent[section] : {};
  set(mapping, key, value);
  set(parent, section, mapping);
}

export function setTests(document, tests) {
  set(document, 'test', tests.length === 1 ? tests[0] : undefined);
  set(document, 'tests', tests.length > 1 ? tests : undefined);
}

export const modesInUse = (test, allModes) => test.use == null ? allModes : itemsOf(test.use);

/** Returns an error level by the names of the modes, however the test states it. */
export function levelsByMode(test, key, allModes) {
  const level = test[key];
  return isMapping(level) ? level
    : Array.isArray(level) ? Object.fromEntries(modesInUse(test, allModes).map((name, k) => [name, level[k]]))
    : Number.isNaN(Number(level ?? NaN)) ? {} : Object.fromEntries(allModes.map(name => [name, level]));
}

export function useMode(test, allModes, name, isUsed) {
  // A list of levels follows the modes in use, which are about to change.
  for (const key of ['frequencyError', 'shapeError'].filter(key => Array.isArray(test[key]))) {
    test[key] = levelsByMode(test, key, allModes);
  }
  const before = modesInUse(test, allModes);
  const after = allModes.filter(mode => mode === name ? isUsed : before.includes(mode));
  if (after.length === 0) {
    throw new Error('A test needs at least one mode.');
  }
  set(test, 'use', after.length < allModes.length ? after : undefined);
}

const DIRECTIONS = ['x', 'y', 'z', 'rx', 'ry', 'rz'];
const SENSOR = /^(.+?)(?:[.: ][-+]?(?:u|t)?([1-6])|[.: ]?[-+]?u?(r?[xyz])[-+]?)$/i;

export function directionOf(sensor) {
  const [, , number, word] = SENSOR.exec(sensor) ?? [];
  return word?.toLowerCase() ?? DIRECTIONS[number - 1];
}

/** Returns what is the same for the ways of writing one sensor, such as 101.z, 101.3 and 101:+Z. */
function spelt(item) {
  const name = isMapping(item) ? item.name : item;
  return directionOf(name) ? `${SENSOR.exec(name)[1]}.${directionOf(name)}` : name;
}

/** A list may have thousands of sensors, each of which is looked up in it. Lists are replaced, and never changed. */
const speltLists = new WeakMap();

export function lists(items, sensor) {
  const list = Array.isArray(items) ? items : itemsOf(items);
  if (!speltLists.has(list)) {
    speltLists.set(list, new Set(list.map(spelt)));
  }
  return speltLists.get(list).has(spelt(sensor));
}

/** Returns the lists of shape errors that have a level for each sensor in use. */
const levelsBySensor = test => typeof test.shapeError === 'object' ? Object.values(test.shapeError).filter(Array.isArray) : [];

export function leaveOutSensor(test, inUse, sensor) {
  if (!lists(test.without, sensor)) {
    test.without = [...itemsOf(test.without), sensor];
    levelsBySensor(test).filter(() => inUse.includes(sensor)).forEach(levels => levels.splice(inUse.indexOf(sensor), 1));
  }
}

export function reverseSensor(test, sensor, isReversed) {
  const others = itemsOf(test.reversed).filter(item => spelt(item) !== spelt(sensor));
  set(test, 'reversed', isReversed ? [...others, sensor] : others);
}

/** A sensor that comes back gets the largest of its mode's levels, if those are by sensor. */
export function useSensor(test, inUse, allSensors, sensor) {
  set(test, 'without', itemsOf(test.without).filter(item => spelt(item) !== spelt(sensor)));
  if (test.sensors != null && !lists(test.sensors, sensor)) {
    test.sensors = [...itemsOf(test.sensors), sensor];
  }
  const order = itemsOf(test.sensors ?? allSensors).map(spelt);
  const place = inUse.filter(other => order.indexOf(spelt(other)) < order.indexOf(spelt(sensor))).length;
  levelsBySensor(test).forEach(levels => levels.splice(place, 0, String(Math.max(...levels))));
}

export const parameterOf = (document, name) => document.parameters?.find(entry => entry.name === name);
export const isKnown = (test, name) => entryOf(test.fixed, name) !== undefined;
const isHeld = entry => entry.bounds?.every?.(end => Number(end) === 0) ?? false;

export function isUpdated(document, name) {
  const entry = parameterOf(document, name);
  return entry !== undefined && !isHeld(entry) &&
    ('bounds' in entry || 'limits' in entry || !testsOf(document).some(test => isKnown(test, name)));
}

/** Lets the update change a parameter. `definition` has the keys that define it, if the model does not. */
export function updateParameter(document, name, definition, range = {bounds: ['-0.5', '0.5']}) {
  const entry = parameterOf(document, name);
  if (!entry) {
    document.parameters = [...document.parameters ?? [], {name, ...definition, ...range}];
  } else if (!isUpdated(document, name)) {
    delete entry.bounds;
    Object.assign(entry, range);
  }
}

/** Keeps the update from changing a parameter. Its definition stays as long as a known or an applied value needs it. */
export function holdParameter(document, name, definition, isApplied) {
  const isNeeded = testsOf(document).some(test => isKnown(test, name));
  const held = !definition || !(isNeeded || isApplied) ? [] : {name, ...definition, ...!isNeeded && {bounds: ['0', '0']}};
  const all = parameterOf(document, name) ? document.parameters : [...document.parameters ?? [], {name}];
  set(document, 'parameters', all.flatMap(entry => entry.name === name ? held : entry));
}
