/** The reader's words for the API's codes. */
import { locale, nameOf, say } from "./messages.js";

/** @import { Optional } from "./types.js" */

const EDTF_DATE = /^([\dX]{4}(-\d\d){0,2}[~?]?|\.\.)$/;

/** @param {string} text */
export const capitalized = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/**
 * As it stands within a sentence.
 *
 * @param {string} kind
 */
export const kindWords = (kind) => nameOf("kind", kind) ?? kind;

/** @param {string} kind */
export const kindName = (kind) => capitalized(kindWords(kind));

/** @param {string} type */
export const typeName = (type) => nameOf("type", type) ?? capitalized(type);

/** @param {string} format */
export const formatName = (format) => nameOf("format", format) ?? capitalized(format);

/** @param {string[]} formats */
export const formatNames = (formats) => formats.map(formatName).join(say("text.comma"));

/** @param {string} model */
export const modelName = (model) => nameOf("model", model) ?? capitalized(model);

/**
 * The script is left out: it can be seen, and "Hebrew (Hebrew)" helps nobody.
 *
 * @param {string} tag
 */
export const languageName = (tag) =>
  capitalized(displayName("language", tag.replace(/-[A-Z][a-z]{3}\b/, "")));

/** @param {string[]} tags */
export const languageNames = (tags) => tags.map(languageName).join(say("text.comma"));

/** @param {string} code ISO 15924 */
export const scriptName = (code) =>
  nameOf("script", code) ?? capitalized(displayName("script", code));

/**
 * A span of time that may be open at either end; null if nothing is known.
 *
 * @param {Optional} from
 * @param {Optional} until
 */
export function period(from, until) {
  const [start, end] = [dateText(from), dateText(until)];
  if (start && end) return start === end ? start : say("date.span", { from: start, until: end });
  if (start) return say("date.from", { from: start });
  return end ? say("date.until", { until: end }) : null;
}

/**
 * A date in the Extended Date/Time Format as a reader would write it: "1775~/1800" is
 * "c. 1775–1800". Any other text is left as it is.
 *
 * @param {Optional} date
 */
export function dateText(date) {
  const ends = date?.split("/") ?? [];
  if (!date || ends.length > 2 || !ends.every((end) => EDTF_DATE.test(end))) return date;
  return ends.map(pointInTime).join(date.includes("-") ? " – " : "–");
}

/** @param {string} date */
function pointInTime(date) {
  if (date === "..") return "";
  if (date.endsWith("~")) return say("date.circa", { date: date.slice(0, -1) });
  const day = new Date(date);
  // Dates roll over: February 30 must not be shown as March 2.
  return date.length === 10 && day.toJSON()?.startsWith(date)
    ? day.toLocaleDateString(locale, { dateStyle: "medium", timeZone: "UTC" })
    : date;
}

/**
 * @param {"language" | "script"} type
 * @param {string} code
 */
export function displayName(type, code, inLanguage = locale) {
  try {
    return (
      new Intl.DisplayNames(inLanguage, { type, languageDisplay: "standard" }).of(code) ?? code
    );
  } catch {
    // An ill-formed code is better shown than lost.
    return code;
  }
}
