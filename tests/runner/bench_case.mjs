// One run of one bench case, in a process of its own: node bench_case.mjs FILE. It sends its figures to bench.mjs.
import { pathToFileURL } from "node:url";

const { default: measure } = await import(pathToFileURL(process.argv[2]).href);
process.send(await measure(), () => process.disconnect());
