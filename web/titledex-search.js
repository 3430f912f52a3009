/**
 * `<titledex-search>`: a search box with suggestions, for these pages and for any other site.
 *
 * It follows the ARIA combobox pattern, and finds the catalog from this file's own URL. A search
 * fires a `titledex-search` event with `{ query, url }`, then opens that URL unless it is cancelled.
 */
import { ROOT, searchAddress } from "./lib/addresses.js";
import { get } from "./lib/api.js";
import { el } from "./lib/dom.js";
import { messagesLoaded, say } from "./lib/messages.js";
import { styles } from "./search-box/styles.js";
import { SuggestionList } from "./search-box/suggestion-list.js";

const TYPING_PAUSE_MS = 80;
const SUGGESTIONS = 8;

export class TitledexSearch extends HTMLElement {
  static observedAttributes = ["label", "placeholder", "button"];

  #input = el("input", {
    part: "input",
    type: "text",
    role: "combobox",
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
    enterkeyhint: "search",
    "aria-autocomplete": "list",
  });
  #button = el("button", { part: "button" });
  #list = new SuggestionList(this.#input, (title) => this.#search(title));
  #form = el("form", { role: "search" }, this.#input, this.#button, this.#list.elements);
  #request = new AbortController();
  #timer = 0;

  constructor() {
    super();
    const root = this.attachShadow({ mode: "open", delegatesFocus: true });
    root.adoptedStyleSheets = [styles];
    root.append(this.#form);
    this.attributeChangedCallback();
    messagesLoaded.then(() => this.attributeChangedCallback());
    this.#input.addEventListener("input", () => {
      this.#followText();
      this.#suggestSoon();
    });
    this.#input.addEventListener("keydown", (event) => this.#onKey(event));
    this.#input.addEventListener("blur", () => this.#close());
    this.#form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.#search(this.#list.activeTitle ?? this.value);
    });
  }

  attributeChangedCallback() {
    const label = this.getAttribute("label") ?? say("box.label");
    this.#form.ariaLabel = label;
    this.#input.ariaLabel = label;
    this.#input.placeholder = this.getAttribute("placeholder") ?? say("box.placeholder");
    this.#button.textContent = this.getAttribute("button") ?? say("box.button");
  }

  disconnectedCallback() {
    this.#close();
  }

  /** The text in the box. */
  get value() {
    return this.#input.value;
  }

  set value(text) {
    this.#input.value = text;
    this.#followText();
    this.#close();
  }

  /** An empty box runs as the page does, so that its placeholder starts on the right side. */
  #followText() {
    this.#input.dir = this.value ? "auto" : "";
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    // While an input method composes a word, the arrows and Escape are its own.
    if (event.isComposing) return;
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      if (this.#list.isOpen) this.#list.move(event.key === "ArrowDown" ? 1 : -1);
      else this.#suggestSoon();
    } else if (event.key === "Escape") {
      if (this.#list.isOpen) event.preventDefault();
      this.#close();
    }
  }

  #suggestSoon() {
    this.#cancel();
    this.#list.deselect();
    if (this.value.trim()) this.#timer = setTimeout(() => this.#suggest(), TYPING_PAUSE_MS);
    else this.#close();
  }

  async #suggest() {
    this.#request = new AbortController();
    const { signal } = this.#request;
    // Without suggestions the box still searches, and the results page explains any failure.
    const reply = await get("suggest", { q: this.value, limit: SUGGESTIONS }, signal).catch(
      () => null,
    );
    if (!signal.aborted) this.#list.show(reply?.suggestions ?? []);
  }

  #cancel() {
    clearTimeout(this.#timer);
    this.#request.abort();
  }

  #close() {
    this.#cancel();
    this.#list.show([]);
  }

  /** @param {string} text */
  #search(text) {
    this.value = text;
    const query = text.trim();
    const url = new URL(searchAddress({ q: query }), ROOT).href;
    const options = { detail: { query, url }, bubbles: true, cancelable: true, composed: true };
    if (this.dispatchEvent(new CustomEvent("titledex-search", options))) location.assign(url);
  }
}

if (!customElements.get("titledex-search"))
  customElements.define("titledex-search", TitledexSearch);
