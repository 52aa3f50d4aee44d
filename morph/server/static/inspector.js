// The panel about one word: its readings, and the clause and paradigm of one of them.

import { button, el, fill } from "./dom.js";
import { paradigm } from "./paradigm.js";
import { get, readingsOf } from "./server.js";

export const same = (one, other) => one.lemma === other.lemma && one.msd === other.msd;

/** Features with spaces between them, at which a line may break. */
export const spaced = (feats) => feats.replaceAll("|", " ");

/** The analyser's readings, and after them the word's own if that is none of them. */
export async function choices(word) {
  const readings = await readingsOf(word.form);
  const { lemma, msd, upos, feats } = word;
  if (!lemma || !msd || msd.includes("|") || readings.some((r) => same(r, word))) return readings;
  const { words, ...implied } = await get("msd", { msd, lemma }).catch(() => ({ upos, feats }));
  return [...readings, { ...implied, lemma, msd, words, source: "not among the analyser's readings" }];
}

export class Inspector {
  #title = el("h2", { lang: "mk" });
  #readings = el("ol.readings");
  #details = el("div.details");
  #turn = 0;

  /** With `onPick`, a click on a reading chooses it; without, it only shows its details. */
  constructor(onPick, ...tools) {
    this.onPick = onPick;
    const close = button("×", () => this.node.classList.remove("open"),
      { className: "close", "aria-label": "Close the panel" });
    this.node = el("aside.inspector", { hidden: true, "aria-label": "The selected word" },
      close, this.#title, this.#readings, tools, this.#details);
  }

  /** `open` raises the panel on a narrow screen, where it covers part of the text. */
  async show(word, open) {
    const turn = ++this.#turn;
    if (open) this.node.classList.add("open");
    const readings = await choices(word);
    if (turn !== this.#turn) return;
    this.node.hidden = false;
    if (this.#title.textContent !== word.form) this.node.scrollTop = 0;
    this.#title.textContent = word.form;
    const buttons = readings.map((reading, index) => {
      const explain = () => {
        for (const each of buttons) each.ariaPressed = each === buttons[index];
        return this.#explain(reading, word);
      };
      return this.onPick
        ? readingButton(reading, same(reading, word), () => this.onPick(reading, word), index)
        : readingButton(reading, same(reading, word), explain);
    });
    fill(this.#readings, buttons.map((each) => el("li", each)));
    await this.#explain(readings.find((reading) => same(reading, word)) ?? readings[0], word);
  }

  async #explain(reading, word) {
    const turn = ++this.#turn;
    const table = reading && await get("paradigm", { lemma: reading.lemma, msd: reading.msd });
    if (turn !== this.#turn) return;
    const forms = table?.rows.flatMap((row) => row.cells.flat()) ?? [];
    // Of several forms with the reading's MSD, such as two l-forms, the word's own is marked.
    const fitting = forms.filter((each) => each.msd === reading.msd);
    const own = fitting.filter((each) => each.form.toLowerCase() === word.form.toLowerCase());
    fill(this.#details,
      reading?.upos && [el("h3", "Universal Dependencies"),
        el("p.universal", el("b", reading.upos), ` ${spaced(reading.feats)}`)],
      reading?.clause && [el("h3", "Clause"),
        el("code.clause", reading.clause.split(/(?<=:-)/).map((part) => el("span", part)))],
      forms.length > 1 && [
        el("h3", table.guessed ? "Paradigm, guessed" : "Paradigm"),
        paradigm(table, (each) => (own.length ? own : fitting).includes(each))]);
  }
}

/** With an `index`, the button shows the key that picks it. */
export const readingButton = (reading, ariaPressed, onclick, index) =>
  el("button.reading", { type: "button", onclick, ariaPressed },
    index !== undefined && el("kbd", index < 9 ? `${index + 1}` : "·"), summary(reading));

function summary({ lemma, msd, words, source, score }) {
  const origin = source === "rule" ? "guessed by rule" : source;
  const share = score < 0.005 ? "<1%" : `${Math.round(100 * score)}%`;
  return el("span.summary",
    el("span.head", el("b", { lang: "mk" }, lemma), el("code", msd),
      el("span.origin", { title: "Source, and score out of context" },
        origin, score !== undefined && ` · ${share}`)),
    el("span.muted", words));
}
