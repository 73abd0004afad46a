// The links of an index page, and the kinds of file that are worth following them to.
import { encodingOf } from "../../js/decode.js";
import { MAX_BYTES } from "../../js/pdf/file.js";

/** @typedef {{url: URL, label: string, kind: import("./mirror.mjs").Kind}} Link */

export const PAGE = { isPage: true, megabytes: 4 };
const TABLE = { isPage: false, megabytes: MAX_BYTES >> 20 };
const ANNEX = { isPage: false, megabytes: 128 };

/** @param {string} path */
function kindOf(path) {
  if (/(\.html?|\/)$/i.test(path)) return PAGE;
  if (/\.pdf$/i.test(path)) return TABLE;
  return /\.csv$/i.test(path) ? ANNEX : undefined;
}

/** @param {string} tag @param {string} name */
function attribute(tag, name) {
  const found = new RegExp(`\\s${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)'|([^\\s>]+))`, "i").exec(tag);
  return (found?.[1] ?? found?.[2] ?? found?.[3])?.replaceAll("&amp;", "&").trim();
}

/**
 * The page's anchors, map areas and menu options that stay below `base`.
 * @param {Uint8Array} bytes @param {string} address of the page @param {URL} base @returns {Link[]}
 */
export function linksIn(bytes, address, base) {
  const html = new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/<!--[\s\S]*?(-->|$)/g, "");
  const links = [];
  for (const [, tag, text] of html.matchAll(/<((?:a|area|option)\s[^<>]*)>(?:<(?:span|b|strong)\b[^<>]*>)*([^<]*)/gi)) {
    const target = attribute(tag, /^option/i.test(tag) ? "value" : "href");
    if (!target || !URL.canParse(target, address)) continue;
    const url = Object.assign(new URL(target, address), { hash: "" });
    const kind = kindOf(url.pathname);
    if (kind && url.href.startsWith(base.href))
      links.push({ url, kind, label: text.trim() || attribute(tag, "alt") || "" });
  }
  return links;
}
