// Brings a part of the page up to date in place, so that the focus, a half-typed number and a pressed button stay.

import {element, madeWith, setProperty} from './dom.js';

const identityOf = node => `${node.nodeName} ${node.type} ${node.id} ${node.name} ${node.ariaLabel}`;
const keysOf = node => Object.keys(madeWith.get(node) ?? {}).filter(name => name !== 'open').join();

/** What the user is typing, or has been asked to correct, is the user's. */
const isInHand = node => node.type === 'text' && (node.validity.customError || node.isTyped);

function patch(old, fresh) {
  if (identityOf(old) !== identityOf(fresh) || keysOf(old) !== keysOf(fresh)) {
    old.replaceWith(fresh);
  } else if (old.nodeType === Node.TEXT_NODE) {
    old.data = fresh.data;
  } else {
    const before = madeWith.get(old);
    const after = madeWith.get(fresh);
    patchChildren(old, fresh);
    for (const [name, value] of Object.entries(after)) {
      const isState = name === 'value' || name === 'checked';
      if (isState ? !isInHand(old) && old[name] !== value : value !== before[name]) {
        setProperty(old, name, value);
      }
    }
    madeWith.set(old, after);
  }
}

function patchChildren(old, fresh) {
  const wanted = [...fresh.childNodes];
  const present = [...old.childNodes];
  wanted.forEach((child, place) => place < present.length ? patch(present[place], child) : old.append(child));
  present.slice(wanted.length).forEach(child => child.remove());
}

/** Gives a parent these children, keeping those of its own that stand for the same thing. */
export function redraw(parent, ...children) {
  patchChildren(parent, element('div', {}, ...children));
}

/** Holds the place of children that come and go, so that those after them are still recognised. */
export const slot = (...children) => element('div', {}, ...children);
