/** Every title of a record, with its kind and provenance. */
import { el, isolated, joined } from "../lib/dom.js";
import { labelled, say } from "../lib/messages.js";
import { capitalized, kindName, languageName, period } from "../lib/words.js";
import { linkOrText, row } from "./record-sections.js";
import { likelyLanguage, titleText } from "./title.js";

/** @import { CatalogRecord, Title } from "../lib/types.js" */

/**
 * A row for each title; a romanization and its original script share one.
 *
 * @param {CatalogRecord} record
 */
export function titleRows(record) {
  const { titles } = record;
  const waiting = new Set(titles);
  const rows = [];
  for (const title of waiting) {
    const pair = titles.find((other) => waiting.has(other) && other.text === title.paired_with);
    const forms = pair && pair !== title ? [title, pair] : [title];
    for (const form of forms) waiting.delete(form);
    const shown = forms.map((form) => titleForm(form, record));
    rows.push(row(titleName(title), el("div", { class: "forms" }, shown)));
  }
  return rows;
}

/** @param {Title} title */
function titleName({ preferred, kind, label }) {
  const name = kind === "main" && preferred ? say("record.preferred") : kindName(kind);
  const saysMore = label && !name.toLowerCase().includes(label.toLowerCase());
  return [name, saysMore && el("small", {}, " ", isolated(label))];
}

/**
 * @param {Title} title
 * @param {CatalogRecord} record
 */
function titleForm(title, record) {
  const language = title.language ?? likelyLanguage(title.text, record, title.kind);
  const inUse = period(title.from, title.until);
  const facts = joined([
    title.status && el("strong", {}, capitalized(title.status)),
    title.language && languageName(title.language),
    inUse && say("record.inUse", { period: inUse }),
  ]);
  return el(
    "div",
    {},
    el("p", {}, titleText(title.text, language, { filing: title.filing })),
    facts && el("p", { class: "facts" }, facts),
    title.origins.length > 0 &&
      el(
        "p",
        { class: "facts" },
        labelled(
          say("record.origin"),
          joined(title.origins.map(linkOrText), say("text.semicolon")),
        ),
      ),
    title.sources.map((source) =>
      el("p", { class: "facts" }, labelled(say("record.source"), linkOrText(source))),
    ),
    title.notes.map((note) =>
      el("p", { class: "facts" }, labelled(say("record.note"), isolated(note))),
    ),
  );
}
