// Follows a page's drawing operators as a renderer would, to learn where each glyph and line lands. pdf.js's own text
// extraction will not do: it joins the texts of neighbouring cells, and includes text that is not shown.
import { OPS, Util } from "pdfjs-dist/legacy/build/pdf.mjs";
import { Marks, MIXED } from "./marks.js";
import { bounds, closePath, extendPath, intersect, transformBox } from "./shapes.js";

/** @import { Box, Matrix, Outline } from "./shapes.js" */
/** @typedef {{isVisible: (layer: any) => boolean}} Layers */

const IDENTITY = [1, 0, 0, 1, 0, 0];
const UNIT_SQUARE = [0, 0, 1, 1];
const NOWHERE = [0, 0, -9, -9];
// A text rendering mode is one of four ways to paint, and a bit that also makes the text a clip.
const [FILLED_TEXT, STROKED_TEXT, INVISIBLE_TEXT, CLIPPING_TEXT] = [0, 1, 3, 4];
const OPERATOR_NAMES = new Map(Object.entries(OPS).map(([name, code]) => [code, name]));

const shadeOf = (/** @type {number[]} */ [red, green, blue]) => Math.round(0.3 * red + 0.59 * green + 0.11 * blue);

/** @param {Matrix} matrix @param {Box} clip */
const initialState = (matrix, clip) => ({
  matrix,
  clip,
  fill: 0,
  stroke: 0,
  fillAlpha: 1,
  strokeAlpha: 1,
  blends: false,
  masked: false,
  inGroup: false, // within a group that is itself seen through
  font: /** @type {any} */ (null),
  size: 0,
  charSpacing: 0,
  wordSpacing: 0,
  stretch: 1,
  leading: 0,
  rise: 0,
  mode: 0,
  line: IDENTITY,
  text: IDENTITY,
  /** Unpainted glyphs that clip: each shows only if an area is painted through it. @type {((area: Box) => void)[]} */
  stencil: [],
});

/** Its public methods are named after the operators that they serve, and take their operands. */
class Painter {
  marks = new Marks();
  /** @type {ReturnType<typeof initialState>[]} */
  #saved = [];
  /** @type {Outline[]} */
  #path = [];
  #clipping = false;
  /** For each stretch of marked content that is open, whether it is hidden. @type {boolean[]} */
  #hidden = [];
  #state;
  #fontOf;
  #layers;

  /** @param {Matrix} matrix @param {Box} page @param {(name: string) => unknown} fontOf @param {Layers} layers */
  constructor(matrix, page, fontOf, layers) {
    this.#state = initialState(matrix, page);
    this.#fontOf = fontOf;
    this.#layers = layers;
  }

