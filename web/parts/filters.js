/** The filters in force, each with a link that takes it off. */
import { changed } from "../lib/addresses.js";
import { el, isolated } from "../lib/dom.js";
import { labelled, nameOf, say } from "../lib/messages.js";
import { formatName, kindName, languageName, modelName, period, typeName } from "../lib/words.js";

/**
 * Each filter, with what puts its value into words; null where the value may be an id, and the
 * address's `label` does that.
 *
 * @type {Record<string, ((value: string) => string) | null>}
 */
export const FILTERS = {
  format: formatName,
  type: typeName,
  language: languageName,
  series: null,
  kind: kindName,
  model: modelName,
  heading: null,
  exhibition: null,
  part_of: null,
  work: null,
};

/** Every parameter that narrows a search or a browse. */
export const FILTER_NAMES = [...Object.keys(FILTERS), "from_year", "to_year"];

/** @param {URLSearchParams} params */
export function isFiltered(params) {
  return FILTER_NAMES.some((name) => params.get(name));
}

/** @param {URLSearchParams} params */
export function unfilteredAddress(params) {
  return changed(
    params,
    Object.fromEntries([...FILTER_NAMES, "label"].map((name) => [name, null])),
  );
}

/** @param {URLSearchParams} params */
export function filtersInForce(params) {
  const chips = Object.entries(FILTERS).flatMap(([name, describe]) => {
    const values = params.getAll(name).filter(Boolean);
    return values.map((value) => {
      const rest = { [name]: values.filter((other) => other !== value) };
      return describe
        ? chip(name, describe(value), changed(params, rest))
        : chip(name, params.get("label") ?? value, changed(params, { ...rest, label: null }));
    });
  });
  const years = period(params.get("from_year"), params.get("to_year"));
  if (years) chips.push(chip("decade", years, changed(params, { from_year: null, to_year: null })));
  if (chips.length === 0) return null;
  return el(
    "ul",
    { class: "chips", "aria-label": say("filters.inForce") },
    chips,
    chips.length > 1 &&
      el("li", {}, el("a", { href: unfilteredAddress(params) }, say("filters.clear"))),
  );
}

/**
 * @param {string} name
 * @param {string} value
 * @param {string} href
 */
function chip(name, value, href) {
  const action = el("span", { class: "unseen" }, say("filters.remove"), " ");
  const text = el("span", {}, action, labelled(nameOf("filter", name) ?? name, isolated(value)));
  const cross = el("span", { "aria-hidden": "true" }, "×");
  return el("li", {}, el("a", { class: "chip", href }, text, cross));
}
