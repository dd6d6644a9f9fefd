// The measured shapes, moving over those of the model as it is.

import {getText, route} from '../api.js';
import {element, fill, problem} from '../dom.js';
import {documentFrame} from '../frame.js';

export function shapeViewer(session, signal) {
  const region = element('div', {id: 'shapes'});
  let shown;
  session.watch(async () => {
    const {test, job, model} = session;
    const hasShapes = test?.pairing && test.inUse?.modes.some(mode => mode.hasShape);
    const {frequencyError, shapeError, ...entry} = test?.entry ?? {};
    const wanted = hasShapes && JSON.stringify([model.revision, entry, test.pairing.modes]);
    if (wanted !== shown && !session.isPairing) {
      shown = wanted;
      const content = hasShapes && await getText(route`jobs/${job.id}/shapes?test=${job.tests.indexOf(test.inUse) + 1}`)
        .then(html => documentFrame('Mode shapes', html), error => problem(error.message));
      if (wanted === shown && !signal.aborted) {
        // The new frame starts as high as the old one, so that the controls below do not jump.
        if (content?.nodeName === 'IFRAME') {
          content.style.height = region.firstChild?.style.height ?? '';
        }
        fill(region, content);
      }
    }
  });
  return region;
}
