// Saving as you go: one request at a time, each naming the version of the file that it changes.

import { alertUser, button, count, el } from "./dom.js";
import { send } from "./server.js";

export class Saver {
  static current = null;

  status = el("span.status", { role: "status" });
  refused = false;
  #edits = [];
  #running = null;

  /** `create` makes the file, and gives its version, if `file.version` says there is none. */
  constructor(file, create) {
    Object.assign(this, { file, create });
    Saver.current = this;
  }

  get unsaved() {
    return !this.refused && this.#edits.length > 0;
  }

  get failed() {
    return this.status.dataset.state === "failed";
  }

  idle() {
    return this.#running;
  }

  save(edits = []) {
    this.#edits = this.#edits.concat(edits);
    this.#running ??= this.#drain().finally(() => (this.#running = null));
    return this.#running;
  }

  /**
   * Save an edit that the page cannot draw by itself, and give the file's new version.
   * It is not kept for another try, since the page goes on showing the file without it.
   */
  async attempt(edit) {
    await this.idle();
    if (this.failed) return null;
    const request = send("PATCH", "annotation", { ...this.file, edits: [edit] });
    this.#running = request.catch(() => {}).finally(() => (this.#running = null));
    await this.#running;
    try {
      const { version } = await request;
      this.#show("Saved", "saved");
      alertUser("");
      return version;
    } catch (error) {
      alertUser(`${error.message}.`, error.status === 409 && button("Reload", () => location.reload()));
      return null;
    }
  }

  async #drain() {
    this.#show("Saving…", "busy");
    try {
      this.file.version ??= await this.create();
      while (this.#edits.length) {
        const edits = [...this.#edits];
        this.file.version = (await send("PATCH", "annotation", { ...this.file, edits })).version;
        this.#edits.splice(0, edits.length);
      }
      this.#show("Saved", "saved");
      alertUser("");
    } catch (error) {
      this.refused = error.status === 409;
      this.#show("Not saved", "failed");
      const retry = !error.status || error.message.startsWith("cannot write");
      alertUser(`${error.message}. ${count(this.#edits.length, "change")} not saved.`,
        retry ? button("Try again", () => this.save()) : button("Reload", () => location.reload()));
    }
  }

  #show(text, state) {
    this.status.textContent = text;
    this.status.dataset.state = state;
  }
}

addEventListener("beforeunload", (event) => {
  if (Saver.current?.unsaved) event.preventDefault();
});
