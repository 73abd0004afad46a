// Ten years of hourly weather, replayed in WebAssembly, against the time that Papa Parse takes only to read the file.
import assert from "node:assert/strict";
import Papa from "papaparse";
import { loadModule } from "../../web/toolchain/node_module.mjs";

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

/** The least time of each job in ms. They take turns, so that a busy machine slows them alike. */
function leastTimes(jobs, rounds) {
  const least = jobs.map(() => Number.POSITIVE_INFINITY);
  for (let round = 0; round < rounds; round++) {
    for (const [index, job] of jobs.entries()) {
      const start = performance.now();
      job();
      least[index] = Math.min(least[index], performance.now() - start);
    }
  }
  return least;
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
  const read = (bytes) => Papa.parse(new TextDecoder().decode(bytes)).data;

  const decade = weatherCsv(10);
  const century = weatherCsv(100);
  for (const bytes of [decade, century]) {
    assert.equal(replay(bytes).galeHours, read(bytes).filter((row) => Number(row[4]) >= GALE_ON_LAND).length);
  }
  const [ours, papa, oursTenfold] = leastTimes([() => replay(decade), () => read(decade), () => replay(century)], 7);
  const memory = replay(decade).memory;
  const ms = (time) => `${time.toFixed(0)} ms`;
  return [
    {
      key: "replay_vs_papaparse",
      value: ours / papa,
      unit: "×",
      target: 3,
      atMost: true,
      baseline: `${ms(ours)}; Papa Parse only reads it in ${ms(papa)}`,
    },
    {
      key: "replay_tenfold_time",
      value: oursTenfold / ours,
      unit: "×",
      target: 12,
      atMost: true,
      baseline: `ten years take ${ms(ours)}`,
    },
    {
      key: "replay_tenfold_memory",
      value: replay(century).memory / memory,
      unit: "×",
      target: 12,
      atMost: true,
      baseline: `ten years take ${(memory / 2 ** 20).toFixed(1)} MB, the file included`,
    },
  ];
}
