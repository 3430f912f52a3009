/** What is shown when a view cannot be. */
import { changed, queryString } from "../lib/addresses.js";
import { ApiError } from "../lib/api.js";
import { el, fragment } from "../lib/dom.js";
import { say } from "../lib/messages.js";
import { notice } from "../parts/notice.js";

/** @import { Page } from "../lib/router.js" */

/** @returns {[string, string]} */
const home = () => ["./", say("failure.home")];

/**
 * @param {unknown} error
 * @param {URLSearchParams} params
 */
export function failureView(error, params) {
  /** @type {[string, string]} */
  const again = [queryString({}, params), say("failure.again")];
  if (!(error instanceof ApiError)) {
    console.error(error);
    return failure("broken", [again, home()]);
  }
  if (error.status === 0) return failure("offline", [again]);
  if (error.status >= 500 || error.status === 429) return failure("busy", [again]);
  if (error.status === 400 && params.has("cursor")) {
    return failure("expired", [[changed(params), say("failure.restart")]]);
  }
  return failure("refused", [home()], error.message);
}

/** @type {import("../lib/router.js").View} */
export async function unknownView() {
  return failure("unknown", [home()]);
}

/**
 * @param {"broken" | "offline" | "busy" | "expired" | "refused" | "unknown"} kind
 * @param {[string, string][]} ways
 * @param {string} [detail] the server's words, which are English
 * @returns {Page}
 */
function failure(kind, ways, detail) {
  const title = say(`failure.${kind}`);
  const why = say(`failure.${kind}Why`);
  const message = fragment(why, detail && [" ", el("bdi", { lang: "en" }, detail)]);
  const content = el("div", { class: "column" }, el("h1", {}, title), notice(message, ways));
  return { title, summary: why, content };
}
