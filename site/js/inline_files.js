// The files that kiosk.html and setup.html carry inside them, as core/site/html.cpp writes them.

/** @param {Document} page */
const blocks = (page) => /** @type {NodeListOf<HTMLElement>} */ (page.querySelectorAll("script[data-file]"));

export const inlineNames = (page = document) => Array.from(blocks(page), (block) => block.dataset.file ?? "");

/** @param {string} name */
export function inlineFile(name, page = document) {
  const block = Array.from(blocks(page)).find((each) => each.dataset.file === name);
  if (!block) throw new Error(`This page does not carry ${name}`);
  const text = atob(block.textContent ?? "");
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}
