// The form for a reading that nobody proposed. The server checks the MSD as it is typed or picked.

import { button, el, field, form, hide } from "./dom.js";
import { Picker } from "./picker.js";
import { get } from "./server.js";

export class Entry {
  #lemma = el("input", { lang: "mk", required: true, maxLength: 200,
    pattern: "(?!\\s*_?\\s*$)[^\\p{C}]+" });
  #msd = el("input.msd", { required: true, maxLength: 100, oninput: () => this.#typed() });
  #picker = new Picker((msd) => {
    this.#msd.value = msd;
    this.#check();
  });
  #verdict = el("p.verdict", { role: "status" });

  constructor(onEnter, onCancel) {
    for (const input of [this.#lemma, this.#msd]) {
      Object.assign(input, { spellcheck: false, autocapitalize: "off" });
    }
    const cancel = () => {
      this.close();
      onCancel();
    };
    const submit = async () => {
      const msd = await this.#check();
      if (!msd || this.node.hidden) return;
      this.close();
      onEnter({ lemma: this.#lemma.value.trim().replace(/\s+/g, " "), msd });
    };
    this.node = form("entry", submit, field("Lemma", this.#lemma), field("MSD", this.#msd),
      this.#picker.node, this.#verdict, el("div.actions", el("button.primary", "Use"), button("Cancel", cancel)));
    this.node.onkeydown = (event) => {
      if (event.key !== "Escape") return;
      event.preventDefault(); // or a dialog around the form would close too
      cancel();
    };
    this.close();
  }

  open({ lemma, msd }) {
    this.node.hidden = false;
    this.#lemma.value = lemma;
    this.#msd.value = msd;
    this.#lemma.focus();
    this.#lemma.select();
    this.#typed().then(() => this.node.scrollIntoView({ block: "nearest" })); // with its menus
  }

  close() {
    hide(this.node);
  }

  async #typed() {
    const typed = this.#msd.value;
    const valid = await this.#check();
    if (typed === this.#msd.value) await this.#picker.show(valid ?? typed.trim());
  }

  /** The MSD in the version 6 layout, if it is valid. */
  async #check() {
    const typed = this.#msd.value;
    const answer = await get("msd", { msd: typed.trim() }).catch((error) => error);
    if (typed !== this.#msd.value) return null;
    this.#msd.ariaInvalid = !answer.msd;
    this.#verdict.classList.toggle("wrong", !answer.msd);
    this.#verdict.textContent = answer.msd ? `${answer.msd}: ${answer.words}` : answer.message;
    return answer.msd;
  }
}
