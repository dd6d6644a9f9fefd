// Sends files to the server and opens them as a job. After a refusal they stay, so that one can be added or replaced.

import {Problem, get, post, route, send} from './api.js';
import {actions, button, element, fill, note, problem, table} from './dom.js';
import {dropZone} from './drop.js';
import {count} from './figures.js';
import {goTo} from './place.js';

const mayBeJob = name => /\.(ya?ml|json)$/i.test(name);
const sizesOf = files => files.map(({name, file}) => [name, file.size]);

/** A browser shows a body that the server refuses unread as a lost connection, so the limits are checked here too. */
async function requireRoom(sizes) {
  const {limits} = await get('server');
  const bytes = [...sizes.values()].reduce((sum, size) => sum + size, 0);
  if (sizes.size > limits.uploadFiles || bytes > limits.uploadBytes) {
    throw new Problem(`That makes ${count(sizes.size, 'file')} of ${count(bytes, 'byte')}, but an upload may hold ` +
      `${count(limits.uploadFiles, 'file')} of ${count(limits.uploadBytes, 'byte')}. Add only what the job needs.`);
  }
}

/** Puts files beside those of a job that is open. Returns their names there, and with `tests` the tests that they hold. */
export async function addToJob(jobId, files, tests) {
  await requireRoom(new Map(sizesOf(files)));
  const {id} = await post('uploads');
  try {
    for (const {name, file} of files) {
      await send('PUT', route`uploads/${id}/files?name=${name}`, file);
    }
    return await post(route`jobs/${jobId}/files`, {uploadId: id, tests});
  } catch (error) {
    await send('DELETE', route`uploads/${id}`);
    throw error;
  }
}

class Upload {
  #modelId;
  #id;
  #name;
  #sizes = new Map();
  status = element('div');

  constructor(modelId) {
    this.#modelId = modelId;
  }

  /** Returns when the job is open or the refusal is shown. */
  async add(files) {
    try {
      await this.#put(this.#withoutTopFolder(files));
      await this.#open();
    } catch (error) {
      this.#showRefusal(error);
    }
  }

  /** A first folder is the job's own, and names it. A later one is a subfolder that was missing. */
  #withoutTopFolder(files) {
    const top = files[0].name.split('/')[0];
    if (this.#sizes.size > 0 || !files.every(({name}) => name.startsWith(`${top}/`))) {
      return files;
    }
    this.#name = top.slice(0, 200);
    return files.map(({name, file}) => ({name: name.slice(top.length + 1), file}));
  }

  async #put(files) {
    await requireRoom(new Map([...this.#sizes, ...sizesOf(files)]));
    this.#id ??= (await post('uploads')).id;
    for (const [done, {name, file}] of files.entries()) {
      fill(this.status, note(`Sending ${name}`), element('progress', {max: files.length, value: done}));
      await send('PUT', route`uploads/${this.#id}/files?name=${name}`, file);
      this.#sizes.set(name, file.size);
    }
  }

  async #open(file) {
    fill(this.status, note('Reading the files'), element('progress'));
    try {
      const name = file && this.#name ? `${this.#name}/${file}`.slice(0, 200) : this.#name;
      const job = await post('jobs', {uploadId: this.#id, modelId: this.#modelId, file, name, lenient: true});
      this.#forget();
      goTo({model: job.modelId, job: job.id});
    } catch (error) {
      this.#showRefusal(error);
    }
  }

  #showRefusal(error) {
    if (error.status === 404) {
      this.#forget();
    }
    const files = [...this.#sizes].sort(([a], [b]) => mayBeJob(b) - mayBeJob(a) || a.localeCompare(b));
    const rows = files.map(([name, bytes]) => [
      element('span', {className: 'name'}, name),
      bytes.toLocaleString('en'),
      [mayBeJob(name) && button('Open as the job', () => this.#open(name)), ' ',
        button('Remove', () => this.#remove(name))]]);
    fill(this.status, problem(error.message), rows.length > 0 && [
      note('These files are kept. Add what is missing, or a mended file under the same name.'),
      table(['File', 'Bytes', 'Actions'], rows),
      actions(button('Discard all', () => this.#discard()))]);
  }

  async #remove(name) {
    await send('DELETE', route`uploads/${this.#id}/files?name=${name}`);
    this.#sizes.delete(name);
    await (this.#sizes.size > 0 ? this.#open() : this.#discard());
  }

  async #discard() {
    const id = this.#id;
    this.#forget();
    await send('DELETE', route`uploads/${id}`);
  }

  #forget() {
    this.#id = this.#name = undefined;
    this.#sizes.clear();
    fill(this.status);
  }
}

/** By model, so that a refused upload is still there when its user comes back. */
const uploads = new Map();
let sending = Promise.resolve();

/** Returns a drop zone for a whole model or, given a model's id, for a test of that model. */
export function uploadPanel(invitation, explanation, modelId) {
  const upload = uploads.get(modelId) ?? new Upload(modelId);
  uploads.set(modelId, upload);
  const receive = files => {
    if (files.length > 0) {
      sending = sending.then(() => upload.add(files));
    }
  };
  return [dropZone(invitation, explanation, receive), upload.status];
}
