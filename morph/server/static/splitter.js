// The form that asks where a word is to be split: its letters, with a button in each gap.

import { button, el, fill, hide, onKeys } from "./dom.js";

export class Splitter {
  node = el("form.splitter", { hidden: true });

  /** `onSplit(at)` is given the number of code points before the gap. */
  constructor(onSplit, onCancel) {
    Object.assign(this, { onSplit, onCancel });
  }

  open({ form }) {
    // A letter keeps its accents, and the spaces after it.
    const letters = [...new Intl.Segmenter().segment(form)].map((each) => each.segment)
      .reduce((all, letter) => {
        all.push(letter.trim() ? letter : all.pop() + letter);
        return all;
      }, []);
    if (letters.length < 2) throw new Error(`“${form}” is too short to split`);
    const gaps = letters.slice(1).map((_, n) => {
      const [left, right] = [letters.slice(0, n + 1).join(""), letters.slice(n + 1).join("")];
      const split = () => {
        this.close();
        this.onSplit([...left].length);
      };
      return button("", split, { className: "gap", "aria-label": `${left.trim()} + ${right}` });
    });
    const move = (by) => () => gaps[gaps.indexOf(document.activeElement) + by]?.focus();
    const cancel = () => {
      this.close();
      this.onCancel();
    };
    fill(this.node, el("p.muted", "Choose the gap at which to split."),
      el("p.letters", { lang: "mk" }, letters.map((letter, n) => [el("span", letter), gaps[n]])),
      button("Cancel", cancel)).hidden = false;
    onKeys(this.node, { ArrowLeft: move(-1), ArrowRight: move(1), Escape: cancel });
    gaps[Math.max(0, letters.findIndex((letter) => /\s$/.test(letter)))].focus();
    this.node.scrollIntoView({ block: "nearest" });
  }

  close() {
    hide(this.node);
  }
}
