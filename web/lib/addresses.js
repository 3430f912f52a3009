/** The address of each view, and links out. A view is named by the query string alone. */

/** @typedef {Record<string, string | string[] | number | boolean | null | undefined>} Query */

/** Where the pages are, path prefix included. */
export const ROOT = new URL("../", import.meta.url);

/**
 * A query string with its question mark. Null and undefined values are left out.
 *
 * @param {Query} query
 * @param {URLSearchParams} [base] parameters to keep, where the query does not name them
 */
export function queryString(query, base) {
  const params = new URLSearchParams(base);
  for (const [name, value] of Object.entries(query)) {
    const [first, ...others] = [value ?? []].flat().map(String);
    if (first === undefined) params.delete(name);
    else params.set(name, first);
    for (const other of others) params.append(name, other);
  }
  return `?${params}`;
}

/**
 * The first page of the present view, with some of its parameters changed.
 *
 * @param {URLSearchParams} params
 * @param {Query} [changes]
 */
export function changed(params, changes = {}) {
  return queryString({ cursor: null, page: null, ...changes }, params);
}

/**
 * Those of the named parameters that have a value, to pass on to the API.
 *
 * @param {URLSearchParams} params
 * @param {string[]} names
 * @returns {Query}
 */
export function picked(params, names) {
  return Object.fromEntries(names.map((name) => [name, params.getAll(name).filter(Boolean)]));
}

/** @param {Query} query */
export const searchAddress = (query) => queryString({ q: "", ...query });

/** @param {Query} query */
export const browseAddress = (query) => queryString({ view: "browse", ...query });

/** @param {Query} query */
export const seriesAddress = (query) => queryString({ view: "series", ...query });

/** @param {string} series a name, an ISSN or an id */
export const volumesAddress = (series) => queryString({ view: "volumes", series });

/** @param {string} id */
export const recordAddress = (id) => queryString({ view: "record", id });

/**
 * What the present address may mean by its `id`, the likeliest first. OpenRefine puts an IRI there
 * without encoding it, so that its `#Work` becomes the fragment, and its `&`, `+` and `%` are misread.
 *
 * @param {URLSearchParams} params
 */
export function idsMeant(params) {
  const [, pasted = ""] = location.href.match(/[?&]id=([a-z][\w+.-]*:.*)/i) ?? [];
  // The browser has escaped the letters outside ASCII, and the apostrophes.
  const unescaped = pasted.replace(
    /(%[89a-f][\da-f]|%27)+/gi,
    (bytes) => new URLSearchParams(`b=${bytes}`).get("b") ?? bytes,
  );
  return [...new Set([unescaped, pasted, params.get("id") ?? ""])].filter(Boolean);
}

/**
 * The text as a link's address if it is an http or https URL, else null.
 *
 * @param {string} text
 */
export function webAddress(text) {
  if (!/^https?:\/\/\S+$/i.test(text)) return null;
  try {
    return new URL(text).href;
  } catch {
    return null;
  }
}

/**
 * A record's page in the library's own catalog.
 *
 * @param {string | null | undefined} template a URL or a path on this host, with {id}, {raw} or {local}
 * @param {string} id
 */
export function catalogAddress(template, id) {
  if (!template) return null;
  const origin = template.startsWith("/") ? location.origin : "";
  return webAddress(
    origin +
      template.replace(/\{(id|raw|local)\}/g, (_, name) => {
        if (name === "id") return encodeURIComponent(id);
        return name === "raw" ? id : lastSegment(id);
      }),
  );
}

/**
 * A fragment such as #Work only tells the thing from its page; the number is in front of it.
 *
 * @param {string} id
 */
function lastSegment(id) {
  const segments = id.replace(/#(work|instance|item|it|this|id|!)$/i, "").split(/[/#:]/);
  const last = segments.filter(Boolean).pop() ?? "";
  // What the IRI has percent-encoded already must not be encoded twice.
  return encodeURIComponent(last).replace(/%25(?=[0-9a-f]{2})/gi, "%");
}
