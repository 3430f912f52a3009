/** The A to Z bar. */
import { el } from "../lib/dom.js";
import { say } from "../lib/messages.js";
import { scriptName } from "../lib/words.js";

/** @import { Alphabet, Letter } from "../lib/types.js" */

/** @typedef {{ script: string, letters: Letter[] }} Script */

const DIGITS = "Zyyy";

/** The two syllabaries file as one. */
const KANA = ["Hira", "Kana"];

/**
 * The scripts that the list holds, and the letters of the one that the reader is in.
 *
 * @param {Alphabet} alphabet
 * @param {(from: string) => string} addressOf
 * @param {string} [filing] the filing form of the first title on the page
 */
export function letterBar({ locale, letters }, addressOf, filing = "") {
  const here = filing.replace(/^[^\p{Lu}\p{Ll}\p{Lo}\p{N}]+/u, "");
  const scripts = byScript(letters);
  const open = scripts.find(({ script }) => startsInScript(here, script)) ?? scripts[0];
  if (!open) return null;
  const current = letterOf(here, open.letters, locale);

  /** @param {Letter} letter */
  const letterItem = (letter) => {
    const marks = { "aria-current": letter === current && "true" };
    const link = letter.filled
      ? el("a", { href: addressOf(letter.from), ...marks }, letter.label)
      : el("a", { role: "link", "aria-disabled": "true" }, letter.label);
    return el("li", {}, link);
  };
  /** @param {Script} group */
  const scriptItem = (group) => {
    const first = group.letters.find(({ filled }) => filled) ?? group.letters[0];
    const marks = { href: addressOf(first?.from ?? ""), "aria-current": group === open && "true" };
    return el("li", {}, el("a", marks, scriptName(group.script)));
  };
  return el(
    "nav",
    { class: "letters", "aria-label": say("browse.letters") },
    scripts.length > 1 && el("ul", { class: "scripts" }, scripts.map(scriptItem)),
    open.letters.length > 1 &&
      el("ul", { class: "alphabet", dir: "auto" }, open.letters.map(letterItem)),
  );
}

/**
 * The digits go with the locale's own script, which comes first.
 *
 * @param {Letter[]} letters
 * @returns {Script[]}
 */
function byScript(letters) {
  const codes = [...new Set(letters.map(({ script }) => script))].filter((code) => code !== DIGITS);
  return codes.map((script, i) => ({
    script,
    letters: letters.filter(
      (letter) => letter.script === script || (i === 0 && letter.script === DIGITS),
    ),
  }));
}

/**
 * @param {string} text
 * @param {string} script
 */
function startsInScript(text, script) {
  const letter = (KANA.includes(script) ? KANA : [script]).map((code) => `\\p{Script=${code}}`);
  try {
    return new RegExp(`^[${letter.join("")}]`, "u").test(text);
  } catch {
    // A script newer than the browser.
    return false;
  }
}

/**
 * The letter that a filing form stands under.
 *
 * @param {string} filing
 * @param {Letter[]} letters
 * @param {string} locale
 */
function letterOf(filing, letters, locale) {
  // English has Unicode's neutral order; an unknown locale would otherwise mean the browser's own.
  const { compare } = new Intl.Collator([locale, "en"], { sensitivity: "base" });
  return filing ? letters.filter(({ from }) => compare(from, filing) <= 0).pop() : undefined;
}
