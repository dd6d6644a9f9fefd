// Which of the test's sensors are used.

import {actions, element, folded, note} from '../dom.js';
import {count} from '../figures.js';
import {checkbox} from '../inputs.js';
import {slot} from '../redraw.js';
import {directionOf, itemsOf, leaveOutSensor, lists, reverseSensor, set, useSensor} from './document.js';

function directionChoice(session, offered) {
  const {entry} = session.test;
  const chosen = test => test.directions == null ? offered : itemsOf(test.directions).map(word => word.toLowerCase());
  const toggle = direction => isUsed => session.editTest(test => {
    const before = chosen(test);
    const after = offered.filter(other => other === direction ? isUsed : before.includes(other));
    set(test, 'directions', after.length < offered.length ? after : undefined);
  });
  return offered.length > 1 && entry.sensors == null && element('fieldset', {}, element('legend', {}, 'Directions'),
    offered.map(direction => checkbox(direction, chosen(entry).includes(direction), toggle(direction), {ariaLabel: `Use direction ${direction}`})));
}

function reversalChoice(session, names) {
  const {reversed} = session.test.entry;
  const toggle = name => isReversed => session.editTest(test => reverseSensor(test, name, isReversed));
  return folded('Sensors reversed', [
    note('Tick a sensor whose readings have the wrong sign, for instance one that was mounted upside down.'),
    element('div', {className: 'chips', role: 'group', ariaLabel: 'Sensors reversed'}, names.map(name =>
      checkbox(name, lists(reversed, name), toggle(name), {ariaLabel: `Reverse sensor ${name}`})))], reversed != null);
}

export function sensorChoice(session) {
  const {entry, outline, inUse} = session.test;
  if (outline.sensors.length === 0) {
    return [];
  }
  const used = new Set(inUse?.sensors);
  const isChosen = name => !lists(entry.without, name) && (entry.sensors == null || lists(entry.sensors, name));
  const isDropped = name => inUse !== undefined && isChosen(name) && !used.has(name);
  const shown = outline.sensors.filter(({name, silent}) => !silent || used.has(name) || lists(entry.without, name));
  const toggle = name => isUsed => session.editTest(test => {
    const now = session.test.inUse?.sensors ?? [];
    isUsed ? useSensor(test, now, outline.sensors.map(sensor => sensor.name), name) : leaveOutSensor(test, now, name);
  });
  const isAlone = entry.sensors?.length === 0;
  const setAlone = alone => session.editTest(test => {
    delete test.directions;
    alone ? test.sensors = [] : delete test.sensors;
  });
  const dropped = shown.filter(({name}) => isDropped(name)).length;
  return [
    element('h3', {}, 'Sensors'),
    note('Untick a sensor to leave it out, for instance one that came loose.',
      dropped > 0 && ` ${count(dropped, 'sensor')} cannot be used: a grey one has no match, lies in a direction that is not ticked, or cannot move in the model.`),
    slot(!isAlone && [
      element('div', {className: 'chips', role: 'group', ariaLabel: 'Sensors'}, shown.map(({name}) =>
        checkbox(name, used.has(name) || (!inUse && isChosen(name)), toggle(name),
          {disabled: isDropped(name), ariaLabel: `Use sensor ${name}`}))),
      directionChoice(session, [...new Set(shown.map(({name}) => directionOf(name)).filter(Boolean))]),
      reversalChoice(session, shown.map(({name}) => name))]),
    actions(checkbox('Use the frequencies alone, and no sensor', isAlone, setAlone)),
  ];
}
