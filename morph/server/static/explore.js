// Paste text, and see what the model makes of it.

import { alertUser, count, el, fill, onKeys } from "./dom.js";
import { Inspector } from "./inspector.js";
import { send } from "./server.js";
import { legend, Words } from "./words.js";

const EXAMPLE = "Децата ги јадеа најслатките круши. " +
  "Дедо ми ја коси тревата, а луѓето се дома и твитосуваат.";
const PAUSE = 150; // milliseconds without typing

export async function explore(view) {
  const inspector = new Inspector();
  const words = new Words((word, open) => inspector.show(word, open));
  const size = el("span.muted");
  const input = el("textarea", { lang: "mk", rows: 3, spellcheck: false, "aria-label": "Text",
    placeholder: "Paste Macedonian text", value: sessionStorage.text ?? EXAMPLE });
  onKeys(words.node, words.keys);
  let timer;
  input.oninput = () => {
    clearTimeout(timer);
    timer = setTimeout(update, PAUSE);
  };

  async function update() {
    const text = input.value;
    const sentences = await send("POST", "text", { text: text.toWellFormed?.() ?? text });
    if (text !== input.value) return;
    sessionStorage.text = text;
    alertUser("");
    words.show(sentences);
    size.textContent = `${count(sentences.length, "sentence")}, ${count(words.all.length, "token")}`;
    if (words.all.length) words.select(words.all[0], false);
    else inspector.node.hidden = true;
  }

  fill(view, el("div.columns",
    el("section", input, el("div.bar", size, legend("ambiguous", "guessed")), words.node),
    inspector.node));
  await update();
}
