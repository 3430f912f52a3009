/** A record as an entry in a list. */
import { catalogAddress, recordAddress, volumesAddress } from "../lib/addresses.js";
import { el, fragment, isolated, joined } from "../lib/dom.js";
import { labelled, phrase, say } from "../lib/messages.js";
import { dateText, formatNames, kindWords, languageNames, typeName } from "../lib/words.js";
import { likelyLanguage, titleText } from "./title.js";

/** @import { Hit, Link, MatchedTitle, Optional, SeriesEntry, Site } from "../lib/types.js" */

/**
 * @param {Hit} hit
 * @param {Site} site
 * @param {object} [options]
 * @param {"h2" | "h3"} [options.level]
 * @param {boolean} [options.filed] in a list by title, where the non-filing start is greyed
 * @param {boolean} [options.context] false where the list itself is the series or the set
 */
export function hitEntry(hit, site, { level = "h2", filed = false, context = true } = {}) {
  const { matched } = hit;
  const matchedTitle = matched?.text === hit.title;
  const title = titleText(hit.title, hit.language ?? likelyLanguage(hit.title, hit), {
    highlights: matchedTitle ? matched.highlights : [],
    filing: filed ? hit.filing : undefined,
  });
  const inCatalog = catalogAddress(site.record_link, hit.id);
  const facts = joined([byline(hit), isolated(hit.edition), isolated(hit.publisher)]);
  const kind = joined([
    !isPublication(hit) && typeName(hit.type),
    formatNames(hit.formats),
    languageNames(hit.languages),
    inCatalog && el("a", { href: inCatalog }, say("hit.inCatalog")),
  ]);
  return el(
    "div",
    { class: "hit" },
    el(level, {}, el("a", { href: recordAddress(hit.id) }, title)),
    matched && !matchedTitle && matchedLine(matched, hit),
    facts && el("p", { class: "facts" }, facts),
    kind && el("p", { class: "facts" }, kind),
    context && contextLines(hit),
    hit.explanation?.map((line) => el("p", { class: "explanation", lang: "en", dir: "ltr" }, line)),
  );
}

/**
 * For these a format says more than the type does.
 *
 * @param {Hit} hit
 */
function isPublication({ type, formats }) {
  return type === "work" || (formats.length > 0 && (type === "instance" || type === "text"));
}

/**
 * Creators and date; null if there are none.
 *
 * @param {{ creators: string[], date: Optional }} record
 * @param {number} [shown] how many creators to name
 */
export function byline({ creators, date }, shown = 3) {
  const names = joined(creators.slice(0, shown).map(isolated), say("text.semicolon"));
  return joined([
    names &&
      el(
        "span",
        { class: "creators" },
        creators.length > shown ? phrase("hit.andOthers", { names }) : names,
      ),
    isolated(dateText(date)),
  ]);
}

/**
 * What to ask for a series by. An ISSN or an authorized name tells one "Bulletin" from another.
 *
 * @param {SeriesEntry} entry
 */
export const seriesKey = (entry) => entry.issn ?? entry.authorized_name ?? entry.name;

/**
 * A series statement that leads to the volumes.
 *
 * @param {SeriesEntry} entry
 */
export function seriesLink(entry) {
  const href = volumesAddress(seriesKey(entry));
  return fragment(
    el("a", { href }, isolated(entry.name)),
    entry.number && [" ; ", isolated(entry.number), entry.uncertain && ` ${say("hit.uncertain")}`],
  );
}

/** @param {Pick<Link, "id" | "title">} link */
export function recordLink({ id, title }) {
  return el("a", { href: recordAddress(id) }, title ? titleText(title, null) : id);
}

/** @param {Hit} hit */
function contextLines(hit) {
  // One series often comes in several statements; the record's own page has them all.
  const series = hit.series.filter(
    (entry, i, all) => all.findIndex(({ name }) => name === entry.name) === i,
  );
  return [
    hit.part_of &&
      el("p", { class: "facts" }, phrase("hit.partOf", { whole: recordLink(hit.part_of) })),
    series.length > 0 &&
      el("p", { class: "facts" }, labelled(say("filter.series"), joined(series.map(seriesLink)))),
  ];
}

/**
 * @param {MatchedTitle} matched
 * @param {Hit} hit
 */
function matchedLine({ text, language, kind, status, highlights }, hit) {
  const name = kind === "main" ? say("hit.otherForm") : kindWords(kind);
  return el(
    "p",
    { class: "matched" },
    labelled(
      say("hit.matched", { kind: status ? `${name} (${status})` : name }),
      titleText(text, language ?? likelyLanguage(text, hit, kind), { highlights }),
    ),
  );
}
