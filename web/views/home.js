/** The front page. */
import { browseAddress, searchAddress, seriesAddress } from "../lib/addresses.js";
import { get } from "../lib/api.js";
import { el } from "../lib/dom.js";
import { phrase, say } from "../lib/messages.js";
import { letterBar } from "../parts/letters.js";

/** @type {import("../lib/router.js").View} */
export async function homeView({ signal }) {
  const [{ records, titles }, alphabet] = await Promise.all([
    get("status", {}, signal),
    get("alphabet", {}, signal),
  ]);
  const everything = el("a", { href: searchAddress({}) }, say("count.records", { count: records }));
  const content = el(
    "div",
    { class: "home" },
    el("h1", {}, say("home.heading")),
    el(
      "p",
      { class: "lead" },
      records > 0
        ? phrase("home.lead", {
            titles: say("count.titles", { count: titles }),
            records: everything,
          })
        : say("home.empty"),
    ),
    document.createElement("titledex-search"),
    el("h2", {}, say("home.browse")),
    letterBar(alphabet, (from) => browseAddress({ from })),
    el("h2", {}, say("home.series")),
    el(
      "p",
      {},
      phrase("home.seriesLead", {
        link: el("a", { href: seriesAddress({}) }, say("home.findSeries")),
      }),
    ),
  );
  return { title: "", section: "search", hasSearchBox: true, content };
}
