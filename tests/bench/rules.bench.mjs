// 岩美町's numeric criteria: our WebAssembly against json-rules-engine and publicodes, in this one process.
// Each side prepares its rules once, and then gets one JavaScript object of values for each scenario.
import assert from "node:assert/strict";
import { Engine as JsonRulesEngine } from "json-rules-engine";
import Publicodes from "publicodes";
import { loadModule } from "../../web/toolchain/node_module.mjs";
import { timeInTurns } from "./timing.mjs";

const TOWN = 3130200;
const SCENARIOS = 200;

/** Writes a rule tree in a peer's terms, without the groups of one that would only slow the peer down. */
function translate(node, peer) {
  const group = (kind, members) => (members.length === 1 ? members[0] : peer[kind](members));
  if (node.input) {
    const ends = ["low", "high"].filter((end) => end in node);
    return group(
      "all",
      ends.map((end) => peer[end](node.input, node[end] / 1000)),
    );
  }
  const [[kind, children]] = Object.entries(node);
  return group(
    kind,
    children.map((child) => translate(child, peer)),
  );
}

function jsonRulesEngine(rules) {
  const terms = {
    all: (all) => ({ all }),
    any: (any) => ({ any }),
    low: (fact, value) => ({ fact, operator: "greaterThanInclusive", value }),
    high: (fact, value) => ({ fact, operator: "lessThanInclusive", value }),
  };
  const engine = new JsonRulesEngine();
  for (const [index, rule] of rules.entries()) {
    const tree = translate(rule, terms);
    engine.addRule({ conditions: tree.fact ? { all: [tree] } : tree, event: { type: "met", params: { index } } });
  }
  return async (values) => (await engine.run(values)).events.reduce((met, { params }) => met | (1 << params.index), 0);
}

function publicodes(rules, inputs) {
  const terms = {
    all: (members) => ({ "toutes ces conditions": members }),
    any: (members) => ({ "une de ces conditions": members }),
    low: (name, value) => `${name} >= ${value}`,
    high: (name, value) => `${name} <= ${value}`,
  };
  const names = rules.map((_, index) => `product${index}`);
  const engine = new Publicodes({
    ...Object.fromEntries(inputs.map(({ name }) => [name, null])),
    ...Object.fromEntries(rules.map((rule, index) => [names[index], translate(rule, terms)])),
  });
  return (values) => {
    engine.setSituation(values);
    return names.reduce((met, name, index) => met | (Number(engine.evaluate(name).nodeValue === true) << index), 0);
  };
}

function kijun(module, entry, inputs) {
  const address = module._malloc(4 * inputs.length);
  const names = inputs.map(({ name }) => name);
  return (values) => {
    const words = module.HEAP32;
    for (let index = 0; index < names.length; index++)
      words[address / 4 + index] = Math.round(values[names[index]] * 1000);
    return entry(address);
  };
}

function seededScenarios(inputs) {
  let seed = 2026;
  const below = (bound) => {
    seed = (seed * 48271) % 2147483647;
    return seed % bound;
  };
  const pick = ({ name, low, high, step }) => [name, (low + step * below(Math.floor((high - low) / step) + 1)) / 1000];
  return Array.from({ length: SCENARIOS }, () => Object.fromEntries(inputs.map(pick)));
}

async function inSequence(judge, scenarios) {
  const answers = [];
  for (const values of scenarios) answers.push(await judge(values));
  return answers;
}

export default async function () {
  const module = await loadModule("rules_bench");
  const { rules, inputs } = JSON.parse(module.UTF8ToString(module._choose_town(TOWN)));
  const scenarios = seededScenarios(inputs);
  const each = (judge) => () => scenarios.map((values) => judge(values));
  const engine = jsonRulesEngine(rules);
  const jobs = [
    each(kijun(module, module._judge_values, inputs)),
    () => inSequence(engine, scenarios),
    each(kijun(module, module._explain_values, inputs)),
    each(publicodes(rules, inputs)),
  ];

  const expected = jobs[0]();
  assert.ok(new Set(expected).size > 20, "the scenarios give many different answers");
  for (const job of jobs) assert.deepEqual(await job(), expected);

  const [judged, engineTime, explained, publicodesTime] = await timeInTurns(jobs);
  const micro = (time) => `${((time * 1000) / SCENARIOS).toFixed(2)} µs`;
  const figure = (key, ours, theirs) => ({
    key,
    value: theirs / ours,
    unit: "x",
    target: 100,
    baseline: `${micro(ours)} against ${micro(theirs)} for ${rules.length} products`,
  });
  return [
    figure("eval_vs_json_rules_engine", judged, engineTime),
    figure("explain_vs_publicodes", explained, publicodesTime),
  ];
}
