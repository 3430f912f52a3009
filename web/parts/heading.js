/** One line of the title list. */
import { recordAddress } from "../lib/addresses.js";
import { el } from "../lib/dom.js";
import { say } from "../lib/messages.js";
import { byline } from "./hit.js";
import { shortTitle, titleText } from "./title.js";

/** @import { FiledRecord, Heading } from "../lib/types.js" */

const NAME_LENGTH = 24;

/**
 * @param {Heading} entry
 * @param {string} allAddress lists every record under the heading
 * @param {boolean} sought whether to mark it as the one that the reader came for
 */
export function headingEntry(entry, allAddress, sought) {
  const { count, records } = entry;
  const only = count === 1 ? records[0] : undefined;
  const title = titleText(entry.title, entry.language, { filing: entry.filing });
  const unlisted = count - records.length;
  return el(
    "li",
    { "aria-current": sought && "true" },
    el(
      "h2",
      {},
      el("a", { href: only ? recordAddress(only.id) : allAddress }, title),
      count > 1 && [" ", el("span", { class: "count" }, say("count.records", { count }))],
    ),
    records.map((record) => recordLine(record, Boolean(only))),
    unlisted > 0 &&
      el(
        "p",
        { class: "facts alone" },
        el("a", { href: allAddress }, say("count.andMore", { count: unlisted })),
      ),
  );
}

/**
 * @param {FiledRecord} record
 * @param {boolean} only whether the heading itself leads to the record
 */
function recordLine(record, only) {
  const href = recordAddress(record.id);
  const title = titleText(shortTitle(record.title), record.language);
  const facts = byline(record, 1);
  if (!record.preferred) {
    const reference = [el("i", {}, say("browse.see")), " ", el("a", { href }, title)];
    // A surname and a date tell one reference from the next; the record's page has the rest.
    const creators = record.creators
      .slice(0, 1)
      .map((name) => shortTitle(name.split(",")[0] ?? "", NAME_LENGTH));
    const brief = byline({ creators, date: record.date });
    return el("p", { class: "facts see" }, reference, brief && [" · ", brief]);
  }
  if (only) return facts && el("p", { class: "facts" }, facts);
  return el("p", { class: "facts alone" }, el("a", { href }, facts ?? title));
}
