// Shows one of the server's documents within the page.

import {element} from './dom.js';

const BORDERS = 2;

/**
 * The policies of the page and of the document let the frame run that document's one script, by its checksum, and no
 * other. It shares the page's origin so that it can be measured and printed.
 */
export function documentFrame(title, html) {
  const frame = element('iframe', {title, sandbox: 'allow-same-origin allow-modals allow-scripts', srcdoc: html});
  frame.onload = () => {
    const root = frame.contentDocument.documentElement;
    new ResizeObserver(() => frame.style.height = `${Math.ceil(root.getBoundingClientRect().height) + BORDERS}px`).observe(root);
  };
  return frame;
}
