/** Sets a title in type: its language and direction, its parts, and the words that matched. */
import { el } from "../lib/dom.js";

/** @import { Highlight, Optional } from "../lib/types.js" */

/** The longest non-filing start that fits in the title list's margin: "The ", "Eine ". */
const HANGING_LENGTH = 5;

/** With a surname and a date, this fills two lines of a phone. */
const SHORT_LENGTH = 50;

/**
 * @param {string} text
 * @param {Optional} language unknown is marked as such, so that it does not pass for the page's
 * @param {object} [options]
 * @param {Highlight[]} [options.highlights]
 * @param {string} [options.filing] the filing form, to grey what stands in front of it
 */
export function titleText(text, language, { highlights = [], filing = text } = {}) {
  const filingStart = text.endsWith(filing) ? text.length - filing.length : 0;
  const colon = text.indexOf(" : ", filingStart);
  const mainEnd = colon < 0 ? text.length : colon;
  const nonSortClass = filingStart <= HANGING_LENGTH ? "non-sort hanging" : "non-sort";
  return el(
    "bdi",
    { class: "title", lang: language ?? "", dir: "auto" },
    filingStart > 0 &&
      el("span", { class: nonSortClass }, marked(text, 0, filingStart, highlights)),
    marked(text, filingStart, mainEnd, highlights),
    colon >= 0 && el("span", { class: "subtitle" }, marked(text, colon, text.length, highlights)),
  );
}

/**
 * A title that is too long for a reference, less its subtitle and then cut after a word.
 *
 * @param {string} text
 */
export function shortTitle(text, length = SHORT_LENGTH) {
  if (text.length <= length) return text;
  const [main = ""] = text.split(" : ");
  if (main.length <= length) return `${main}\u00a0…`;
  // By code point, and with its accents, so that no letter is cut in two.
  const start = main.match(new RegExp(`^(\\P{M}\\p{M}*){0,${length}}`, "u"))?.[0] ?? "";
  if (start === text) return text;
  const lastSpace = start.lastIndexOf(" ");
  return `${(lastSpace > length / 2 ? start.slice(0, lastSpace) : start).replace(/[,;:.]$/, "")}\u00a0…`;
}

/**
 * The language of an untagged title: the record's, if it has just one. Other kinds than the main
 * title are too often translations to guess at.
 *
 * @param {string} text
 * @param {{ languages: string[] }} record
 */
export function likelyLanguage(text, { languages }, kind = "main") {
  const [language] = languages;
  if (!language || languages.length > 1 || kind !== "main") return null;
  const romanized = !/(?!\p{Script=Latin})[\p{Lu}\p{Ll}\p{Lo}]/u.test(text);
  try {
    const usualScript = new Intl.Locale(language).maximize().script;
    return romanized && usualScript !== "Latn"
      ? `${new Intl.Locale(language, { script: "Latn" })}`
      : language;
  } catch {
    return null;
  }
}

/**
 * A stretch of a text, with its share of the highlights.
 *
 * @param {string} text
 * @param {number} from
 * @param {number} to
 * @param {Highlight[]} highlights
 */
function marked(text, from, to, highlights) {
  const pieces = [];
  let done = from;
  for (const highlight of [...highlights].sort((a, b) => a.start - b.start)) {
    const start = Math.max(highlight.start, done);
    const end = Math.min(highlight.end, to);
    if (start >= end) continue;
    pieces.push(text.slice(done, start), el("mark", {}, text.slice(start, end)));
    done = end;
  }
  return [...pieces, text.slice(done, to)];
}
