/** The list of titles in filing order. */
import { browseAddress, changed, picked } from "../lib/addresses.js";
import { get } from "../lib/api.js";
import { el } from "../lib/dom.js";
import { say } from "../lib/messages.js";
import { languageName } from "../lib/words.js";
import { choices, fieldForm } from "../parts/controls.js";
import { FILTER_NAMES, filtersInForce } from "../parts/filters.js";
import { headingEntry } from "../parts/heading.js";
import { letterBar } from "../parts/letters.js";
import { notice } from "../parts/notice.js";
import { PAGE_SIZE, pager } from "../parts/pager.js";

/** @import { Optional, Site } from "../lib/types.js" */

/** How many earlier headings "Browse nearby" shows above the record's own. */
const NEIGHBOURS = 3;

/** @type {import("../lib/router.js").View} */
export async function browseView({ params, signal, site }) {
  const list = { ...picked(params, ["locale", "variants", ...FILTER_NAMES]), group: "work" };
  const start = picked(params, [params.has("cursor") ? "cursor" : "from"]);
  const [page, alphabet] = await Promise.all([
    get("browse", { ...list, ...start, limit: PAGE_SIZE }, signal),
    get("alphabet", picked(params, ["locale"]), signal),
  ]);
  const [first] = page.entries;
  const near = params.has("near");
  // Past the end of the list, its last headings say more than an empty page would.
  const before =
    page.previous && (near || !first)
      ? await get(
          "browse",
          { ...list, cursor: page.previous, limit: first ? NEIGHBOURS : PAGE_SIZE },
          signal,
        )
      : null;
  const entries = [...(before?.entries ?? []), ...page.entries];

  /**
   * @param {Optional} cursor
   * @param {string} text
   */
  const turn = (cursor, text) =>
    cursor ? { href: changed(params, { cursor, from: null, near: null }), text } : null;
  const items = entries.map((entry) => {
    const filters = { ...picked(params, ["locale", ...FILTER_NAMES]), heading: entry.heading };
    return headingEntry(entry, { ...filters, label: entry.title }, near && entry === first);
  });
  const content = el(
    "div",
    { class: "column browse" },
    el("h1", {}, say("browse.heading")),
    letterBar(
      alphabet,
      (from) => changed(params, { from, near: null }),
      (first ?? entries[0])?.filing,
    ),
    el(
      "div",
      { class: "toolbar" },
      fieldForm(params, { name: "from", label: say("browse.jump"), button: say("browse.go") }),
      listChoices(params, site, alphabet.locale),
    ),
    filtersInForce(params),
    items.length > 0 && el("ul", { class: "entries headings" }, items),
    !first && notice(say("browse.nothing"), [[browseAddress({}), say("browse.toStart")]]),
    pager(
      turn((before ?? page).previous, say("browse.earlier")),
      turn(page.next, say("browse.later")),
    ),
  );
  return {
    title: first ? say("browse.from", { title: first.filing }) : say("browse.heading"),
    section: "browse",
    summary: first
      ? say("browse.summary", {
          counted: say("count.titles", { count: entries.length }),
          title: (entries[0] ?? first).title,
        })
      : say("browse.end"),
    content,
  };
}

/**
 * @param {URLSearchParams} params
 * @param {Site} site
 * @param {string} locale the one in use
 */
function listChoices(params, { locales }, locale) {
  return el(
    "div",
    {},
    locales.length > 1 &&
      choices(params, {
        name: "locale",
        label: say("browse.alphabet"),
        options: locales.map((tag, i) => [
          tag,
          i === 0 ? say("browse.standard") : languageName(tag),
        ]),
        current: locale,
      }),
    choices(params, {
      name: "variants",
      label: say("browse.variants"),
      options: [
        ["true", say("browse.show")],
        ["false", say("browse.hide")],
      ],
      current: params.get("variants") ?? "true",
    }),
  );
}
