/** The pages' words, from the file of messages/ that suits the reader. */
import { ROOT } from "./addresses.js";
import { fragment } from "./dom.js";

/**
 * @typedef {keyof typeof import("../messages/en.json")} Key
 * @typedef {string | Record<string, string>} Message a text, or one for each plural category
 *
 * @typedef {object} Translation
 * @property {string} language
 * @property {"ltr" | "rtl"} direction
 * @property {string[]} languages all that the catalog offers
 * @property {Record<string, Message>} messages
 */

const CHOICE = "titledex-language";

/** @type {Translation} */
export let translation = { language: "en", direction: "ltr", languages: [], messages: {} };

/** For Intl: the language, with the reader's own region if they have one for it. */
export let locale = "en";

let plurals = new Intl.PluralRules(locale);

const wanted = [firstChoice(), ...navigator.languages].filter(Boolean);

/** Settles when the words have come. Until then every message is empty. */
export const messagesLoaded = import(
  new URL(`messages.js?lang=${encodeURIComponent(wanted.join())}`, ROOT).href
).then((module) => {
  translation = module.default;
  const { language } = translation;
  locale = navigator.languages.find((tag) => tag.startsWith(`${language}-`)) ?? language;
  plurals = new Intl.PluralRules(locale);
});

/** On the catalog's pages, what the reader last switched to; on another site, that site's own. */
function firstChoice() {
  if (location.href.replace(/(index\.html)?([?#].*)?$/, "") !== ROOT.href)
    return document.documentElement.lang;
  const asked = new URLSearchParams(location.search).get("lang");
  try {
    if (asked) localStorage.setItem(CHOICE, asked);
    return localStorage.getItem(CHOICE);
  } catch {
    // Where storage is forbidden, the choice lasts for this visit.
    return asked;
  }
}

/** @param {number} number */
export const figure = (number) => number.toLocaleString(locale);

/**
 * A message, with its `{names}` filled in. The value `count` picks the plural form.
 *
 * @param {Key} key
 * @param {Record<string, string | number>} [values]
 */
export const say = (key, values) => pieces(key, values).join("");

/**
 * The same, where a value is an element.
 *
 * @param {Key} key
 * @param {Record<string, import("./dom.js").Leaf>} values
 */
export const phrase = (key, values) => fragment(pieces(key, values));

/**
 * The message for one of the API's codes, if there is one: a library may have codes of its own.
 *
 * @param {string} family such as "format"
 * @param {string} code
 */
export const nameOf = (family, code) => say(/** @type {Key} */ (`${family}.${code}`)) || null;

/**
 * "Source: a jacket".
 *
 * @param {string} label
 * @param {import("./dom.js").Leaf} value
 */
export const labelled = (label, value) => phrase("text.labelled", { label, value });

/**
 * @param {Key} key
 * @param {Record<string, import("./dom.js").Leaf>} values
 */
function pieces(key, values = {}) {
  const message = translation.messages[key] ?? "";
  const text =
    typeof message === "string"
      ? message
      : (message[plurals.select(Number(values.count))] ?? message.other ?? "");
  return text.split(/\{(\w+)\}/).map((piece, i) => {
    const value = i % 2 === 0 ? piece : values[piece];
    return typeof value === "number" ? figure(value) : value;
  });
}
