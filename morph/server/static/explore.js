// Paste text, and see what the model makes of it.

import { alertUser, button, count, el, fill, onKeys } from "./dom.js";
import { Inspector, spaced } from "./inspector.js";
import { lookup } from "./paradigm.js";
import { send } from "./server.js";
import { legend, Words } from "./words.js";

const EXAMPLE = "Децата ги јадеа најслатките круши. " +
  "Дедо ми ја коси тревата, а луѓето се дома и твитосуваат.";
const PAUSE = 150; // milliseconds without typing
const COLUMNS = ["#", "form", "lemma", "MSD", "UPOS", "features"];

export async function explore(view) {
  const inspector = new Inspector();
  const words = new Words((word, open) => {
    rows.forEach((row, each) => (row.ariaCurrent = each === word ? "true" : null));
    inspector.show(word, open);
  });
  const size = el("span.muted");
  const input = el("textarea", { lang: "mk", rows: 3, spellcheck: false, "aria-label": "Text",
    placeholder: "Paste Macedonian text", value: sessionStorage.text ?? EXAMPLE });
  const table = el("div.scroll.tokens");
  const rows = new Map();
  const layouts = ["Words", "Table"].map((name) => button(name, () => layOut(name)));
  const saving = button("Download CoNLL-U", download);
  const query = () => ({ text: input.value.toWellFormed?.() ?? input.value });
  onKeys(words.node, words.keys);
  let timer, sentences = [];
  input.oninput = () => {
    clearTimeout(timer);
    timer = setTimeout(update, PAUSE);
  };

  async function update() {
    const text = input.value;
    const answer = await send("POST", "text", query());
    if (text !== input.value) return;
    sessionStorage.text = text;
    alertUser("");
    words.show((sentences = answer));
    size.textContent = `${count(sentences.length, "sentence")}, ${count(words.all.length, "token")}`;
    saving.disabled = !words.all.length;
    if (words.all.length) words.select(words.all[0], false);
    else inspector.node.hidden = true;
    layOut(sessionStorage.layout ?? "Words");
  }

  function layOut(name) {
    sessionStorage.layout = name;
    for (const each of layouts) each.ariaPressed = each.textContent === name;
    words.node.hidden = name !== "Words";
    table.hidden = name !== "Table" || !sentences.length;
    rows.clear();
    fill(table, !table.hidden && el("table",
      el("thead", el("tr", COLUMNS.map((column) => el("th", { scope: "col" }, column)))),
      sentences.map((sentence) => el("tbody", sentence.map(row)))));
  }

  function row(word, index) {
    const onclick = () => words.select(word);
    rows.set(word, el("tr", { onclick, className: word.doubt, ariaCurrent: word === words.selected || null },
      el("td.muted", `${index + 1}`), el("td", el("button.form", { type: "button", lang: "mk" }, word.form)),
      el("td.lemma", { lang: "mk" }, word.lemma), el("td.msd", word.msd), el("td.msd", word.upos),
      el("td.muted", spaced(word.feats))));
    return rows.get(word);
  }

  async function download() {
    const href = URL.createObjectURL(new Blob([await send("POST", "conllu", query())]));
    el("a", { href, download: "text.conllu" }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }

  fill(view, lookup(), el("div.columns",
    el("section", input,
      el("div.bar", el("span.switch", layouts), size, legend("ambiguous", "guessed"), saving),
      words.node, table),
    inspector.node));
  await update();
}
