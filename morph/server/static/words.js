// Sentences with a lemma and an MSD under each word. One word is selected, and arrows move it.

import { el, fill } from "./dom.js";

const named = (state) => (state === "ambiguous" ? "unsure" : state);

export class Words {
  node = el("div.sentences", { lang: "mk" });
  all = [];
  selected = null;
  #buttons = new Map();

  /** `onEdge(step)` is called when an arrow leads off either end. */
  constructor(onSelect, onEdge = () => {}, inTurn = (action) => action) {
    this.onSelect = onSelect;
    const step = (by) => inTurn(() => {
      const word = this.at(this.selected.place + by);
      return word ? this.select(word) : onEdge(by);
    });
    this.keys = {
      ArrowLeft: step(-1),
      ArrowRight: step(1),
      ArrowUp: inTurn(() => this.#changeLine(-1)),
      ArrowDown: inTurn(() => this.#changeLine(1)),
    };
  }

  at(place) {
    return this.all[place - this.all[0].place];
  }

  show(sentences) {
    this.all = sentences.flat();
    this.selected = null;
    this.#buttons.clear();
    fill(this.node, sentences.map((words) => el("p.sentence", words.map((word) => {
      const onclick = () => this.select(word);
      this.#buttons.set(word, el("button", { type: "button", tabIndex: -1, onclick }));
      return this.draw(word);
    }))));
  }

  draw(word) {
    const node = this.#buttons.get(word);
    const state = word.checked ? "checked" : word.doubt;
    node.className = `word ${state}`;
    node.title = named(state);
    const bare = word.msd === "Z" && word.lemma === word.form && !state;
    return fill(node, el("span.form", word.form),
      !bare && [el("span.lemma", word.lemma || "?"), el("span.msd", word.msd || "?")]);
  }

  select(word, focus = true) {
    const [old, node] = [this.selected, word].map((each) => this.#buttons.get(each));
    if (old) Object.assign(old, { tabIndex: -1, ariaCurrent: null });
    Object.assign(node, { tabIndex: 0, ariaCurrent: "true" });
    this.selected = word;
    this.onSelect(word, focus);
    if (!focus) return;
    node.focus({ preventScroll: true });
    node.scrollIntoView({ block: "nearest" });
  }

  #changeLine(by) {
    const box = (word) => this.#buttons.get(word).getBoundingClientRect();
    const from = box(this.selected);
    const distance = (word) => Math.abs(box(word).left - from.left);
    let best = null;
    for (let word = this.selected; word; word = this.at(word.place + by)) {
      if (box(word).top === from.top) continue;
      if (best && box(word).top !== box(best).top) break;
      if (!best || distance(word) < distance(best)) best = word;
    }
    if (best) this.select(best);
  }
}

export const legend = (...states) =>
  el("span.legend", states.map((state) => el(`span.${state}`, el("span.form", named(state)))));
