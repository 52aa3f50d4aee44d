// The panel about one word: its readings, and the clause and paradigm of one of them.

import { button, el, fill } from "./dom.js";
import { get, readingsOf } from "./server.js";

export const same = (one, other) => one.lemma === other.lemma && one.msd === other.msd;

/** The analyser's readings, and after them the word's own if that is none of them. */
export async function choices(word) {
  const readings = await readingsOf(word.form);
  const { lemma, msd } = word;
  if (!lemma || !msd || msd.includes("|") || readings.some((r) => same(r, word))) return readings;
  const { words } = await get("msd", { msd }).catch(() => ({}));
  return [...readings, { lemma, msd, words, source: "not among the analyser's readings" }];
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
    this.#title.textContent = word.form;
    const buttons = readings.map((reading, index) => {
      const explain = () => {
        for (const each of buttons) each.ariaPressed = each === buttons[index];
        return this.#explain(reading);
      };
      return el("button.reading",
        { type: "button", onclick: this.onPick ? () => this.onPick(reading, word) : explain,
          ariaPressed: same(reading, word) },
        this.onPick && el("kbd", index < 9 ? `${index + 1}` : "·"), summary(reading));
    });
    fill(this.#readings, buttons.map((each) => el("li", each)));
    await this.#explain(readings.find((reading) => same(reading, word)) ?? readings[0]);
  }

  async #explain(reading) {
    const turn = ++this.#turn;
    const table = reading && await get("paradigm", { lemma: reading.lemma, msd: reading.msd });
    if (turn !== this.#turn) return;
    fill(this.#details,
      reading?.clause && [el("h3", "Clause"),
        el("code.clause", reading.clause.split(/(?<=:-)/).map((part) => el("span", part)))],
      table?.rows.flatMap((row) => row.cells.flat()).length > 1 && [
        el("h3", table.guessed ? "Paradigm, guessed" : "Paradigm"), paradigm(table, reading.msd)]);
  }
}

function summary({ lemma, msd, words, source, score }) {
  const origin = source === "rule" ? "guessed by rule" : source;
  const share = score < 0.005 ? "<1%" : `${Math.round(100 * score)}%`;
  return el("span.summary",
    el("span.head", el("b", { lang: "mk" }, lemma), el("code", msd),
      el("span.origin", { title: "Source, and score out of context" },
        origin, score !== undefined && ` · ${share}`)),
    el("span.muted", words));
}

function paradigm({ columns, rows }, msd) {
  const heading = (name) => el("th", { scope: "col" }, name.replace(/definite \((.*)\)/, "$1"));
  const forms = (cell) => el("td", { lang: "mk" }, cell.map((each) =>
    el(each.msd === msd ? "mark" : "span", { title: each.msd }, each.form)));
  return el("div.scroll", el("table.paradigm",
    columns.some(Boolean) && el("thead", el("tr", el("td"), columns.map(heading))),
    el("tbody", rows.map((row) => el("tr",
      el("th", { scope: "row" }, abbreviated(row.label)), row.cells.map(forms))))));
}

const SHORT = {
  "first person": "1st", "second person": "2nd", "third person": "3rd",
  masculine: "masc.", feminine: "fem.", neuter: "neut.", singular: "sg.", plural: "pl.",
  comparative: "comp.", superlative: "sup.", vocative: "voc.", oblique: "obl.",
  "compound (l-form)": "l-form", "count plural": "count",
};

const abbreviated = (label) => label.split(", ").map((word) => SHORT[word] ?? word).join(" ");
