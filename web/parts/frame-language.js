/** Puts what stands around every view into the reader's language, and offers the others. */
import { el, required } from "../lib/dom.js";
import { say, translation } from "../lib/messages.js";
import { capitalized, displayName } from "../lib/words.js";

/** @import { Key } from "../lib/messages.js" */

/** @param {string} tag */
const ownName = (tag) => capitalized(displayName("language", tag, tag));

export function translateFrame() {
  const { language, direction, languages } = translation;
  Object.assign(document.documentElement, { lang: language, dir: direction });
  for (const element of document.querySelectorAll("[data-message]")) {
    element.textContent = say(/** @type {Key} */ (element.getAttribute("data-message")));
  }
  required("main", HTMLElement).dataset.loading = say("frame.loading");
  const links = languages.map((tag) => {
    const marks = { lang: tag, hreflang: tag, "aria-current": tag === language && "true" };
    return el("li", {}, el("a", marks, ownName(tag)));
  });
  const purpose = el("span", { class: "unseen" }, say("frame.language"), " ");
  const handle = el("summary", {}, purpose, ownName(language));
  const menu = el("details", { class: "languages" }, handle, el("ul", {}, links));
  addEventListener("click", (event) => {
    if (!event.composedPath().includes(menu)) menu.open = false;
  });
  menu.addEventListener("keydown", ({ key }) => {
    if (key !== "Escape") return;
    menu.open = false;
    handle.focus();
  });
  const tabs = document.querySelector(".masthead nav");
  tabs?.setAttribute("aria-label", say("frame.catalog"));
  tabs?.before(menu);
}

/** Makes each language's link lead to the view that is on screen. */
export function aimLanguageLinks() {
  for (const link of document.querySelectorAll(".languages a")) {
    const lang = link.getAttribute("hreflang");
    // The rest stays as it is written, and last, for the sake of an IRI that was not encoded.
    const rest = location.search
      .slice(1)
      .replace(/(^|&)lang=[^&]*/g, "")
      .replace(/^&/, "");
    link.setAttribute("href", `?lang=${lang}${rest && `&${rest}`}${location.hash}`);
  }
}
