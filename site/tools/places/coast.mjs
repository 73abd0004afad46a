// Japan's coast at several levels of detail. Each island is cut into triangles here, so that the page need not.
import earcut from "earcut";
import simplify from "simplify-js";
import { feature } from "topojson-client";
import { dataFile, packaged } from "./packaged.mjs";

const CREDIT = "From Natural Earth (public domain), through world-atlas.";

/** How far each level may stray from the source, in thousandths of a degree. */
const TOLERANCES = [50, 15, 0];

/** The source files the Northern Territories under Russia, and Japanese maps show them. @param {number[]} point */
const isNorthern = ([east, north]) => east > 145.3 && east < 149 && north > 43.2 && north < 45.6;

/** @returns {{x: number, y: number}[][]} */
function islands() {
  const world = packaged("world-atlas/countries-10m.json");
  /** @param {string} name @returns {number[][][]} */
  const outlines = (name) => {
    const country = world.objects.countries.geometries.find((/** @type {any} */ one) => one.properties.name === name);
    return /** @type {any} */ (feature(world, country)).geometry.coordinates.map(
      (/** @type {any} */ rings) => rings[0],
    );
  };
  return [...outlines("Japan"), ...outlines("Russia").filter((ring) => ring.every(isNorthern))].map((ring) =>
    ring.map(([east, north]) => ({ x: Math.round(east * 1000), y: Math.round(north * 1000) })),
  );
}

export function coastText() {
  const all = islands();
  const rows = TOLERANCES.flatMap((tolerance) =>
    all.flatMap((island) => {
      const ring = simplify(island, tolerance, true).slice(0, -1);
      const triangles = earcut(ring.flatMap(({ x, y }) => [x, y]));
      const steps = ring.flatMap(({ x, y }, i) => [x - (ring[i - 1]?.x ?? 0), y - (ring[i - 1]?.y ?? 0)]);
      return triangles.length > 0 ? [[tolerance, steps.join(" "), triangles.join(" ")]] : [];
    }),
  );
  return dataFile(CREDIT, "coast", rows);
}
