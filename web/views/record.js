/** One record, with all its titles and the records around it. */
import {
  browseAddress,
  catalogAddress,
  idsMeant,
  searchAddress,
  webAddress,
} from "../lib/addresses.js";
import { findRecord, get } from "../lib/api.js";
import { el, isolated, joined } from "../lib/dom.js";
import { phrase, say } from "../lib/messages.js";
import { dateText, formatNames, languageNames, typeName } from "../lib/words.js";
import { editionList, findEditions } from "../parts/editions.js";
import { hitEntry, recordLink, seriesKey } from "../parts/hit.js";
import { notice } from "../parts/notice.js";
import { recordSections, section } from "../parts/record-sections.js";
import { likelyLanguage, titleText } from "../parts/title.js";
import { titleRows } from "../parts/title-rows.js";

/** @import { Page, View } from "../lib/router.js" */
/** @import { CatalogRecord, Link, SearchResult, Site, Volume } from "../lib/types.js" */

const MAX_ANCESTORS = 8;
const MAX_SERIES = 8;
const LISTED = 10;

/** @type {View} */
export async function recordView({ params, signal, site }) {
  const ids = idsMeant(params);
  let record = null;
  for (const id of ids) record ??= await findRecord(id, signal);
  if (!record) return missingRecord(ids[0] ?? "");

  const list = { sort: "title", limit: LISTED };
  const [ancestors, editions, neighbours, parts, shown] = await Promise.all([
    ancestorsOf(record, signal),
    findEditions(record.id, signal),
    neighboursOf(record, signal),
    get("search", { ...list, part_of: record.id }, signal),
    record.type === "exhibition" ? get("search", { ...list, exhibition: record.id }, signal) : null,
  ]);
  const listed = new Set([...ancestors, ...parts.hits].map((other) => other.id));
  const label = record.title;
  const content = el(
    "article",
    { class: "column record" },
    ancestors.length > 0 &&
      el(
        "nav",
        { class: "ancestors", "aria-label": say("filter.part_of") },
        el(
          "ol",
          {},
          ancestors.map((link) => el("li", {}, recordLink(link))),
        ),
      ),
    recordHead(record, site),
    editions.total > 1 &&
      el(
        "section",
        {},
        el("h2", {}, say("editions.heading")),
        editionList(record, record.id, editions),
      ),
    section(say("record.titles"), titleRows(record)),
    hitSection(say("record.parts"), parts, searchAddress({ part_of: record.id, label }), site),
    shown &&
      hitSection(
        say("record.shownHere"),
        shown,
        searchAddress({ exhibition: record.id, label }),
        site,
      ),
    recordSections(record, listed, neighbours),
  );
  return { title: record.title, content };
}

/**
 * @param {CatalogRecord} record
 * @param {Site} site
 */
function recordHead(record, site) {
  const paired = record.titles[0]?.paired_with;
  const pairedLanguage = record.titles.find(({ text }) => text === paired)?.language;
  const inCatalog = catalogAddress(site.record_link, record.id);
  const creators = record.creators.map((name) =>
    el("a", { href: searchAddress({ q: name }) }, isolated(name)),
  );
  const facts = joined([
    isolated(dateText(record.date)),
    isolated(record.edition),
    isolated(record.publisher),
    joined(record.places.map(isolated), say("text.semicolon")),
    formatNames(record.formats),
    languageNames(record.languages),
  ]);
  return el(
    "header",
    {},
    el("p", { class: "rubric" }, typeName(record.type)),
    el("h1", {}, titleText(record.title, record.language ?? likelyLanguage(record.title, record))),
    paired &&
      el(
        "p",
        { class: "paired" },
        titleText(paired, pairedLanguage ?? likelyLanguage(paired, record)),
      ),
    creators.length > 0 && el("p", {}, joined(creators, say("text.semicolon"))),
    facts && el("p", { class: "facts" }, facts),
    el(
      "p",
      { class: "actions" },
      inCatalog && el("a", { class: "button primary", href: inCatalog }, say("hit.inCatalog")),
      el(
        "a",
        { class: "button", href: browseAddress({ from: record.filing, near: true }) },
        say("record.nearby"),
      ),
    ),
  );
}

/**
 * The record between the volumes before and after it, in each of its numbered series.
 *
 * @param {CatalogRecord} record
 * @param {AbortSignal} signal
 * @returns {Promise<Map<string, Volume[]>>}
 */
async function neighboursOf(record, signal) {
  const numbered = new Set(record.series.filter(({ number }) => number).map(seriesKey));
  const asked = [...numbered].slice(0, MAX_SERIES).map(async (series) => {
    // The record is worth showing without them.
    const page = await get("volumes", { series, around: record.id }, signal).catch(() => null);
    return /** @type {const} */ ([series, page?.hits ?? []]);
  });
  return new Map(await Promise.all(asked));
}

/**
 * The sets that a record stands in, the outermost first.
 *
 * @param {CatalogRecord} record
 * @param {AbortSignal} signal
 */
async function ancestorsOf(record, signal) {
  /** @type {Link[]} */
  const ancestors = [];
  const seen = new Set([record.id]);
  let link = record.part_of;
  while (link && !seen.has(link.id) && ancestors.length < MAX_ANCESTORS) {
    seen.add(link.id);
    const parent = await findRecord(link.id, signal);
    ancestors.unshift({ ...link, title: parent?.title ?? link.title });
    link = parent?.part_of;
  }
  return ancestors;
}

/**
 * @param {string} name
 * @param {SearchResult} result
 * @param {string} href lists them all
 * @param {Site} site
 */
function hitSection(name, { hits, total, total_exact: exact }, href, site) {
  if (hits.length === 0) return null;
  const items = hits.map((hit) =>
    el("li", {}, hitEntry(hit, site, { level: "h3", context: false })),
  );
  const all =
    total > hits.length && exact
      ? say("count.seeAll", { count: total })
      : say("record.searchThese");
  return el(
    "section",
    {},
    el("h2", {}, name),
    el("ul", { class: "entries" }, items),
    total > 1 && el("p", { class: "actions" }, el("a", { href }, all)),
  );
}

/**
 * @param {string} id
 * @returns {Page}
 */
function missingRecord(id) {
  const title = say("record.unknown");
  const elsewhere = webAddress(id);
  /** @type {[string, string | Node][]} */
  const ways = [["./", say("box.label")]];
  if (elsewhere)
    ways.push([elsewhere, phrase("record.elsewhere", { address: isolated(elsewhere) })]);
  const message = say("record.notHeld");
  return {
    title,
    content: el("div", { class: "column" }, el("h1", {}, title), notice(message, ways)),
  };
}
