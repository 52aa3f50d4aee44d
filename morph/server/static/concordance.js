// Every line of a file that has one form, so that one decision can settle all or some of them.

import { button, count, el, fill, keyHelp, onKeys, pager } from "./dom.js";
import { Entry } from "./entry.js";
import { choices, readingButton, same } from "./inspector.js";

const KEYS = [["1–9", "pick"], ["E", "new reading"], ["↑ ↓", "move"], ["Space", "tick"],
  ["A", "all or none"], ["Enter", "apply"], ["Esc", "close"]];
const LINES_A_PAGE = 100;

/** `onApply(lines, reading)` is given the ticked lines. Checked words are not ticked at first. */
export async function concordance(word, linesOf, onApply, queued) {
  const dialog = el("dialog.concordance", { "aria-label": "Concordance", tabIndex: -1 });
  const [readingList, lineList, pages] = [el("ol.readings"), el("ol.lines"), el("div")];
  let lines, readings, reading, ticked, page;

  // Keys that were typed ahead wait in the queue, and may find the dialog closed.
  const whileOpen = (action) => queued((...values) => dialog.open && action(...values));
  const boxes = () => [...lineList.querySelectorAll("input")];
  const move = (by) => boxes()[boxes().indexOf(document.activeElement) + by]?.focus();
  // A button that kept the focus would take the next Enter for itself.
  const backToLines = () =>
    lineList.contains(document.activeElement) || boxes()[0].focus({ preventScroll: true });
  const enter = whileOpen(() => entry.open(reading ?? word));
  const apply = whileOpen(() => {
    if (applier.disabled) return null;
    dialog.close();
    return onApply(lines.filter((line) => ticked.has(line)), reading);
  });
  const applier = button("", apply, { className: "primary" });
  const entry = new Entry(whileOpen((entered) => {
    if (!readings.some((each) => same(each, entered))) readings.push({ ...entered, source: "new" });
    pick(readings.find((each) => same(each, entered)));
  }), backToLines);

  function pick(picked) {
    reading = picked ?? reading;
    fill(readingList, readings.map((each, index) =>
      el("li", readingButton(each, each === reading, () => pick(each), index))));
    showCount();
    backToLines();
  }

  function tick(wanted) {
    ticked = new Set(lines.filter(wanted));
    boxes().forEach((box, n) => (box.checked = ticked.has(lines[(page - 1) * LINES_A_PAGE + n])));
    showCount();
    backToLines();
  }

  function showCount() {
    applier.textContent = `Apply to ${count(ticked.size, "line")}`;
    applier.disabled = !ticked.size || !reading;
  }

  function turn(number) {
    page = number;
    fill(lineList, lines.slice((page - 1) * LINES_A_PAGE, page * LINES_A_PAGE).map(drawn));
    fill(pages, pager(page, Math.ceil(lines.length / LINES_A_PAGE), turn));
    boxes()[0].focus();
  }

  function drawn(line) {
    const onchange = ({ target }) => {
      ticked[target.checked ? "add" : "delete"](line);
      showCount();
    };
    return el("li", el(`label.line${line.checked ? ".checked" : ""}`, { lang: "mk" },
      el("input", { type: "checkbox", checked: ticked.has(line), onchange }),
      el("span.text", el("span.before", el("span", line.before)), el("b.form", line.form),
        el("span.after", line.after)),
      el("span.now", el("span.lemma", line.lemma || "?"), el("code", line.msd || "?"))));
  }

  onKeys(dialog, {
    ...Object.fromEntries([...Array(9).keys()].map((n) => [n + 1, whileOpen(() => pick(readings[n]))])),
    A: whileOpen(() => {
      const all = ticked.size < lines.length;
      tick(() => all);
    }),
    E: enter,
    Enter: apply,
    ArrowUp: whileOpen(() => move(-1)),
    ArrowDown: whileOpen(() => move(1)),
  });
  dialog.onclose = () => dialog.remove();
  document.querySelector("main").append(dialog);
  dialog.showModal();
  dialog.focus();
  try {
    [lines, readings] = await Promise.all([linesOf(word.form), choices(word)]);
  } catch (error) {
    dialog.close();
    throw error;
  }
  readings = [...readings];
  ticked = new Set(lines.filter((line) => !line.checked));
  fill(dialog,
    el("div.bar", el("h2", { lang: "mk" }, word.form), el("span.status", count(lines.length, "line")),
      button("×", () => dialog.close(), { className: "close", "aria-label": "Close the concordance" })),
    el("div.body", keyHelp(KEYS), readingList,
      el("div.actions", button("New reading", enter)), entry.node, lineList, pages),
    el("div.bar.foot", el("span.muted", "Tick"), button("All", () => tick(() => true)),
      button("Unchecked", () => tick((line) => !line.checked)),
      button("Same reading", () => tick((line) => reading && same(line, reading))),
      button("None", () => tick(() => false)),
      applier));
  turn(1);
  pick(readings.find((each) => same(each, word)));
}
