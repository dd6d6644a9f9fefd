// Takes files from the user, dropped or chosen, with their paths inside a folder.

import {actions, element, note, showAlert} from './dom.js';

const isHidden = name => name.startsWith('.');

async function* filesUnder(entry) {
  if (entry.isFile) {
    yield {name: entry.fullPath.slice(1), file: await new Promise((done, failed) => entry.file(done, failed))};
    return;
  }
  const reader = entry.createReader();
  // A reader gives a folder's entries a hundred or so at a time.
  for (let batch; (batch = await new Promise((done, failed) => reader.readEntries(done, failed))).length > 0;) {
    for (const child of batch.filter(({name}) => !isHidden(name))) {
      yield* filesUnder(child);
    }
  }
}

async function dropped(transfer) {
  // The items can be read only until the event's handler first waits.
  const items = [...transfer.items].filter(item => item.kind === 'file')
    .map(item => ({entry: item.webkitGetAsEntry(), file: item.getAsFile()}));
  const files = [];
  for (const {entry, file} of items) {
    for await (const found of entry ? filesUnder(entry) : [{name: file.name, file}]) {
      files.push(found);
    }
  }
  return files;
}

/** Returns a button that lets the user choose files, with the hidden input that does so. */
export function fileButton(label, receive, ofInput, ofButton = {}) {
  const onchange = ({target: input}) => {
    const files = [...input.files].map(file => ({name: file.webkitRelativePath || file.name, file}));
    input.value = '';
    receive(files.filter(({name}) => !name.split('/').some(isHidden)));
  };
  return [
    element('input', {type: 'file', hidden: true, onchange, ...ofInput}),
    element('button', {type: 'button', onclick: ({target}) => target.previousSibling.click(), ...ofButton}, label),
  ];
}

/** Returns a zone that passes each batch of files, as a list of {name, file}, to `receive`. */
export function dropZone(invitation, explanation, receive) {
  const highlight = isOver => ({currentTarget}) => currentTarget.classList.toggle('over', isOver);
  const ondrop = event => {
    highlight(false)(event);
    dropped(event.dataTransfer).then(receive, showAlert);
  };
  return element('div', {className: 'drop', ondragover: highlight(true), ondragleave: highlight(false), ondrop},
    element('strong', {}, invitation), note(explanation),
    actions(
      fileButton('Choose files', receive, {multiple: true}),
      fileButton('Choose a folder', receive, {multiple: true, webkitdirectory: true})));
}
