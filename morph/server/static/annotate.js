// Checking the tagger's choices in a file, a page at a time.

import { concordance } from "./concordance.js";
import { button, count, el, fill, inTurn, keyHelp, onKeys, pager } from "./dom.js";
import { Entry } from "./entry.js";
import { choices, Inspector, same } from "./inspector.js";
import { Saver } from "./saver.js";
import { address, get, readingsOf, send } from "./server.js";
import { Splitter } from "./splitter.js";
import { legend, Words } from "./words.js";

const KEYS = [["Enter", "accept"], ["1–9", "pick"], ["E", "new reading"],
  ["N", "next in doubt"], ["P", "previous"], ["C", "concordance"], ["S", "split"],
  ["J", "join with next"], ["U", "undo"], ["← → ↑ ↓", "move"]];

const waits = (word) => Boolean(word.doubt) && !word.checked;
const changes = (word, reading) => !word.checked || !same(word, reading);

export async function annotate(view, { name, at }) {
  const queued = inTurn();
  const saver = new Saver({ name });
  // A step has the `place` where it was taken, and either the `words` as they were before it
  // or, after a split or a join, none.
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
  const refocus = () => words.select(words.selected);
  const entry = new Entry(choose, refocus);
  const splitter = new Splitter(queued((at) => resegment({ split: words.selected.place, at })), refocus);
  const opener = (form, other) => () => {
    other.close();
    inspector.node.classList.add("open");
    form.open(words.selected);
  };
  const enter = opener(entry, splitter);
  const split = queued(opener(splitter, entry));
  const join = queued(() => resegment({ join: words.selected.place }));
  const showLines = queued(async () => {
    await saver.idle();
    if (!saver.failed) await concordance(words.selected, linesOf, decideAll, queued);
  });
  const inspector = new Inspector(choose,
    el("div.actions", button("Accept", accept, { className: "primary" }),
      button("New reading", queued(enter)), button("Skip", queued(() => seek(1))),
      button("Undo", queued(undo))),
    el("div.actions", button("Concordance", showLines), button("Split", split),
      button("Join with next", join)),
    entry.node, splitter.node);
  const words = new Words(selected, leavePage, queued);

  function selected(word, open) {
    entry.close();
    splitter.close();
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
  async function load(place, version) {
    await saver.idle();
    if (saver.failed) return;
    page = await get("annotation", place === undefined ? { name } : { name, at: place });
    if ((version ?? saver.file.version) !== page.version) undoable.length = 0; // someone else has saved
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

  /** Go to the nearest unchecked word in doubt, if there is one. After the last comes the first. */
  function seek(by) {
    const waiting = words.all.filter(waits);
    const ahead = waiting.filter((word) => (word.place - words.selected.place) * by > 0);
    const elsewhere = by > 0 ? page.waitingAfter : page.waitingBefore;
    if (!ahead.length && elsewhere !== null) return load(elsewhere);
    return words.select((ahead.length ? ahead : waiting).at(by > 0 ? 0 : -1) ?? words.selected);
  }

  function redraw(word, { lemma, msd, checked, doubt = word.doubt }) {
    page.checked += checked - word.checked;
    page.waiting += waits({ doubt, checked }) - waits(word);
    words.draw(Object.assign(word, { lemma, msd, checked, doubt }));
    showProgress();
  }

  function decide(reading) {
    if (saver.refused) return null;
    if (changes(words.selected, reading)) label([words.selected], reading);
    return seek(1);
  }

  /** It is one step to undo, however many words it covers. */
  function label(some, { lemma, msd }) {
    undoable.push({ place: words.selected.place, words: some.map((word) => ({ ...word })) });
    for (const { place } of some) {
      if (words.at(place)) redraw(words.at(place), { lemma, msd, checked: true });
    }
    saver.save(some.map(({ place }) => ({ place, lemma, msd })));
  }

  async function linesOf(form) {
    const { lines, version } = await send("POST", "concordance", { name, form });
    if (version === saver.file.version) return lines;
    throw new Error(`${name} was changed in another tab or program. Reload the page.`);
  }

  function decideAll(lines, reading) {
    const changing = lines.filter((line) => changes(line, reading));
    if (!changing.length) return refocus();
    label(changing.map((line) => words.at(line.place) ?? line), reading);
    return load(words.selected.place);
  }

  async function resegment(edit) {
    const { place } = words.selected;
    const version = await saver.attempt(edit);
    if (!version) return refocus();
    undoable.push({ place });
    return load(place, version);
  }

  /** The server puts the lines back as they were. */
  async function undo() {
    const step = undoable.at(-1);
    if (!step || saver.refused) return null;
    if (!step.words) {
      const version = await saver.attempt({ undo: step.place });
      return version && undoable.pop() && load(step.place, version);
    }
    if (!words.at(step.place)) await load(step.place);
    if (!words.at(step.place) || !undoable.pop()) return null;
    const here = step.words.filter((old) => words.at(old.place));
    for (const old of here) redraw(words.at(old.place), old);
    saver.save(step.words.map(({ place }) => ({ undo: place })).reverse());
    return here.length < step.words.length ? load(step.place) : words.select(words.at(step.place));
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
    C: showLines,
    S: split,
    J: join,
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
