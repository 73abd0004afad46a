// Ten years of hourly weather, replayed in WebAssembly, against the time that Papa Parse takes only to read the file.
import assert from "node:assert/strict";
import { loadModule } from "../../web/toolchain/node_module.mjs";
import { eachRow } from "./papa.mjs";
import { timeInTurns } from "./timing.mjs";

const HOURS_PER_YEAR = 8766;
const GALE_ON_LAND = 13; // m/s in 千代田区, for checking the answer

/** Seeded weather in the columns of a full hourly download. Wind, temperature and humidity change every hour. */
function weatherCsv(years) {
  let seed = 1;
  const random = () => {
    seed = (seed * 48271) % 2147483647;
    return seed / 2147483647;
  };
  const lines = ["time,rain_1h,temp,humidity,wind,snowfall_1h,snow_depth,visibility"];
  let wet = false;
  let depth = 0;
  for (let hour = 1; hour <= years * HOURS_PER_YEAR; hour++) {
    const time = new Date(Date.UTC(1920, 0, 1, hour)).toISOString().slice(0, 16);
    if (random() < (wet ? 0.12 : 0.015)) wet = !wet;
    const daily = Math.sin((hour / 24) * 2 * Math.PI);
    const temp = 13 - 12 * Math.cos((hour / HOURS_PER_YEAR) * 2 * Math.PI) + 4 * daily + 2 * random();
    const rain = wet ? Math.round(random() ** 3 * 24) / 2 : 0;
    const snow = temp < 1 ? Math.round(rain / 2) : 0;
    depth = Math.max(0, depth + snow - (temp > 3 ? 1 : 0));
    const humidity = Math.round(wet ? 90 + 10 * random() : 45 - 20 * daily + 20 * random());
    const wind = Math.min(40, -2.8 * Math.log(random()));
    const visibility = hour % 3 === 0 ? Math.round(random() * 300) * 100 : "";
    lines.push([time, rain, temp.toFixed(1), humidity, wind.toFixed(1), snow, depth, visibility].join(","));
  }
  return Buffer.from(`${lines.join("\n")}\n`);
}

/** Papa Parse splits every row, but converts only the wind, and judges only one threshold. */
function galeHoursIn(bytes) {
  let hours = 0;
  eachRow(new TextDecoder().decode(bytes), { newline: "\n", skip: 1 }, (fields) => {
    if (+fields[4] >= GALE_ON_LAND) hours++;
  });
  return hours;
}

export default async function () {
  const module = await loadModule("replay_bench");
  const replay = (bytes) => {
    const address = module._malloc(bytes.length);
    module.HEAPU8.set(bytes, address);
    const galeHours = module._replay(address, bytes.length);
    module._free(address);
    return { galeHours, memory: bytes.length + module._peak_bytes() };
  };

  const decade = weatherCsv(10);
  const century = weatherCsv(100);
  const tenfold = replay(century);
  assert.equal(tenfold.galeHours, galeHoursIn(century));
  assert.equal(replay(decade).galeHours, galeHoursIn(decade));
  const jobs = [() => replay(decade), () => galeHoursIn(decade), () => replay(century)];
  const [ours, papa, oursTenfold] = await timeInTurns(jobs);
  const memory = replay(decade).memory;
  const ms = (time) => `${time.toFixed(0)} ms`;
  return [
    {
      key: "replay_vs_papaparse",
      value: ours / papa,
      unit: "×",
      baseline: `${ms(ours)}; Papa Parse only splits it in ${ms(papa)}`,
    },
    {
      key: "replay_tenfold_time",
      value: oursTenfold / ours,
      unit: "×",
      baseline: `ten years take ${ms(ours)}`,
    },
    {
      key: "replay_tenfold_memory",
      value: tenfold.memory / memory,
      unit: "×",
      baseline: `ten years take ${(memory / 2 ** 20).toFixed(1)} MB, the file included`,
    },
  ];
}
