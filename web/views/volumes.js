/** The volumes of a series, in the order of their numbers. */
import { changed, picked, searchAddress, seriesAddress } from "../lib/addresses.js";
import { get } from "../lib/api.js";
import { el, isolated, joined } from "../lib/dom.js";
import { say } from "../lib/messages.js";
import { fieldForm } from "../parts/controls.js";
import { hitEntry } from "../parts/hit.js";
import { notice } from "../parts/notice.js";
import { PAGE_SIZE, numberedPager } from "../parts/pager.js";
import { seriesEntry, seriesFacts } from "../parts/series-entry.js";
import { titleText } from "../parts/title.js";

/** @import { Page, View } from "../lib/router.js" */
/** @import { NumberRun, Series, Site, Volume } from "../lib/types.js" */

/** @type {View} */
export async function volumesView({ params, signal, site }) {
  const query = { ...picked(params, ["series", "from", "cursor"]), limit: PAGE_SIZE };
  const { series: named, hits, next, runs } = await get("volumes", query, signal);
  const [series] = named;
  if (!series || named.length > 1) return whichSeries(params.get("series") ?? "", named);

  /** @type {[string, string]} */
  const toStart = [changed(params, { from: null }), say("volumes.toStart")];
  const within = searchAddress({ series: series.id, label: series.name });
  const content = el(
    "div",
    { class: "column" },
    el("p", { class: "rubric" }, say("filter.series")),
    el("h1", {}, titleText(series.name, null)),
    seriesFacts(series),
    runs.filter(({ first, last }) => first < last).map(runLine),
    el(
      "div",
      { class: "toolbar" },
      fieldForm(params, { name: "from", label: say("volumes.jump"), button: say("browse.go") }),
      el(
        "p",
        { class: "choices" },
        params.get("from") && hits.length > 0 && el("a", { href: toStart[0] }, toStart[1]),
        el("a", { href: within }, say("volumes.search")),
      ),
    ),
    hits.length > 0
      ? el(
          "ul",
          { class: "entries volumes" },
          hits.map((volume) => volumeRows(volume, site)),
        )
      : notice(say("volumes.nothing"), [toStart]),
    numberedPager(params, next),
  );
  const summary = say("count.onPage", { counted: say("count.volumes", { count: hits.length }) });
  return { title: series.name, section: "series", summary, content };
}

/**
 * "Numbers 1 to 48 · 3 missing". The numbers may be years, so they get no separators.
 *
 * @param {NumberRun} numbers
 */
function runLine({ run, first, last, missing }) {
  const span = say(run > 1 ? "volumes.laterRun" : "volumes.numbers", {
    count: run,
    first: `${first}`,
    last: `${last}`,
  });
  const gaps =
    missing > 0
      ? el("strong", {}, say("volumes.missing", { count: missing }))
      : say("volumes.complete");
  return el("p", { class: "facts run" }, joined([span, gaps]));
}

/**
 * @param {Volume} volume
 * @param {Site} site
 */
function volumeRows(volume, site) {
  const { number, uncertain, gap_before: gap } = volume;
  return [
    gap &&
      el(
        "li",
        { class: "gap" },
        el("span", { class: "number" }, isolated(gap)),
        el("span", {}, say("volumes.notHeld")),
      ),
    el(
      "li",
      {},
      el(
        "span",
        { class: "number" },
        isolated(number) ?? el("small", {}, say("volumes.unnumbered")),
        uncertain && el("small", {}, " ", say("volumes.uncertain")),
      ),
      hitEntry(volume, site, { context: false }),
    ),
  ];
}

/**
 * For a name that means several series, or none.
 *
 * @param {string} name
 * @param {Series[]} namesakes
 * @returns {Page}
 */
function whichSeries(name, namesakes) {
  const title = namesakes.length > 0 ? say("volumes.namesakes") : say("volumes.unknown");
  const body =
    namesakes.length > 0
      ? el("ul", { class: "entries" }, namesakes.map(seriesEntry))
      : notice(say("volumes.notExactly"), [[seriesAddress({ q: name }), say("volumes.similar")]]);
  return {
    title,
    section: "series",
    content: el("div", { class: "column" }, el("h1", {}, title), body),
  };
}
