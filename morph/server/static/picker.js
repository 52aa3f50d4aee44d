// Choosing an MSD by its attributes: a menu for the category, and one for each of its positions.

import { el, field, fill } from "./dom.js";
import { get } from "./server.js";

const option = ([value, name]) => el("option", { value }, name);

export class Picker {
  node = el("div.picker");
  #tagset = null;
  #menus = []; // by position; null where the category leaves one unused

  constructor(onPick) {
    this.onPick = onPick;
  }

  /** Set the menus to an MSD, as far as it is valid. */
  async show(msd) {
    const tagset = await (this.#tagset ??= get("tagset").catch(() => (this.#tagset = null)));
    if (tagset) this.#draw(tagset, msd[0], (_, position) => msd[position]);
  }

  #draw(tagset, letter, codeOf) {
    const known = Object.hasOwn(tagset, letter);
    const category = el("select", !known && option(["", "—"]),
      Object.entries(tagset).map(([code, { name }]) => option([code, name])));
    category.value = known ? letter : "";
    category.onchange = () => {
      // What both categories have, such as gender and number, carries over.
      const stated = new Map(this.#menus.filter(Boolean).map((menu) => [menu.name, menu.value]));
      this.#draw(tagset, category.value, (name) => name !== "Type" && stated.get(name));
      this.#menus[0].focus();
      this.#picked();
    };
    this.#menus = [category, ...(known ? tagset[letter].positions : []).map(([name, values], n) => {
      if (!name) return null;
      const menu = el("select", { name, onchange: () => this.#picked() },
        [["-", "—"], ...Object.entries(values)].map(option));
      const code = codeOf(name, n + 1);
      menu.value = Object.hasOwn(values, code) ? code : "-";
      return menu;
    })];
    fill(this.node, this.#menus.map((menu) => menu && field(menu.name || "Category", menu)));
  }

  #picked() {
    this.onPick(this.#menus.map((menu) => menu?.value ?? "-").join("").replace(/-+$/, ""));
  }
}
