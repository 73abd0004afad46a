// Plane geometry for the extractor: matrices, boxes, and the outlines of pdf.js's paths.
import { OPS, Util } from "pdfjs-dist/legacy/build/pdf.mjs";

/** @typedef {number[]} Matrix a, b, c, d, e, f */
/** @typedef {number[]} Point x, y */
/** @typedef {number[]} Box left, top, right, bottom */
/** @typedef {{points: Point[], curved: boolean, straight: Point[][]}} Outline one subpath, and its straight pieces */

/** @param {Matrix} m @param {number} x @param {number} y @returns {Point} */
export const apply = (m, x, y) => Util.applyTransform([x, y], m);

/** @param {Point[]} points @returns {Box} */
export function bounds(points) {
  const box = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points) {
    box[0] = Math.min(box[0], x);
    box[1] = Math.min(box[1], y);
    box[2] = Math.max(box[2], x);
    box[3] = Math.max(box[3], y);
  }
  return box;
}

/** @param {Matrix} m @param {Box} box */
export const transformBox = (m, box) => Util.getAxialAlignedBoundingBox(box, m);

/** @param {Box} a @param {Box} b @returns {Box} inside out if they do not meet */
export const intersect = (a, b) => a.map((edge, i) => (i < 2 ? Math.max : Math.min)(edge, b[i]));

/** @param {Box} box @param {Point} point */
export const holds = (box, [x, y]) => x >= box[0] && x <= box[2] && y >= box[1] && y <= box[3];

/** Whether the outline is an upright rectangle. @param {Outline} outline */
export function isRectangle({ points, curved, straight }) {
  const near = (/** @type {number} */ a, /** @type {number} */ b) => Math.abs(a - b) < 0.2;
  const [left, top, right, bottom] = bounds(points);
  const hasCorner = (/** @type {number} */ x, /** @type {number} */ y) =>
    points.some((point) => near(point[0], x) && near(point[1], y));
  return (
    !curved &&
    straight.every(([from, to]) => near(from[0], to[0]) || near(from[1], to[1])) &&
    [left, right].every((x) => hasCorner(x, top) && hasCorner(x, bottom))
  );
}

/**
 * Adds the steps of one constructPath operator to a path, in page coordinates.
 * @param {Outline[]} path @param {number[]} steps @param {number[]} numbers @param {Matrix} matrix
 */
export function extendPath(path, steps, numbers, matrix) {
  let at = 0;
  const next = () => apply(matrix, numbers[at++], numbers[at++]);
  const moveTo = (/** @type {Point} */ point) => path.push({ points: [point], curved: false, straight: [] });
  const lineTo = (/** @type {Point} */ point, curved = false) => {
    if (path.length === 0) moveTo(point);
    const outline = path[path.length - 1];
    if (curved) outline.curved = true;
    else outline.straight.push([outline.points[outline.points.length - 1], point]);
    outline.points.push(point);
  };
  for (const step of steps) {
    if (step === OPS.moveTo) moveTo(next());
    else if (step === OPS.lineTo) lineTo(next());
    else if (step === OPS.closePath) closePath(path);
    else if (step === OPS.rectangle) {
      const [x, y, width, height] = numbers.slice(at, at + 4);
      at += 4;
      moveTo(apply(matrix, x, y));
      lineTo(apply(matrix, x + width, y));
      lineTo(apply(matrix, x + width, y + height));
      lineTo(apply(matrix, x, y + height));
      closePath(path);
    } else {
      for (let left = step === OPS.curveTo ? 3 : 2; left > 0; left--) lineTo(next(), true);
    }
  }
}

/** @param {Outline[]} path */
export function closePath(path) {
  const outline = path[path.length - 1];
  if (!outline) return;
  outline.straight.push([outline.points[outline.points.length - 1], outline.points[0]]);
  outline.points.push(outline.points[0]);
}
