/** The counts by which a search can be narrowed. */
import { changed } from "../lib/addresses.js";
import { el, isolated } from "../lib/dom.js";
import { figure, nameOf, say } from "../lib/messages.js";
import { FILTERS } from "./filters.js";

/** @import { FacetValue, SearchResult } from "../lib/types.js" */

/** The facets to ask for, in the order shown. */
export const FACETS = ["format", "type", "language", "decade", "series", "kind", "model"];

const VALUES_SHOWN = 6;
const wideScreen = matchMedia("(min-width: 52rem)");

// On a wide screen the panel is a column with no handle, so it must not stay shut.
wideScreen.addEventListener("change", () => {
  document.querySelector(".facets")?.toggleAttribute("open", wideScreen.matches);
});

/**
 * Null when no value would narrow the search.
 *
 * @param {URLSearchParams} params
 * @param {SearchResult} result
 */
export function facetPanel(params, result) {
  const groups = FACETS.flatMap((name) => {
    // A second value of one filter would widen the search, whatever its count here says.
    if (params.get(name === "decade" ? "from_year" : name)) return [];
    const values = (result.facets[name] ?? []).filter(
      ({ value, count }) => (count < result.total || !result.total_exact) && !isGiven(name, value),
    );
    if (name === "decade") values.sort((a, b) => Number(b.value) - Number(a.value));
    return values.length > 0 ? [facetGroup(params, name, values)] : [];
  });
  if (groups.length === 0) return null;
  const handle = el("summary", {}, say("facets.handle"));
  return el("details", { class: "facets", open: wideScreen.matches }, handle, groups);
}

/**
 * Nearly every record has a main title, so offering that kind tells a reader nothing.
 *
 * @param {string} name
 * @param {string} value
 */
function isGiven(name, value) {
  return name === "kind" && value === "main";
}

/**
 * @param {URLSearchParams} params
 * @param {string} name
 * @param {FacetValue[]} values
 */
function facetGroup(params, name, values) {
  const items = values.map((value) => el("li", {}, facetLink(params, name, value)));
  const more = items.length > VALUES_SHOWN + 1 ? items.splice(VALUES_SHOWN) : [];
  return el(
    "section",
    { "data-facet": name },
    el("h2", { class: "rubric" }, nameOf("filter", name)),
    el("ul", {}, items),
    more.length > 0 &&
      el(
        "details",
        {},
        el("summary", {}, say("count.more", { count: more.length })),
        el("ul", {}, more),
      ),
  );
}

/**
 * @param {URLSearchParams} params
 * @param {string} name
 * @param {FacetValue} facetValue
 */
function facetLink(params, name, { value, count }) {
  const isDecade = name === "decade";
  const filter = isDecade ? { from_year: value, to_year: Number(value) + 9 } : { [name]: value };
  const text = isDecade ? say("date.decade", { year: value }) : (FILTERS[name]?.(value) ?? value);
  const tally = el("span", { class: "count" }, figure(count));
  return el("a", { href: changed(params, filter) }, isolated(text), " ", tally);
}
