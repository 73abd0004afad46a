// The browser inside an Android app, such as LINE, has no share sheet and drops a download without a word.
import { byId } from "./shell.js";

export const dropsDownloads = /Android.*; wv\)|Android.* Line\//.test(navigator.userAgent);

/** Says how to get the file, and shows a picture, which can be long-pressed. @param {string} name @param {string} [picture] its address */
export function explainDownload(name, picture) {
  const image = /** @type {HTMLImageElement} */ (byId("unsaved-picture").querySelector("img"));
  byId("unsaved-picture").hidden = !picture;
  if (picture) Object.assign(image, { src: picture, alt: name });
  // LINE hands an address with this parameter to the phone's own browser.
  const outside = new URL(location.href);
  outside.searchParams.set("openExternalBrowser", "1");
  Object.assign(byId("unsaved-open"), { href: outside.href, hidden: !navigator.userAgent.includes(" Line/") });
  /** @type {HTMLDialogElement} */ (byId("unsaved")).showModal();
}
