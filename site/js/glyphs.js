// Draws the characters that our font files lack with the browser's own fonts.

const FAMILIES = '"BIZ UDPGothic", "Hiragino Sans", "Noto Sans CJK JP", Meiryo, sans-serif';

/** @type {CanvasRenderingContext2D | undefined} */
let shared;

/** @param {number} pixels */
function contextFor(pixels) {
  if (!shared) {
    const canvas = document.createElement("canvas");
    canvas.lang = "ja";
    shared = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d", { willReadFrequently: true }));
  }
  if (shared.canvas.height < pixels * 2) shared.canvas.width = shared.canvas.height = pixels * 2;
  shared.font = `${pixels}px ${FAMILIES}`;
  return shared;
}

/** In em. @param {number} code */
export const glyphAdvance = (code) => contextFor(64).measureText(String.fromCodePoint(code)).width / 64;

/** Left, top, width and height as 32-bit numbers, then a byte of coverage a pixel. @param {number} code @param {number} pixels */
export function drawGlyph(code, pixels) {
  const context = contextFor(pixels);
  const character = String.fromCodePoint(code);
  const [left, top] = [-Math.ceil(pixels / 8), -pixels];
  const width = Math.min(Math.ceil(context.measureText(character).width) - 2 * left, pixels * 2);
  const height = Math.ceil(pixels * 1.3);
  context.clearRect(0, 0, width, height);
  context.fillText(character, -left, -top);
  const { data } = context.getImageData(0, 0, width, height);
  const bytes = new Uint8Array(16 + width * height);
  new Int32Array(bytes.buffer, 0, 4).set([left, top, width, height]);
  for (let i = 0; i < width * height; i++) bytes[16 + i] = data[i * 4 + 3];
  return bytes;
}
