// Checking the tagger's choices in a file, a page at a time.

import { button, count, el, fill, inTurn, keyHelp, onKeys, pager } from "./dom.js";
import { Entry } from "./entry.js";
import { choices, Inspector } from "./inspector.js";
import { Saver } from "./saver.js";
import { address, get, readingsOf } from "./server.js";
import { legend, Words } from "./words.js";

const KEYS = [["Enter", "accept"], ["1–9", "pick"], ["E", "new reading"],
  ["N", "next in doubt"], ["P", "previous"], ["U", "undo"], ["← → ↑ ↓", "move"]];

const waits = (word) => Boolean(word.doubt) && !word.checked;

export async function annotate(view, { name, at }) {
  const queued = inTurn();
  const saver = new Saver({ name });
  const undoable = [];
  const progress = el("span.muted.progress");
  const pages = el("div");
  let page;

  // The panel can lag behind the selection, as in a double click.
  const choose = queued((reading, word = words.selected) => word === words.selected && decide(reading));
  const accept = queued(() => {
    const { lemma, msd } = words.selected;
    return lemma && msd && !msd.includes("|") ? decide({ lemma, msd }) : enter();
  });
  const enter = () => entry.open(words.selected);
  const entry = new Entry(choose, () => words.select(words.selected));
  const inspector = new Inspector(choose, el("div.actions",
    button("Accept", accept, { className: "primary" }), button("New reading", queued(enter)),
    button("Skip", queued(() => seek(1))), button("Undo", queued(undo))), entry.node);
  const words = new Words(selected, leavePage, queued);

  function selected(word, open) {
    entry.close();
    inspector.show(word, open);
    const next = words.all.find((each) => each.place > word.place && waits(each));
    if (next) readingsOf(next.form);
    remember(word.place);
  }

  let timer; // browsers limit how often the address may change
  function remember(place) {
    clearTimeout(timer);
    timer = setTimeout(() => view.isConnected &&
      history.replaceState(null, "", `#annotate?${new URLSearchParams({ name, at: place })}`), 300);
  }

  /** Unsaved changes exist only on this page, so it stays until they are saved. */
  async function load(place) {
    await saver.idle();
    if (saver.failed) return;
    page = await get("annotation", place === undefined ? { name } : { name, at: place });
    if (saver.file.version !== page.version) undoable.length = 0; // someone else has saved
    saver.file.version = page.version;
    words.show(page.sentences);
    fill(pages, pager(page.page, page.starts.length, queued((n) => load(page.starts[n - 1]))));
    showProgress();
    if (page.words) words.select(words.at(page.at));
  }

  function leavePage(by) {
    const place = words.selected.place + by;
    return place >= 0 && place < page.words && load(place);
  }

  function showProgress() {
    progress.textContent = `${count(page.words, "token")} · ` +
      `${page.checked.toLocaleString("en")} checked · ${page.waiting.toLocaleString("en")} in doubt`;
  }

  /** Go to the nearest word that waits, on any page; with none, stay. */
  function seek(by) {
    const ahead = words.all.filter((w) => waits(w) && (w.place - words.selected.place) * by > 0);
    const elsewhere = by > 0 ? page.waitingAfter : page.waitingBefore;
    if (!ahead.length && elsewhere !== null) return load(elsewhere);
    return words.select(ahead.at(by > 0 ? 0 : -1) ?? words.selected);
  }

  function redraw(word, { lemma, msd, checked, doubt = word.doubt }) {
    page.checked += checked - word.checked;
    page.waiting += waits({ doubt, checked }) - waits(word);
    words.draw(Object.assign(word, { lemma, msd, checked, doubt }));
    showProgress();
  }

  function decide({ lemma, msd }) {
    if (saver.refused) return null;
    undoable.push({ ...words.selected });
    redraw(words.selected, { lemma, msd, checked: true });
    saver.save({ place: words.selected.place, lemma, msd });
    return seek(1);
  }

  /** The server puts the word's line back as it was. */
  async function undo() {
    const old = undoable.at(-1);
    if (!old || saver.refused) return;
    if (!words.at(old.place)) await load(old.place);
    const word = words.at(old.place);
    if (!word || !undoable.pop()) return;
    redraw(word, old);
    saver.save({ undo: word.place });
    words.select(word);
  }

  const pick = (index) => queued(async () => {
    const reading = (await choices(words.selected))[index];
    return reading && decide(reading);
  });
  const keys = {
    ...words.keys,
    ...Object.fromEntries([...Array(9).keys()].map((index) => [index + 1, pick(index)])),
    Enter: accept,
    E: queued(enter),
    N: queued(() => seek(1)),
    P: queued(() => seek(-1)),
    U: queued(undo),
  };

  const download = `${name.split("/").pop().replace(/\.\w+$/, "")}.words.tsv`;
  fill(view, el("div.columns",
    el("section",
      el("div.bar.sticky", el("h1", name), saver.status, progress),
      el("div.bar", legend("ambiguous", "guessed", "checked"),
        el("a", { href: address("new-words", { name }), download }, "Export new words")),
      keyHelp(KEYS),
      words.node, pages),
    inspector.node));
  await load(at).finally(() => (view.hidden = !page));
  if (page.words && view.isConnected) onKeys(document, keys);
}
