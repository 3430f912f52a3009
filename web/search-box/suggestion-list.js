import { el } from "../lib/dom.js";
import { say } from "../lib/messages.js";

/** The list that drops from the search box. Focus stays in the input, which points at an option. */
export class SuggestionList {
  #list = el("ul", { id: "suggestions", part: "list", role: "listbox" });
  #status = el("span", { role: "status" });
  #input;
  #choose;
  /** The index of the option pointed at, or -1 for the text as typed. */
  #active = -1;

  /**
   * @param {HTMLInputElement} input
   * @param {(title: string) => void} choose told of a title that is clicked
   */
  constructor(input, choose) {
    this.#input = input;
    this.#choose = choose;
    input.setAttribute("aria-controls", this.#list.id);
    // A press on the list would blur the input, which closes the list before the click lands.
    this.#list.addEventListener("mousedown", (event) => event.preventDefault());
    this.show([]);
  }

  get elements() {
    return [this.#list, this.#status];
  }

  get isOpen() {
    return !this.#list.hidden;
  }

  get activeTitle() {
    return this.#list.children[this.#active]?.textContent;
  }

  /** @param {import("../lib/types.js").Suggestion[]} suggestions none closes the list */
  show(suggestions) {
    const options = suggestions.map(({ title, language }, i) => {
      const text = el("bdi", { lang: language ?? "", dir: "auto" }, title);
      const option = el("li", { id: `suggestion-${i}`, part: "option", role: "option" }, text);
      option.addEventListener("click", () => this.#choose(title));
      return option;
    });
    const count = options.length;
    this.#list.replaceChildren(...options);
    this.#list.ariaLabel = say("box.titles");
    this.#list.hidden = count === 0;
    this.#input.ariaExpanded = String(count > 0);
    this.#status.textContent = count ? say("count.suggestions", { count }) : "";
    this.deselect();
  }

  /** @param {1 | -1} step past either end is the text as typed */
  move(step) {
    const places = this.#list.children.length + 1;
    this.#pointAt(((this.#active + 1 + step + places) % places) - 1);
  }

  deselect() {
    this.#pointAt(-1);
  }

  /** @param {number} index */
  #pointAt(index) {
    this.#active = index;
    const active = this.#list.children[index];
    for (const option of this.#list.children) option.ariaSelected = String(option === active);
    if (active) this.#input.setAttribute("aria-activedescendant", active.id);
    else this.#input.removeAttribute("aria-activedescendant");
    active?.scrollIntoView({ block: "nearest" });
  }
}
