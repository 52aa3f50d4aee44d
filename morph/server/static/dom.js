// Building the page. Strings only ever become text nodes, so users' text cannot become markup.

/** el("a.quiet", {href}, "text"): a tag with classes, optional properties, and children. */
export function el(selector, ...children) {
  const [tag, ...classes] = selector.split(".");
  const node = document.createElement(tag);
  if (classes.length) node.className = classes.join(" ");
  const properties = children[0]?.constructor === Object ? children.shift() : {};
  for (const [name, value] of Object.entries(properties)) {
    if (name.includes("-")) node.setAttribute(name, value);
    else node[name] = value;
  }
  return fill(node, children);
}

/** Replace a node's children. Lists are flattened; false, null and "" are left out. */
export function fill(node, ...children) {
  const fragment = new DocumentFragment();
  for (const child of children.flat(Infinity)) if (child) fragment.append(child);
  node.replaceChildren(fragment);
  return node;
}

export const button = (label, onclick, properties = {}) =>
  el("button", { type: "button", onclick, ...properties }, label);

export const field = (label, control) => el("label.field", el("span", label), control);

export const count = (number, noun) =>
  `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;

export function form(className, submit, ...children) {
  const onsubmit = (event) => {
    event.preventDefault();
    submit();
  };
  return el(`form.${className}`, { onsubmit, autocomplete: "off" }, children);
}

/** A hidden form would keep the focus until the next frame, and swallow the keys typed meanwhile. */
export function hide(node) {
  if (node.contains(document.activeElement)) document.activeElement.blur();
  node.hidden = true;
}

export function pager(page, pages, turn) {
  return pages > 1 && el("div.pager",
    button("Previous page", () => turn(page - 1), { disabled: page === 1 }),
    el("span.muted", `${page} of ${pages}`),
    button("Next page", () => turn(page + 1), { disabled: page === pages }));
}

/** Show a message above the view, with an optional button; without a message, hide it. */
export function alertUser(message, action) {
  fill(document.getElementById("alert"), el("span", message), action).hidden = !message;
}

export const keyHelp = (keys) =>
  el("p.keys", keys.map(([key, action]) => el("span", el("kbd", key), action)));

/**
 * Run `actions[key]` for keys pressed in `node`, by position so that any layout works.
 * A form or a dialog inside it keeps its keys to itself.
 */
export function onKeys(node, actions) {
  node.onkeydown = (event) => {
    const owner = event.target.closest("form, dialog") ?? document.querySelector("dialog[open]") ?? node;
    if (event.ctrlKey || event.metaKey || event.altKey || owner !== node) return;
    const key = event.code.replace(/^(Key|Digit|Numpad)/, "") || event.key;
    const ownsEnter = event.target.matches("a, summary, button:not(.word)");
    if (!actions[key] || (key === "Enter" && ownsEnter)) return;
    event.preventDefault();
    actions[key]();
  };
}

/** Wraps functions so that they run one after another: fast typing never outruns the server. */
export function inTurn() {
  let last = Promise.resolve();
  return (action) => (...values) => (last = last.then(() => action(...values)).catch(reportError));
}
