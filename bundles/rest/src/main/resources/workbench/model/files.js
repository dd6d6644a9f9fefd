// Lets the user choose among the job's files, or add one.

import {element} from '../dom.js';
import {fileButton} from '../drop.js';
import {chooser, field} from '../inputs.js';
import {addToJob} from '../upload.js';

/** Passes the file's name to `change`, or an empty one for none. */
export function fileChooser(session, label, chosen, change) {
  const receive = async ([file]) => {
    let name;
    await session.perform(async () => [name] = Object.values((await addToJob(session.job.id, [file], false)).names));
    if (name) {
      change(name);
    }
  };
  return element('div', {className: 'together'},
    field(label, chooser([['', 'none'], ...new Set([...session.outline.files, ...chosen ? [chosen] : []])], chosen, change)),
    fileButton('Add a file', files => files.length > 0 && receive(files), {}, {ariaLabel: `Add a file as: ${label}`}));
}
