/** Finding a series. */
import { picked, searchAddress, seriesAddress } from "../lib/addresses.js";
import { get } from "../lib/api.js";
import { el } from "../lib/dom.js";
import { say } from "../lib/messages.js";
import { fieldForm } from "../parts/controls.js";
import { notice } from "../parts/notice.js";
import { PAGE_SIZE, numberedPager } from "../parts/pager.js";
import { seriesEntry } from "../parts/series-entry.js";

/** @type {import("../lib/router.js").View} */
export async function seriesView({ params, signal }) {
  const q = params.get("q")?.trim() ?? "";
  const query = { ...picked(params, ["cursor"]), q, limit: PAGE_SIZE };
  const { series, next } = await get("series", query, signal);
  const content = el(
    "div",
    { class: "column" },
    el("h1", {}, say("series.heading")),
    el(
      "div",
      { class: "toolbar" },
      fieldForm(params, { name: "q", label: say("series.field"), button: say("series.find") }),
    ),
    series.length > 0 ? el("ul", { class: "entries" }, series.map(seriesEntry)) : nothingFound(q),
    numberedPager(params, next),
  );
  const counted = say("count.series", { count: series.length });
  return {
    title: q
      ? say("text.labelled", { label: say("series.heading"), value: q })
      : say("series.heading"),
    section: "series",
    summary: next ? say("count.onPage", { counted }) : counted,
    content,
  };
}

/** @param {string} q */
function nothingFound(q) {
  if (!q) return notice(say("series.none"), []);
  return notice(say("series.nothing"), [
    [searchAddress({ q }), say("series.searchTitles")],
    [seriesAddress({}), say("series.listAll")],
  ]);
}
