/** The results of a search. */
import { browseAddress, picked, seriesAddress } from "../lib/addresses.js";
import { get } from "../lib/api.js";
import { el, isolated, joined } from "../lib/dom.js";
import { nameOf, phrase, say } from "../lib/messages.js";
import { choices, fieldForm } from "../parts/controls.js";
import { editionsFold } from "../parts/editions.js";
import { FACETS, facetPanel } from "../parts/facets.js";
import { FILTER_NAMES, filtersInForce, isFiltered, unfilteredAddress } from "../parts/filters.js";
import { hitEntry } from "../parts/hit.js";
import { notice } from "../parts/notice.js";
import { PAGE_SIZE, numberedPager, pageNumber } from "../parts/pager.js";

/** @import { SearchResult, Site } from "../lib/types.js" */

const SORTS = /** @type {const} */ (["relevance", "title", "date", "oldest"]);

/** The filters that name a body of records, which a reader may want to search inside. */
const SCOPES = ["series", "exhibition", "part_of"];

/** @type {import("../lib/router.js").View} */
export async function searchView({ params, signal, site }) {
  const q = params.get("q")?.trim() ?? "";
  const ofOneWork = Boolean(params.get("work"));
  const group = ofOneWork ? "none" : params.get("group") || "work";
  const sort = params.get("sort") || (q ? "relevance" : ofOneWork ? "date" : "title");
  const passed = picked(params, ["cursor", "locale", "explain", ...FILTER_NAMES]);
  const query = { ...passed, q, sort, group, facets: FACETS.join(), limit: PAGE_SIZE };
  const result = await get("search", query, signal);

  const found = result.hits.length > 0;
  const counted = say(group === "work" ? "count.results" : "count.records", {
    count: result.total,
  });
  const total = result.total_exact ? counted : say("count.atLeast", { counted });
  const heading = el("h1", {}, headline(q, result, params));
  const caveat = found ? matchCaveat(q, result) : null;
  /** @type {[string, string][]} */
  const options = SORTS.slice(q ? 0 : 1).map((name) => [name, say(`sort.${name}`)]);
  const content = el(
    "div",
    { class: "results" },
    el(
      "header",
      {},
      heading,
      caveat,
      filtersInForce(params),
      SCOPES.some((name) => params.get(name)) &&
        fieldForm(params, { name: "q", label: say("search.within"), button: say("box.button") }),
    ),
    found && facetPanel(params, result),
    found
      ? el(
          "div",
          { class: "results-list" },
          el(
            "div",
            { class: "toolbar" },
            el("p", { class: "total" }, total),
            result.total > 1 &&
              choices(params, { name: "sort", label: say("sort.label"), options, current: sort }),
            !ofOneWork && groupChoice(params, group, result),
          ),
          hitList(result, params, site, sort === "title"),
          numberedPager(params, result.next),
        )
      : nothingFound(q, params),
  );
  const page = pageNumber(params);
  const title = heading.textContent ?? "";
  const summary = say("search.summary", { total, order: nameOf("sort", sort) ?? sort });
  return {
    title: page > 1 ? say("search.page", { title, count: page }) : title,
    section: "search",
    summary: `${summary} ${caveat?.textContent ?? ""}`,
    content,
  };
}

/**
 * Offered only where it would change something.
 *
 * @param {URLSearchParams} params
 * @param {string} current
 * @param {SearchResult} result
 */
function groupChoice(params, current, { hits }) {
  if (!params.get("group") && !hits.some(({ editions }) => editions && editions.count > 1))
    return null;
  /** @type {[string, string][]} */
  const options = [
    ["work", say("editions.together")],
    ["none", say("editions.apart")],
  ];
  return choices(params, { name: "group", label: say("editions.label"), options, current });
}

/** @param {string} text */
const quoted = (text) => phrase("text.quoted", { text: isolated(text) });

/**
 * @param {string} q
 * @param {SearchResult} result
 * @param {URLSearchParams} params
 */
function headline(q, { hits, match, corrected }, params) {
  if (hits.length === 0)
    return q ? phrase("search.nothingFor", { query: quoted(q) }) : say("search.nothing");
  if (match === "corrected" && corrected)
    return phrase("search.corrected", { query: quoted(corrected) });
  if (q) return phrase("search.results", { query: quoted(q) });
  return isFiltered(params) ? say("search.selected") : say("search.all");
}

/**
 * Says so when the hits are not for the words as typed.
 *
 * @param {string} q
 * @param {SearchResult} result
 */
function matchCaveat(q, { match, corrected, set_aside: setAside }) {
  if (match === "corrected") {
    return el("p", { class: "caveat" }, phrase("search.typed", { query: quoted(q) }));
  }
  if (match !== "partial") return null;
  const words = joined(setAside.map(quoted), say("text.comma"));
  const typed = new Set(q.toLowerCase().split(/\s+/));
  const respelled = corrected
    ?.toLowerCase()
    .split(/\s+/)
    .some((word) => !typed.has(word));
  const sentences = [
    say("search.partial"),
    words && phrase("search.setAside", { words }),
    corrected &&
      respelled &&
      joined([phrase("search.corrected", { query: quoted(corrected) }), "."], ""),
  ];
  return el("p", { class: "caveat" }, joined(sentences, " "));
}

/**
 * @param {SearchResult} result
 * @param {URLSearchParams} params
 * @param {Site} site
 * @param {boolean} filed
 */
function hitList({ hits }, params, site, filed) {
  const start = (pageNumber(params) - 1) * PAGE_SIZE + 1;
  const items = hits.map((hit) => el("li", {}, hitEntry(hit, site, { filed }), editionsFold(hit)));
  return el("ol", { class: "entries numbered", start }, items);
}

/**
 * @param {string} q
 * @param {URLSearchParams} params
 */
function nothingFound(q, params) {
  if (isFiltered(params)) {
    return notice(say("search.filteredOut"), [
      [unfilteredAddress(params), say("search.unfiltered")],
    ]);
  }
  if (!q) return notice(say("home.empty"), []);
  return notice(say("search.advice"), [
    [browseAddress({ from: q }), phrase("search.browseNear", { query: quoted(q) })],
    [seriesAddress({ q }), phrase("search.seriesNamed", { query: quoted(q) })],
  ]);
}
