// The address's fragment names the view and its state, so reloading and Back both work.

import { annotate } from "./annotate.js";
import { compare } from "./compare.js";
import { alertUser, el, fill } from "./dom.js";
import { explore } from "./explore.js";
import { chooseFile, choosePair } from "./files.js";
import { Saver } from "./saver.js";

const VIEWS = {
  explore,
  annotate: (view, state) => (state.name ? annotate(view, state) : chooseFile(view)),
  compare: (view, state) => (state.name ? compare(view, state) : choosePair(view)),
};

async function route() {
  await Saver.current?.idle();
  const [wanted, query] = location.hash.slice(1).split("?");
  const name = Object.hasOwn(VIEWS, wanted) ? wanted : "explore";
  for (const link of document.querySelectorAll("nav a")) {
    link.ariaCurrent = link.hash === `#${name}` ? "page" : null;
  }
  if (!Saver.current?.unsaved) alertUser("");
  document.onkeydown = null;
  const view = el("div");
  fill(document.querySelector("main"), view);
  await VIEWS[name](view, Object.fromEntries(new URLSearchParams(query)));
}

addEventListener("hashchange", route);
addEventListener("unhandledrejection", (event) => alertUser(event.reason.message));
addEventListener("error", (event) => event.error && alertUser(event.error.message));
route();
