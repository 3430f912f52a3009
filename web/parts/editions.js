/** The other editions of a work. */
import { recordAddress, searchAddress } from "../lib/addresses.js";
import { get } from "../lib/api.js";
import { el, isolated, joined } from "../lib/dom.js";
import { say } from "../lib/messages.js";
import { dateText, formatNames, languageNames } from "../lib/words.js";
import { likelyLanguage, titleText } from "./title.js";

/** @import { Hit, SearchResult } from "../lib/types.js" */

const LISTED = 10;

/**
 * The lists that are open, by page and work, so that Back finds them as they were.
 *
 * @type {Map<string, SearchResult>}
 */
const opened = new Map();

/**
 * The newest editions of a work.
 *
 * @param {string} work its key, or the IRI of an edition
 * @param {AbortSignal} [signal]
 */
export const findEditions = (work, signal) =>
  get("search", { work, sort: "date", limit: LISTED + 1 }, signal);

/**
 * A line under a hit that opens its other editions in place; null if it has none.
 *
 * @param {Hit} hit
 */
export function editionsFold(hit) {
  if (!hit.editions || hit.editions.count < 2) return null;
  const { count, work } = hit.editions;
  const place = `${location.search} ${work}`;
  const known = opened.get(place);
  const body = el("div", {}, known && editionList(hit, work, known));
  const handle = el("summary", {}, say("editions.others", { count: count - 1 }));
  const fold = el("details", { class: "editions", open: Boolean(known) }, handle, body);
  fold.addEventListener("toggle", async () => {
    if (!fold.open) opened.delete(place);
    if (!fold.open || opened.has(place)) return;
    body.ariaBusy = "true";
    body.replaceChildren(el("p", { class: "facts" }, say("frame.loading")));
    const result = await findEditions(work).catch(() => null);
    if (result && fold.open) opened.set(place, result);
    const again = el("a", { href: allAddress(hit, work) }, say("failure.again"));
    body.replaceChildren(
      result
        ? editionList(hit, work, result)
        : el("p", { class: "facts alone" }, say("failure.busy"), " · ", again),
    );
    body.ariaBusy = null;
  });
  return fold;
}

/**
 * Each edition but the one that is shown already, by what tells it from the others.
 *
 * @param {Hit} shown
 * @param {string} work
 * @param {SearchResult} result
 */
export function editionList(shown, work, { hits, total }) {
  const others = hits.filter(({ id }) => id !== shown.id).slice(0, LISTED);
  const all = el("a", { href: allAddress(shown, work) }, say("count.seeAll", { count: total }));
  return el(
    "ul",
    { class: "edition-list" },
    others.map((edition) => el("li", {}, editionLine(edition, shown))),
    total > others.length + 1 && el("li", {}, all),
  );
}

/**
 * @param {Hit} shown
 * @param {string} work
 */
const allAddress = (shown, work) => searchAddress({ work, label: shown.title });

/**
 * @param {Hit} edition
 * @param {Hit} shown
 */
function editionLine(edition, shown) {
  const { title, language } = edition;
  const date = isolated(dateText(edition.date)) ?? say("editions.undated");
  const name = joined([
    title !== shown.title && titleText(title, language ?? likelyLanguage(title, edition)),
    date,
    isolated(edition.edition),
  ]);
  const facts = joined([
    isolated(edition.publisher),
    formatNames(edition.formats),
    languageNames(edition.languages),
  ]);
  return [
    el("a", { href: recordAddress(edition.id) }, name),
    facts && el("span", { class: "facts" }, " ", facts),
  ];
}
