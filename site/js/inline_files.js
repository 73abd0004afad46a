// The files that kiosk.html and setup.html carry inside them, as core/site/html.cpp writes them.

const blocks = () => /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll("script[data-file]"));

export const inlineNames = () => Array.from(blocks(), (block) => block.dataset.file ?? "");

/** @param {string} name */
export function inlineFile(name) {
  const block = Array.from(blocks()).find((each) => each.dataset.file === name);
  if (!block) throw new Error(`This page does not carry ${name}`);
  const text = atob(block.textContent ?? "");
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}
