/** What a record says besides its titles. */
import { searchAddress, webAddress } from "../lib/addresses.js";
import { el, isolated, joined } from "../lib/dom.js";
import { labelled, nameOf, phrase, say } from "../lib/messages.js";
import { capitalized, modelName, period } from "../lib/words.js";
import { recordLink, seriesKey, seriesLink } from "./hit.js";
import { shortTitle } from "./title.js";

/** @import { Child, Leaf } from "../lib/dom.js" */
/** @import { CatalogRecord, Description, SeriesEntry, Showing, Volume } from "../lib/types.js" */

/**
 * @param {CatalogRecord} record
 * @param {Set<string>} listed the records that the page links to already
 * @param {Map<string, Volume[]>} neighbours by series: the record, and the volumes beside it
 */
export function recordSections(record, listed, neighbours) {
  const links = record.links
    .filter(({ rel, id }) => !(rel.startsWith("part") && listed.has(id)))
    .map((link) => row(nameOf("link", link.rel) ?? capitalized(link.rel), recordLink(link)));
  const identifiers = record.identifiers.map(({ type, value, provider, source }) =>
    row(
      identifierName(type),
      linkOrText(value),
      facts(
        provider && linkOrText(provider),
        source && labelled(say("record.source"), linkOrText(source)),
      ),
    ),
  );
  const series = record.series.map((entry, i, all) => {
    const key = seriesKey(entry);
    const again = all.slice(0, i).some((earlier) => seriesKey(earlier) === key);
    return seriesRow(entry, again ? [] : neighbourLines(record, neighbours.get(key) ?? []));
  });
  return [
    section(say("series.heading"), series),
    section(say("record.exhibitions"), record.exhibitions.map(showingRow)),
    section(say("record.related"), links),
    section(say("record.descriptions"), record.descriptions.map(descriptionRow)),
    section(say("record.identifiers"), [
      ...identifiers,
      row(say("record.record"), linkOrText(record.id), facts(modelName(record.model))),
    ]),
  ];
}

/**
 * Null when there are no rows.
 *
 * @param {string} name
 * @param {HTMLElement[]} rows
 */
export function section(name, rows) {
  return rows.length > 0 ? el("section", {}, el("h2", {}, name), el("dl", {}, rows)) : null;
}

/**
 * @param {Child} term
 * @param {Child[]} details
 */
export function row(term, ...details) {
  return el("div", {}, el("dt", {}, term), el("dd", {}, ...details));
}

/**
 * A link if the text is an http or https URL.
 *
 * @param {string} text
 */
export function linkOrText(text) {
  const href = webAddress(text);
  return href ? el("a", { href, rel: "noreferrer", dir: "ltr" }, text) : isolated(text);
}

/** @param {Leaf[]} items */
function facts(...items) {
  const line = joined(items);
  return line && el("p", { class: "facts" }, line);
}

/** @param {string | null | undefined} type */
function identifierName(type) {
  if (!type) return say("record.number");
  return /^(is[a-z]{2}(-?l)?|lccn|doi|ean|upc|urn|oclc)$/i.test(type)
    ? type.toUpperCase()
    : capitalized(type);
}

/**
 * @param {CatalogRecord} record
 * @param {Volume[]} volumes
 */
function neighbourLines(record, volumes) {
  const place = volumes.findIndex(({ id }) => id === record.id);
  return volumes.flatMap((volume, i) => {
    if (i === place) return [];
    const link = joined([
      isolated(volume.number),
      recordLink({ id: volume.id, title: shortTitle(volume.title) }),
    ]);
    const label = say(i < place ? "record.volumeBefore" : "record.volumeAfter");
    return [el("p", { class: "facts neighbour" }, labelled(label, link))];
  });
}

/**
 * @param {SeriesEntry} entry
 * @param {HTMLElement[]} neighbours
 */
function seriesRow(entry, neighbours) {
  const names = new Set([entry.authorized_name, ...entry.other_names]);
  names.delete(entry.name);
  const others = joined([...names].map(isolated));
  return row(
    say("record.inSeries"),
    seriesLink(entry),
    facts(
      isolated(entry.responsibility),
      entry.issn && isolated(`ISSN ${entry.issn}`),
      isolated(entry.note),
    ),
    others && facts(phrase("series.alsoCalled", { names: others })),
    neighbours,
  );
}

/** @param {Showing} showing */
function showingRow(showing) {
  const href = searchAddress({ exhibition: showing.id, label: showing.title });
  return row(
    say("filter.exhibition"),
    recordLink(showing),
    facts(
      showing.number && phrase("record.numberShown", { number: isolated(showing.number) }),
      period(showing.start, showing.end),
      ...[showing.arrangement, ...showing.places, ...showing.activities].map(isolated),
      el("a", { href }, say("record.allShown")),
    ),
  );
}

/** @param {Description} description */
function descriptionRow({ text, type, author, from, until }) {
  return row(
    type ? capitalized(type) : say("record.description"),
    el("p", { dir: "auto" }, text),
    facts(isolated(author), period(from, until)),
  );
}