  /** @param {Partial<ReturnType<typeof initialState>>} changes */
  #set(changes) {
    Object.assign(this.#state, changes);
  }
  #seenThrough() {
    const { fillAlpha, blends, masked, inGroup, stencil } = this.#state;
    return fillAlpha < 1 || blends || masked || inGroup || stencil.length > 0;
  }
  #fillShade = () => (this.#seenThrough() ? MIXED : this.#state.fill);
  #clipTo = (/** @type {Box} */ box) => this.#set({ clip: intersect(this.#state.clip, box) });
  /** Where paint shows. A hidden layer's operators still move the pen and change the state. */
  #shown = () => (this.#hidden.at(-1) ? NOWHERE : this.#state.clip);
  #paintStencil(/** @type {Box} */ area) {
    if (this.#hidden.at(-1)) return;
    for (const reveal of this.#state.stencil.splice(0)) reveal(intersect(area, this.#state.clip));
  }

  beginMarkedContentProps = (/** @type {[string, unknown]} */ [tag, layer]) =>
    this.#hidden.push(this.#hidden.at(-1) || (tag === "OC" && !this.#layers.isVisible(layer)));
  beginMarkedContent = () => this.beginMarkedContentProps(["", null]);
  endMarkedContent = () => this.#hidden.pop();

  save = () => this.#saved.push({ ...this.#state });
  restore = () => this.#set(this.#saved.pop() ?? {});
  transform = (/** @type {Matrix} */ m) => this.#set({ matrix: Util.transform(this.#state.matrix, m) });
  paintFormXObjectBegin = (/** @type {[Matrix?, Box?]} */ [matrix, box]) => {
    this.save();
    if (matrix) this.transform(matrix);
    if (box) this.#clipTo(transformBox(this.#state.matrix, box));
  };
  paintFormXObjectEnd = this.restore;
  beginGroup = (/** @type {{smask?: unknown, matrix?: Matrix, bbox?: Box}[]} */ [group]) => {
    this.save();
    this.#set({ inGroup: this.#seenThrough() });
    // A group's box comes here, and not with the form that follows.
    const matrix = Util.transform(this.#state.matrix, group.matrix ?? IDENTITY);
    if (group.bbox) this.#clipTo(transformBox(matrix, group.bbox));
    // A mask's drawing is not itself shown.
    if (group.smask || this.#state.fillAlpha === 0) this.#clipTo(NOWHERE);
  };
  endGroup = this.restore;
  setGState = (/** @type {[string, any][][]} */ [entries]) => {
    for (const [key, value] of entries) {
      if (key === "Font") this.setFont(value);
      if (key === "ca") this.#set({ fillAlpha: value });
      if (key === "CA") this.#set({ strokeAlpha: value });
      if (key === "BM") this.#set({ blends: value !== "source-over" });
      if (key === "SMask") this.#set({ masked: Boolean(value) });
    }
  };
  setFillRGBColor = (/** @type {number[]} */ colour) => this.#set({ fill: shadeOf(colour) });
  setStrokeRGBColor = (/** @type {number[]} */ colour) => this.#set({ stroke: shadeOf(colour) });
  setFillColorN = () => this.#set({ fill: MIXED });
  setStrokeColorN = () => this.#set({ stroke: MIXED });

  constructPath = (/** @type {number[][]} */ [steps, numbers]) =>
    extendPath(this.#path, steps, numbers, this.#state.matrix);
  clip = () => {
    this.#clipping = true;
  };
  eoClip = this.clip;
  #paint({ close = false, fill = false, stroke = false }) {
    const state = this.#state;
    if (close) closePath(this.#path);
    const area = bounds(this.#path.flatMap((outline) => outline.points));
    if (fill && state.fillAlpha > 0) {
      this.marks.fill(this.#path, this.#fillShade(), this.#shown());
      this.#paintStencil(area);
    }
    if (stroke && state.strokeAlpha > 0) this.marks.stroke(this.#path, state.stroke, this.#shown());
    if (this.#clipping) this.#clipTo(area);
    this.#clipping = false;
    this.#path = [];
  }
  endPath = () => this.#paint({});
  stroke = () => this.#paint({ stroke: true });
  closeStroke = () => this.#paint({ close: true, stroke: true });
  fill = () => this.#paint({ fill: true });
  eoFill = this.fill;
  fillStroke = () => this.#paint({ fill: true, stroke: true });
  eoFillStroke = this.fillStroke;
  closeFillStroke = () => this.#paint({ close: true, fill: true, stroke: true });
  closeEOFillStroke = this.closeFillStroke;
  shadingFill = () => this.#area("fill", MIXED, this.#state.clip);

  /** @param {"fill" | "figure"} kind @param {number} shade */
  #area(kind, shade, box = transformBox(this.#state.matrix, UNIT_SQUARE)) {
    this.marks.add(kind, shade, box, this.#shown());
    this.#paintStencil(box);
  }
  paintImageXObject = () => this.#area("figure", MIXED);
  paintInlineImageXObject = this.paintImageXObject;
  paintImageMaskXObject = this.paintImageXObject;
  paintSolidColorImageMask = () => this.#area("fill", this.#fillShade());

  beginText = () => this.setTextMatrix(IDENTITY);
  setTextMatrix = (/** @type {Matrix} */ m) => this.#set({ line: m, text: m });
  moveText = (/** @type {number[]} */ [x, y]) =>
    this.setTextMatrix(Util.transform(this.#state.line, [1, 0, 0, 1, x, y]));
  setLeadingMoveText = (/** @type {number[]} */ [x, y]) => {
    this.setLeading([-y]);
    this.moveText([x, y]);
  };
  nextLine = () => this.moveText([0, -this.#state.leading]);
  setLeading = (/** @type {number[]} */ [leading]) => this.#set({ leading });
  setFont = (/** @type {[string, number]} */ [name, size]) => this.#set({ font: this.#fontOf(name), size });
  setCharSpacing = (/** @type {number[]} */ [charSpacing]) => this.#set({ charSpacing });
  setWordSpacing = (/** @type {number[]} */ [wordSpacing]) => this.#set({ wordSpacing });
  setHScale = (/** @type {number[]} */ [percent]) => this.#set({ stretch: percent / 100 });
  setTextRise = (/** @type {number[]} */ [rise]) => this.#set({ rise });
  setTextRenderingMode = (/** @type {number[]} */ [mode]) => this.#set({ mode });

  /** @param {(number | {unicode: string, width: number, isSpace: boolean, vmetric?: number[]})[][]} operands */
  showText = ([glyphs]) => {
    const state = this.#state;
    const { font, size, stretch, mode } = state;
    const unit = font.fontMatrix?.[0] ?? 0.001;
    const way = mode % CLIPPING_TEXT;
    const filled = way !== STROKED_TEXT && way !== INVISIBLE_TEXT && state.fillAlpha > 0;
    const stroked = way !== FILLED_TEXT && way !== INVISIBLE_TEXT && state.strokeAlpha > 0;
    const shade = stroked ? (filled && state.fill !== state.stroke ? MIXED : state.stroke) : this.#fillShade();
    const clip = this.#shown();
    // A list of its own, so that it ends when the state is restored.
    if (mode >= CLIPPING_TEXT && state.stencil.length === 0) state.stencil = [];
    const advance = (/** @type {number} */ by) => {
      state.text = Util.transform(state.text, font.vertical ? [1, 0, 0, 1, 0, by] : [1, 0, 0, 1, by * stretch, 0]);
    };
    for (const glyph of glyphs) {
      if (typeof glyph === "number") {
        advance((-glyph * size) / 1000);
        continue;
      }
      const width = glyph.width * unit;
      const [down, , drop] = glyph.vmetric ?? font.defaultVMetrics ?? [];
      const [x, y] = font.vertical ? [(-width / 2) * size, -drop * unit * size] : [0, 0];
      const onLine = [size * stretch, 0, 0, size, x, y + state.rise];
      const em = Util.transform(state.matrix, Util.transform(state.text, onLine));
      if (filled || stroked) this.marks.glyph(glyph.unicode, em, width, shade, clip);
      else if (mode >= CLIPPING_TEXT)
        state.stencil.push((area) => this.marks.glyph(glyph.unicode, em, width, MIXED, intersect(area, clip)));
      const spacing = state.charSpacing + (glyph.isSpace ? state.wordSpacing : 0);
      advance((font.vertical ? down * unit : width) * size + spacing);
    }
  };
}

/**
 * @param {import("pdfjs-dist").PDFPageProxy} page @param {{fnArray: number[], argsArray: any[]}} operators
 * @param {Layers} layers
 */
export function paint(page, { fnArray, argsArray }, layers) {
  const { transform, width, height } = page.getViewport({ scale: 1 });
  const painter = new Painter(transform, [0, 0, width, height], (name) => page.commonObjs.get(name), layers);
  fnArray.forEach((code, i) => {
    /** @type {any} */ (painter)[OPERATOR_NAMES.get(code) ?? ""]?.(argsArray[i]);
  });
  return painter.marks;
}
