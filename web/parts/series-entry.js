/** A series as an entry in a list. */
import { volumesAddress } from "../lib/addresses.js";
import { el, isolated, joined } from "../lib/dom.js";
import { phrase, say } from "../lib/messages.js";
import { titleText } from "./title.js";

/** @import { Series } from "../lib/types.js" */

const NAMES_SHOWN = 4;

/** @param {Series} series */
export function seriesEntry(series) {
  const link = el("a", { href: volumesAddress(series.id) }, titleText(series.name, null));
  return el("li", {}, el("h2", {}, link), seriesFacts(series));
}

/** @param {Series} series */
export function seriesFacts({ count, issn, other_names: otherNames }) {
  const names = joined(otherNames.slice(0, NAMES_SHOWN).map(isolated));
  const unlisted = otherNames.length - NAMES_SHOWN;
  return [
    el(
      "p",
      { class: "facts" },
      joined([say("count.volumes", { count }), issn && isolated(`ISSN ${issn}`)]),
    ),
    names &&
      el(
        "p",
        { class: "facts" },
        phrase("series.alsoCalled", { names }),
        unlisted > 0 && [" ", say("count.andMore", { count: unlisted })],
      ),
  ];
}
