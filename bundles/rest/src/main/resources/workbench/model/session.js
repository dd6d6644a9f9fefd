// A job while it is being edited. Every choice changes its job file on the server, and the page shows what that then says.

import {get, put, route, send} from '../api.js';
import {clearAlert, showAlert, showSaving} from '../dom.js';
import {plain} from '../words.js';
import {isMeasured, testsOf} from './document.js';

export class Session {
  model;
  job;
  file;
  outline;
  /** The pairs as last computed, or why they could not be. They lag behind an edit while `isPairing`. */
  pairing = {};
  isPairing = false;
  /** By name, the definitions of the parameters that have been seen, so that one that is unticked can be ticked again. */
  definitions = new Map();
  /** The same for their limits. */
  ranges = new Map();
  #chosen = 0;
  #history = [];
  #listeners = [];
  #queue = Promise.resolve();
  #waiting = 0;
  #pairedFor;

  static async open(modelId, jobId) {
    const session = new Session();
    await session.#load(modelId, jobId);
    return session;
  }

  get document() {
    return this.file.document;
  }

  /** The tests that have measured modes, each with its entry in the job file and what the server says of it. */
  get tests() {
    return testsOf(this.document).flatMap((entry, place) => {
      const name = entry.name?.trim() ?? String(place + 1);
      const named = list => list?.find(test => test.name === name);
      return isMeasured(entry)
        ? {place, name, entry, outline: this.outline.tests[place], inUse: named(this.job.tests), pairing: named(this.pairing.tests)}
        : [];
    });
  }

  /** The test that is being shown, if there is one. */
  get test() {
    const {tests} = this;
    return tests.find(({place}) => place === this.#chosen) ?? tests[0];
  }

  get isBusy() {
    return this.#waiting > 0;
  }

  get canUndo() {
    return this.#history.length > 0;
  }

  /** Calls `listener` now and after every change. */
  watch(listener) {
    this.#listeners.push(listener);
    listener();
  }

  chooseTest(place) {
    this.#chosen = place;
    this.refresh();
  }

  /** Lets `change` alter a copy of the job file, after all earlier edits. Resolves to a complaint if that is refused. */
  edit(change) {
    return this.perform(async () => {
      const before = this.document;
      const after = structuredClone(before);
      await change(after);
      await this.#save(after);
      this.#history.push(before);
    });
  }

  /** Does the same for the entry of the test that is being shown. */
  editTest(change) {
    const {place} = this.test;
    return this.edit(document => change(testsOf(document)[place], document));
  }

  undo() {
    return this.perform(async () => {
      if (this.canUndo) {
        await this.#save(this.#history.at(-1));
        this.#history.pop();
      }
    });
  }

  discardEdits() {
    return this.perform(async () => {
      await send('DELETE', route`jobs/${this.job.id}/file`);
      this.#history.push(this.document);
    });
  }

  /** Does work on the server in its turn. Once none is left, the page is brought up to date. */
  perform(work) {
    this.#waiting++;
    showSaving(true);
    this.#queue = this.#queue.then(async () => {
      const failure = await work().then(clearAlert, error => error);
      const lost = await this.#load(this.model.id, this.job.id).catch(error => error);
      if (failure ?? lost) {
        showAlert(failure ?? lost);
      }
      this.#waiting--;
      showSaving(this.isBusy);
      this.refresh();
      return failure && plain(failure.message);
    });
    return this.#queue;
  }

  /** Resolves when every edit has been made or refused. */
  async settled() {
    while (this.isBusy) {
      await this.#queue;
    }
  }

  async #save(document) {
    this.file = await put(route`jobs/${this.job.id}/file`, {document, version: this.file.version});
  }

  async #load(modelId, jobId) {
    [this.model, this.job, this.file, this.outline] = await Promise.all([
      route`models/${modelId}`, route`jobs/${jobId}`, route`jobs/${jobId}/file`, route`jobs/${jobId}/outline`].map(get));
    for (const {name, bounds, limits, prior, ...definition} of [...this.outline.parameters, ...this.document.parameters ?? []]) {
      if (Object.keys(definition).length > 0) {
        this.definitions.set(name, definition);
      }
      if (limits || bounds?.some?.(Number)) {
        this.ranges.set(name, limits ? {limits} : {bounds});
      }
    }
    this.#pair();
  }

  /** A large model's modes take a while, so the pairs arrive after the rest. */
  async #pair() {
    const wanted = JSON.stringify([this.model.revision, testsOf(this.document)]);
    if (wanted !== this.#pairedFor) {
      this.#pairedFor = wanted;
      this.isPairing = true;
      const pairing = this.job.test ? await get(route`jobs/${this.job.id}/pairing`).catch(error => ({error})) : {};
      if (wanted === this.#pairedFor) {
        this.pairing = pairing;
        this.isPairing = false;
        this.refresh();
      }
    }
  }

  /** Draws the page anew, unless an edit is under way, after which it will be. */
  refresh() {
    if (!this.isBusy) {
      this.#listeners.forEach(listener => listener());
    }
  }
}
