// Choosing from the workspace: a file to annotate, or two to compare.

import { el, field, fill, form } from "./dom.js";
import { get, send } from "./server.js";

const link = (view, state) => `#${view}?${new URLSearchParams(state)}`;
const stem = (name) => name.replace(/\.[^./]*$/, "");
const options = (names) => names.map((name) => el("option", { value: name }, name));
const nameInput = () =>
  el("input", { required: true, spellcheck: false, autocapitalize: "off" });
const withSuffix = (name) => (/\.conllu?$/i.test(name) ? name : `${name}.conllu`);

async function listing(view) {
  try {
    return await get("files");
  } catch (error) {
    if (error.status !== 404) throw error;
    fill(view, el("section.card", el("h2", "No workspace"),
      el("p", "To annotate files, name their folder when you start the server:"),
      el("code.clause", "morph serve --workspace DIR")));
    return null;
  }
}

export async function chooseFile(view) {
  const files = await listing(view);
  if (!files) return;
  const name = nameInput();
  const suggest = () => {
    name.value = `${stem(source.value)}.conllu`;
    for (let n = 2; files.annotations.includes(name.value); n++) {
      name.value = `${stem(source.value)}.${n}.conllu`;
    }
  };
  const source = el("select", { onchange: suggest }, options(files.texts));
  const submit = el("button.primary", "Start");
  const start = async () => {
    const state = { name: withSuffix(name.value.trim()) };
    submit.disabled = true;
    await send("POST", "annotation", { source: source.value, ...state })
      .finally(() => (submit.disabled = false));
    location.hash = link("annotate", state);
  };
  suggest();
  fill(view,
    el("section.card", el("h2", "Start from a text"),
      files.texts.length
        ? [el("p.muted", "The text stays as it is. Two people can each save their own annotation of it."),
          form("row", start, field("Text", source), field("Save as", name), submit)]
        : el("p.muted", "The workspace has no .txt file.")),
    el("section.card", el("h2", "Continue a CoNLL-U file"),
      files.annotations.length
        ? el("ul.files", files.annotations.map((each) =>
          el("li", el("a", { href: link("annotate", { name: each }) }, each))))
        : el("p.muted", "The workspace has none yet.")));
}

export async function choosePair(view) {
  const files = await listing(view);
  if (!files) return;
  const name = nameInput();
  const suggest = () => (name.value = `${a.value.replace(/\.[^/]*$/, "")}.merged.conllu`);
  const a = el("select", { onchange: suggest }, options(files.annotations));
  const b = el("select", options(files.annotations));
  b.selectedIndex = 1;
  const open = () => {
    location.hash = link("compare", { a: a.value, b: b.value, name: withSuffix(name.value.trim()) });
  };
  suggest();
  fill(view, el("section.card", el("h2", "Compare two annotations of one text"),
    files.annotations.length > 1
      ? [el("p.muted", "Both stay as they are. Your decisions go into a third file."),
        form("row", open, field("First", a), field("Second", b), field("Resolve into", name),
          el("button.primary", "Compare"))]
      : el("p.muted", "This takes two CoNLL-U files in the workspace.")));
}
