// Two annotations side by side; each decision is saved in the merged file.

import { button, count, el, fill, inTurn, keyHelp, onKeys, pager } from "./dom.js";
import { Entry } from "./entry.js";
import { same } from "./inspector.js";
import { Saver } from "./saver.js";
import { get, send } from "./server.js";

const KEYS = [["1", "take the first"], ["2", "take the second"], ["E", "enter another"],
  ["U", "undo"], ["↑ ↓", "move"]];

export async function compare(view, { a, b, name }) {
  const queued = inTurn();
  const create = async () => (await send("POST", "comparison", { a, b, name })).version;
  const saver = new Saver({ name, fill: false }, create);
  const progress = el("span.muted.progress");
  const write = button("Write it now", () => save());
  const entry = new Entry(queued(decide), () => select(current));
  const undoable = []; // each decision's page, and its difference as it was before
  const undoer = button("Undo", queued(undo));
  let page, rows, current;

  async function load(number) {
    await saver.idle();
    if (saver.failed) return;
    page = await get("comparison", { a, b, name, ...(number && { page: number }) });
    if (saver.file.version !== page.version) undoable.length = 0; // someone else has saved
    saver.file.version = page.version;
    write.hidden = Boolean(page.version);
    rows = page.differences.map((_, index) =>
      el("li.difference", { tabIndex: -1, onfocus: () => (current = index) }));
    rows.forEach((_, index) => draw(index));
    fill(view,
      el("div.scroll", figures(page.figures)),
      el("div.bar.sticky", el("h1", name), write, undoer, saver.status, progress),
      rows.length > 0 && [
        keyHelp(KEYS),
        el("div.difference.heading", el("span", "In context"), el("span", a), el("span", b))],
      el("ol.differences", rows), pager(page.page, page.pages, queued(load)));
    showProgress();
    select(Math.max(0, page.differences.findIndex((each) => !each.chosen)));
  }

  function showProgress() {
    progress.textContent = `${count(page.total, "difference")} · ${page.waiting} to resolve`;
    undoer.disabled = !undoable.length;
  }

  function draw(index) {
    const { before, form, after, chosen, ...sides } = page.differences[index];
    const here = (action) => queued(() => {
      current = index;
      return action();
    });
    const option = (reading, other, action) => el("button.reading",
      { type: "button", onclick: here(action), ariaPressed: Boolean(chosen && same(chosen, reading)) },
      el(reading.lemma === other.lemma ? "span" : "b", { lang: "mk" }, reading.lemma || "?"),
      el("code", [...reading.msd].map((code, i) => (code === other.msd[i] ? code : el("b", code)))));
    const third = chosen && !same(chosen, sides.a) && !same(chosen, sides.b);
    rows[index].classList.toggle("resolved", Boolean(chosen));
    fill(rows[index], el("p.context", { lang: "mk" }, before, el("mark", form), after),
      option(sides.a, sides.b, () => decide(sides.a)), option(sides.b, sides.a, () => decide(sides.b)),
      third ? option(chosen, chosen, enter) : button("Other", here(enter)));
  }

  function select(index) {
    entry.close();
    rows[index]?.focus();
  }

  function enter() {
    const difference = page.differences[current];
    rows[current].append(entry.node);
    entry.open(difference.chosen ?? difference.a);
  }

  function save(edits) {
    write.hidden = true;
    saver.save(edits);
  }

  function decide({ lemma, msd }) {
    if (saver.refused) return null;
    if (!lemma || !msd) return enter();
    const difference = page.differences[current];
    if (!difference.chosen || !same(difference.chosen, { lemma, msd })) {
      undoable.push({ number: page.page, ...difference });
      settle(current, { lemma, msd });
      save([{ place: difference.place, lemma, msd }]);
    }
    return seek();
  }

  function settle(index, chosen) {
    page.waiting += !chosen - !page.differences[index].chosen;
    page.differences[index].chosen = chosen;
    draw(index);
    showProgress();
  }

  /** Go to the next unresolved difference, if there is one. After the last comes the first. */
  async function seek() {
    const waiting = [...page.differences.keys()].filter((index) => !page.differences[index].chosen);
    const next = waiting.find((index) => index > current);
    if (next !== undefined || page.waiting === waiting.length) return select(next ?? waiting[0] ?? current);
    return load(page.waitingPage);
  }

  async function undo() {
    const old = undoable.at(-1);
    if (!old || saver.refused) return null;
    const find = () => page.differences.findIndex((each) => each.place === old.place);
    if (find() < 0) await load(old.number);
    if ((find() < 0 && saver.failed) || !undoable.pop()) return null;
    save([{ undo: old.place }]);
    if (find() < 0) return load(old.number); // it is listed only while it is unresolved
    settle(find(), old.chosen);
    return select(find());
  }

  const onRow = (action) => queued(() => rows.length && action(page.differences[current]));
  await load();
  if (!view.isConnected) return;
  onKeys(document, {
    1: onRow((difference) => decide(difference.a)),
    2: onRow((difference) => decide(difference.b)),
    E: onRow(enter),
    U: queued(undo),
    ArrowUp: onRow(() => select(current - 1)),
    ArrowDown: onRow(() => select(current + 1)),
  });
}

function figures(groups) {
  const cell = ({ agreement, kappa }) => el("td",
    el("b", `${(100 * agreement).toFixed(1)}%`),
    el("span.muted", `κ ${kappa === null ? "undefined" : kappa.toFixed(3)}`));
  return el("table.figures",
    el("thead", el("tr", el("th", "Agreement, Cohen’s κ"),
      Object.keys(groups[0].layers).map((layer) => el("th", { scope: "col" }, layer)))),
    el("tbody", groups.filter((group) => group.words).map((group) => el("tr",
      el("th", { scope: "row" }, `${group.over} (${group.words.toLocaleString("en")})`),
      Object.values(group.layers).map(cell)))));
}
