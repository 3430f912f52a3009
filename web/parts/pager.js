/** Links to the neighbouring pages of a list. */
import { changed, queryString } from "../lib/addresses.js";
import { el } from "../lib/dom.js";
import { say } from "../lib/messages.js";

/** @import { Optional } from "../lib/types.js" */

export const PAGE_SIZE = 20;

/**
 * Most lists have no cursor that leads back, so each page notes itself as the one before its next.
 *
 * @type {Map<string, string>}
 */
const pageBefore = new Map();

/** @param {URLSearchParams} params */
export function pageNumber(params) {
  const page = Number(params.get("page"));
  return params.has("cursor") && Number.isSafeInteger(page) && page > 1 ? page : 1;
}

/**
 * For a list whose replies give only `next`. A page reached by its address alone leads back to the
 * first.
 *
 * @param {URLSearchParams} params
 * @param {Optional} cursor the reply's `next`
 */
export function numberedPager(params, cursor) {
  const page = pageNumber(params);
  const here = queryString({}, params);
  const next = cursor && changed(params, { cursor, page: page + 1 });
  if (next) pageBefore.set(next, here);
  const previous = page === 2 ? changed(params) : pageBefore.get(here);
  const back = previous
    ? { href: previous, text: say("pager.previous") }
    : { href: changed(params), text: say("pager.first") };
  return pager(
    params.has("cursor") ? back : null,
    next ? { href: next, text: say("pager.next") } : null,
    say("pager.page", { count: page }),
  );
}

/**
 * @param {{ href: string, text: string } | null} back
 * @param {{ href: string, text: string } | null} on
 * @param {string} [position]
 */
export function pager(back, on, position) {
  if (!back && !on) return null;
  return el(
    "nav",
    { class: "pager", "aria-label": say("pager.label") },
    back && el("a", { class: "button", rel: "prev", href: back.href }, back.text),
    position && el("span", {}, position),
    on && el("a", { class: "button", rel: "next", href: on.href }, on.text),
  );
}
