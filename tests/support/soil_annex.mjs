// Made-up 別紙2-2 files of any size, laid out as JMA's real one is.

export const SOIL_TOP = [
  "#件名:（別紙２－２）レベル４土砂災害危険警報の基準値,更新日:令和8年5月28日",
  `二次細分区域コ－ド,市町村等,格子番号,${Array.from({ length: 151 }, (_, rain) => `60分雨量${rain}ミリの時の土壌雨量指数`)}`,
  "",
].join("\r\n");

/** The code of the nth cell of a block that is 640 cells wide. */
export function meshCode(index) {
  const [row, column] = [4000 + Math.floor(index / 640), 2720 + (index % 640)];
  const digits = (at) => [Math.floor(at / 80), Math.floor((at % 80) / 10), at % 10];
  const [north, east] = [digits(row), digits(column)];
  return north.map((digit, place) => `${digit}${east[place]}`).join("");
}

/** A curve that is level at first, then falls ever faster to a floor. One cell in eight has none. */
export function soilCurve(index) {
  if (index % 8 === 7) return Array(151).fill("－");
  const [dry, reach] = [120 + ((index * 37) % 131), 50 + ((index * 11) % 47)];
  const share = (rain) => 0.6 + 0.4 * Math.sqrt(Math.max(0, 1 - (rain / reach) ** 2));
  return Array.from({ length: 151 }, (_, rain) => Math.round(dry * share(rain)));
}

export const soilRow = (area, index) => `${area},ためし町,${meshCode(index)},${soilCurve(index)}\r\n`;
