// Collects what is painted on one page, in the form that core/pdf/geometry.h describes.
import { apply, bounds, holds, intersect, isRectangle, transformBox } from "./shapes.js";

/** @import { Box, Matrix, Outline } from "./shapes.js" */

/** The shade of a pattern, or of paint that lets what is below show through. */
export const MIXED = -1;

const THIN = 3; // points: a filled shape narrower than this is a line, whatever its corners look like
const ASCENT = 0.88; // of the em square, as in Japanese fonts

const hundredths = (/** @type {number} */ points) => Math.round(points * 100);

export class Marks {
  /** @type {any[][]} */
  list = [];
  /** Shapes and glyphs so far. */
  count = 0;

  /** @param {"line" | "fill" | "figure"} kind @param {number} shade @param {Box} box @param {Box} clip */
  add(kind, shade, box, clip) {
    const shown = intersect(box, clip);
    if (!(shown[0] <= shown[2] && shown[1] <= shown[3])) return;
    this.list.push([kind, shade, ...shown.map(hundredths)]);
    this.count++;
  }

  /**
   * Slanted lines strike out or hatch a cell and bound none, so they are left out.
   * @param {Outline[]} path @param {number} shade @param {Box} clip
   */
  stroke(path, shade, clip) {
    // Half of a line's width may lie inside a clip that its middle is outside of.
    const reach = clip.map((edge, i) => edge + (i < 2 ? -1 : 1));
    for (const piece of path.flatMap((outline) => outline.straight)) {
      const box = bounds(piece);
      const [narrow, long] = [box[2] - box[0], box[3] - box[1]].sort((a, b) => a - b);
      if (long > 0 && narrow <= Math.min(1, long / 20)) this.add("line", shade, box, reach);
    }
  }

  /** @param {Outline[]} path @param {number} shade @param {Box} clip */
  fill(path, shade, clip) {
    const boxes = path.map((outline) => bounds(outline.points));
    const hole = boxes.length === 2 && path.every(isRectangle) ? intersect(boxes[0], boxes[1]) : [];
    const isFrame = boxes.some((box) => box.every((edge, i) => edge === hole[i]));
    if (isFrame && boxes[0].every((edge, i) => Math.abs(edge - boxes[1][i]) < THIN)) {
      this.stroke(path.slice(0, 1), shade, clip);
      return;
    }
    const lettering = path.some((outline) => outline.curved);
    path.forEach((outline, i) => {
      const box = boxes[i];
      const plain = Math.min(box[2] - box[0], box[3] - box[1]) < THIN || isRectangle(outline);
      if (plain && !lettering) this.add("fill", isFrame ? MIXED : shade, box, clip);
      // What is left, with four corners or fewer, is a slanted band.
      else if (lettering || outline.points.length > 5) this.add("figure", MIXED, box, clip);
    });
  }

  /**
   * @param {string} text @param {Matrix} em from the glyph's em square to the page @param {number} width in ems
   * @param {number} shade @param {Box} clip
   */
  glyph(text, em, width, shade, clip) {
    const quarters = Math.atan2(em[1], em[0]) / (Math.PI / 2);
    // Text at a slant is a stamp or a watermark.
    if (Math.abs(quarters - Math.round(quarters)) > 0.1 || !holds(clip, apply(em, width / 2, ASCENT - 0.5))) return;
    const turn = (Math.round(quarters) + 4) % 4;
    const characters = [...(text || "\uFFFD")];
    characters.forEach((character, i) => {
      const share = width / characters.length;
      const box = transformBox(em, [i * share, ASCENT - 1, (i + 1) * share, ASCENT]).map(hundredths);
      if (!box.every((edge) => Math.abs(edge) < 1e7)) return;
      const [from, low, to, high] = turn % 2 ? [box[1], box[0], box[3], box[2]] : box;
      const head = ["text", shade, turn, low, high];
      if (!head.every((value, k) => this.list[this.list.length - 1]?.[k] === value)) this.list.push([...head, "", []]);
      const run = this.list[this.list.length - 1];
      run[5] += /\p{Cs}/u.test(character) ? "\uFFFD" : character;
      run[6].push(from, to);
      this.count++;
    });
  }
}
