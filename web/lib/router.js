/** Shows the view that the address names, without reloading, and keeps the reader's place. */
import { fragment, required } from "./dom.js";

/**
 * @typedef {object} Page what a view makes
 * @property {string} title for the window; empty for the site's name alone
 * @property {import("./dom.js").Child} content with one h1
 * @property {"search" | "browse" | "series"} [section] the masthead's link to mark
 * @property {string} [summary] read out by screen readers
 * @property {boolean} [hasSearchBox] true when the masthead's would be a second one
 *
 * @typedef {object} Visit
 * @property {URLSearchParams} params
 * @property {AbortSignal} signal aborts when the reader has gone on
 * @property {import("./types.js").Site} site
 *
 * @typedef {(visit: Visit) => Promise<Page>} View
 *
 * @typedef {object} Place where the reader is on a page
 * @property {number} scroll
 * @property {string} [focus] a selector
 */

const main = required("main", HTMLElement);
const announcer = required("#announcer", HTMLElement);

/**
 * Shows the present address, and from then on follows links, forms, Back and Forward.
 *
 * @param {(params: URLSearchParams, signal: AbortSignal) => Promise<Page>} load never rejects
 * @param {(page: Page) => void} frame told of each page that is shown
 */
export function startRouter(load, frame) {
  let visit = new AbortController();
  let scrollTimer = 0;

  /**
   * @param {Place | null} place
   * @param {boolean} arriving on the first page, the browser has focus and announcement in hand
   */
  async function show(place, arriving = false) {
    visit.abort();
    visit = new AbortController();
    const { signal } = visit;
    const params = new URLSearchParams(location.search);
    main.ariaBusy = "true";
    const page = await load(params, signal);
    if (signal.aborted) return;
    main.replaceChildren(fragment(page.content));
    frame(page);
    main.ariaBusy = null;
    scrollTo(0, place?.scroll ?? 0);
    if (arriving) return;
    const control = place?.focus ? main.querySelector(place.focus) : null;
    if (control instanceof HTMLElement && control.offsetParent)
      control.focus({ preventScroll: true });
    else focusHeading(Boolean(place?.focus));
    announcer.textContent = page.summary ?? "";
  }

  /** @param {string} [focus] */
  function rememberPlace(focus = history.state?.focus) {
    // While a view loads, the page on screen is not the one that the address names.
    if (!main.ariaBusy) history.replaceState({ scroll: scrollY, focus }, "");
  }

  /**
   * @param {string} address
   * @param {HTMLAnchorElement} [link] with `data-stay`, the reader stays at its like on the new page
   */
  function go(address, link) {
    rememberPlace(link && selectorFor(link, "href"));
    if (new URL(address, location.href).href !== location.href)
      history.pushState(null, "", address);
    show(link?.dataset.stay ? { scroll: scrollY, focus: selectorFor(link, "data-stay") } : null);
  }

  history.scrollRestoration = "manual";
  addEventListener("popstate", () => show(history.state));
  addEventListener("scroll", () => {
    clearTimeout(scrollTimer);
    scrollTimer = setTimeout(() => rememberPlace(), 200);
  });
  addEventListener("click", (event) => {
    const link = viewLink(event);
    if (!link) return;
    event.preventDefault();
    if (link.hash === "#main") main.focus();
    else go(link.href, link);
  });
  addEventListener("titledex-search", (event) => {
    event.preventDefault();
    go(/** @type {CustomEvent} */ (event).detail.url);
  });
  main.addEventListener("submit", (event) => {
    event.preventDefault();
    const fields = [...new FormData(/** @type {HTMLFormElement} */ (event.target))];
    go(`?${new URLSearchParams(fields.map(([name, value]) => [name, String(value)]))}`);
  });
  show(history.state, true);
}

/**
 * The link that was clicked, if it leads to a view and is to open in this window.
 *
 * @param {MouseEvent} event
 */
function viewLink(event) {
  if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return null;
  const link = event.target instanceof Element ? event.target.closest("a") : null;
  // Another language is loaded afresh.
  if (link?.hreflang) return null;
  return link?.origin === location.origin && link.pathname === location.pathname ? link : null;
}

/**
 * @param {Element} element
 * @param {string} attribute
 */
function selectorFor(element, attribute) {
  return `[${attribute}="${CSS.escape(element.getAttribute(attribute) ?? "")}"]`;
}

/** @param {boolean} reveal whether to scroll to it */
function focusHeading(reveal) {
  const heading = main.querySelector("h1") ?? main;
  heading.tabIndex = -1;
  heading.focus({ preventScroll: !reveal });
}
