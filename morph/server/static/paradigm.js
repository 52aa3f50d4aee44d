// A paradigm as a table, and the box in which any word's paradigms are looked up.

import { button, el, fill, form } from "./dom.js";
import { get } from "./server.js";

const SHORT = {
  "first person": "1st", "second person": "2nd", "third person": "3rd",
  masculine: "masc.", feminine: "fem.", neuter: "neut.", singular: "sg.", plural: "pl.",
  comparative: "comp.", superlative: "sup.", vocative: "voc.", oblique: "obl.",
  "count plural": "count",
};

const abbreviated = (label) => label.split(", ").map((word) => SHORT[word] ?? word).join(" ");

/** `isMarked` says which of the forms to highlight. */
export function paradigm({ columns, rows }, isMarked) {
  const heading = (name) => el("th", { scope: "col" }, name);
  const forms = (cell, _, cells) => el("td", { lang: "mk", colSpan: cells.length > 1 ? 1 : columns.length },
    cell.map((each) => el(isMarked(each) ? "mark" : "span", { title: each.msd }, each.form)));
  return el("div.scroll", el("table.paradigm",
    columns.some(Boolean) && el("thead", el("tr", el("td"), columns.map(heading))),
    el("tbody", rows.map((row) => el("tr",
      el("th", { scope: "row" }, abbreviated(row.label)), row.cells.map(forms))))));
}

export function lookup() {
  const input = el("input", { type: "search", lang: "mk", spellcheck: false, autocapitalize: "off",
    maxLength: 200, "aria-label": "Word", placeholder: "Look up a word’s paradigm",
    oninput: () => input.value || fill(results) });
  const results = el("div.paradigms", { role: "status" });

  async function search() {
    const word = input.value.trim();
    const tables = word ? await get("lookup", { word }) : [];
    if (word !== input.value.trim()) return;
    fill(results, tables.map((table) => el("section.card",
      el("p.head", el("b", { lang: "mk" }, table.lemma), el("span.muted", table.kind),
        table.guessed && el("span.origin", "guessed")),
      paradigm(table, (each) => each.form.toLowerCase() === word.toLowerCase()))),
    word && !tables.length && el("p.muted", `The model has no paradigm for “${word}”.`));
  }

  return el("div.lookup", form("row", search, input, button("Look up", null, { type: "submit" })), results);
}
