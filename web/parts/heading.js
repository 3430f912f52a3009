/** One line of the title list. */
import { recordAddress, searchAddress } from "../lib/addresses.js";
import { el, joined } from "../lib/dom.js";
import { say } from "../lib/messages.js";
import { byline } from "./hit.js";
import { shortTitle, titleText } from "./title.js";

/** @import { Query } from "../lib/addresses.js" */
/** @import { FiledRecord, Heading } from "../lib/types.js" */

const NAME_LENGTH = 24;

/** @param {FiledRecord} record */
const editionCount = (record) => record.editions?.count ?? 1;

/**
 * @param {Heading} entry
 * @param {Query} search finds every record under the heading
 * @param {boolean} sought whether to mark it as the one that the reader came for
 */
export function headingEntry(entry, search, sought) {
  const { count, records } = entry;
  const unlisted = records.reduce((left, record) => left - editionCount(record), count);
  const only = records.length === 1 && unlisted === 0 ? records[0] : undefined;
  /** @param {FiledRecord} record */
  const addressOf = (record) =>
    editionCount(record) > 1
      ? searchAddress({ work: record.editions?.work, label: record.title })
      : recordAddress(record.id);
  const all = searchAddress(search);
  const title = titleText(entry.title, entry.language, { filing: entry.filing });
  return el(
    "li",
    { "aria-current": sought && "true" },
    el(
      "h2",
      {},
      el("a", { href: only ? addressOf(only) : all }, title),
      !only && [" ", el("span", { class: "count" }, say("count.records", { count }))],
    ),
    records.map((record) => recordLine(record, addressOf(record), Boolean(only))),
    unlisted > 0 &&
      el(
        "p",
        { class: "facts alone" },
        el("a", { href: all }, say("count.andMore", { count: unlisted })),
      ),
  );
}

/**
 * A record, or all the editions of its work.
 *
 * @param {FiledRecord} record
 * @param {string} href
 * @param {boolean} only whether the heading itself leads there
 */
function recordLine(record, href, only) {
  const title = titleText(shortTitle(record.title), record.language);
  if (!record.preferred) {
    // A surname and a date tell one reference from the next; the record's page has the rest.
    const surnames = record.creators
      .slice(0, 1)
      .map((name) => shortTitle(name.split(",")[0] ?? "", NAME_LENGTH));
    const reference = [el("i", {}, say("browse.see")), " ", el("a", { href }, title)];
    const brief = creatorAndDate(record, surnames);
    return el("p", { class: "facts see" }, reference, brief && [" · ", brief]);
  }
  const facts = creatorAndDate(record, record.creators);
  if (only) return facts && el("p", { class: "facts" }, facts);
  return el("p", { class: "facts alone" }, el("a", { href }, facts ?? title));
}

/**
 * Several editions have their number in place of a date.
 *
 * @param {FiledRecord} record
 * @param {string[]} creators
 */
function creatorAndDate(record, creators) {
  const count = editionCount(record);
  const date = count > 1 ? null : record.date;
  return joined([byline({ creators, date }, 1), count > 1 && say("count.editions", { count })]);
}
