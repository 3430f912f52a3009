/** Starts the pages: says which view answers which address, and keeps the masthead in step. */
import { loadSite } from "./lib/api.js";
import { required } from "./lib/dom.js";
import { messagesLoaded } from "./lib/messages.js";
import { startRouter } from "./lib/router.js";
import { aimLanguageLinks, translateFrame } from "./parts/frame-language.js";
import { TitledexSearch } from "./titledex-search.js";
import { browseView } from "./views/browse.js";
import { failureView, unknownView } from "./views/failure.js";
import { homeView } from "./views/home.js";
import { recordView } from "./views/record.js";
import { searchView } from "./views/search.js";
import { seriesView } from "./views/series.js";
import { volumesView } from "./views/volumes.js";

/** @import { Page, View } from "./lib/router.js" */

/** @type {Map<string, View>} */
const VIEWS = new Map([
  ["home", homeView],
  ["search", searchView],
  ["browse", browseView],
  ["series", seriesView],
  ["volumes", volumesView],
  ["record", recordView],
]);

const siteName = document.title;
const searchBox = required(".masthead titledex-search", TitledexSearch);

/** @param {URLSearchParams} params */
function viewName(params) {
  return params.get("view") ?? (params.has("q") ? "search" : "home");
}

/**
 * @param {URLSearchParams} params
 * @param {AbortSignal} signal
 */
async function load(params, signal) {
  // Set before the wait, so that what the reader types meanwhile is kept.
  searchBox.value = viewName(params) === "search" ? (params.get("q") ?? "") : "";
  const view = VIEWS.get(viewName(params)) ?? unknownView;
  try {
    return await view({ params, signal, site: await loadSite() });
  } catch (error) {
    return failureView(error, params);
  }
}

/** @param {Page} page */
function frame(page) {
  document.title = page.title ? `${page.title} – ${siteName}` : siteName;
  searchBox.hidden = page.hasSearchBox ?? false;
  aimLanguageLinks();

  for (const tab of document.querySelectorAll(".masthead nav a")) {
    tab.ariaCurrent = tab.getAttribute("data-section") === page.section ? "true" : null;
  }
}

await messagesLoaded;
translateFrame();
startRouter(load, frame);
