// 岩美町's numeric criteria: our WebAssembly against json-rules-engine and publicodes, in this one process.
// Each side prepares its rules once, and then gets one JavaScript object of values for each scenario.
// Each peer is used in two ways, and the faster counts.
import assert from "node:assert/strict";
import { Engine as JsonRulesEngine } from "json-rules-engine";
import Publicodes from "publicodes";
import { loadModule } from "../../web/toolchain/node_module.mjs";
import { timeInTurns } from "./timing.mjs";

const TOWN = 3130200;
const SCENARIOS = 200;

/** The tree as a person would write it: no group of one, none inside a group of its own kind, and nothing twice. */
function simplify(node) {
  if (node.input) {
    const ends = ["low", "high"].filter((end) => end in node);
    const comparisons = ends.map((end) => ({ end, name: node.input, value: node[end] / 1000 }));
    return comparisons.length === 1 ? comparisons[0] : { all: comparisons };
  }
  const [[kind, children]] = Object.entries(node);
  const members = children.map(simplify).flatMap((child) => child[kind] ?? [child]);
  const distinct = [...new Map(members.map((member) => [JSON.stringify(member), member])).values()];
  return distinct.length === 1 ? distinct[0] : { [kind]: distinct };
}

/** Writes a simplified tree in a peer's terms. */
function translate(node, peer) {
  if (node.end) return peer[node.end](node.name, node.value);
  const [[kind, children]] = Object.entries(node);
  return peer[kind](children.map((child) => translate(child, peer)));
}

/** The engine stops at the first deciding condition only if the conditions have `priorities`. */
function jsonRulesEngine(rules, { priorities }) {
  const ranked = (members) => members.map((member, index) => ({ ...member, priority: members.length - index }));
  const group = (kind) => (members) => ({ [kind]: priorities ? ranked(members) : members });
  const terms = {
    all: group("all"),
    any: group("any"),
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

/** Each call of `evaluate` parses its argument, so `atOnce` asks for one rule that adds up all the products. */
function publicodes(rules, inputs, { atOnce }) {
  const terms = {
    all: (members) => ({ "toutes ces conditions": members }),
    any: (members) => ({ "une de ces conditions": members }),
    low: (name, value) => `${name} >= ${value}`,
    high: (name, value) => `${name} <= ${value}`,
  };
  const trees = rules.map((rule) => translate(rule, terms));
  const names = rules.map((_, index) => `product${index}`);
  const sum = { somme: trees.map((si, index) => ({ condition: { si, alors: 1 << index, sinon: 0 } })) };
  const engine = new Publicodes({
    ...Object.fromEntries(inputs.map(({ name }) => [name, null])),
    ...(atOnce ? { met: sum } : Object.fromEntries(trees.map((tree, index) => [names[index], tree]))),
  });
  return (values) => {
    engine.setSituation(values);
    if (atOnce) return engine.evaluate("met").nodeValue;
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
  const town = JSON.parse(module.UTF8ToString(module._choose_town(TOWN)));
  const [rules, inputs] = [town.rules.map(simplify), town.inputs];
  const scenarios = seededScenarios(inputs);
  const each = (judge) => () => scenarios.map((values) => judge(values));
  const inTurn = (judge) => () => inSequence(judge, scenarios);
  const jobs = [
    each(kijun(module, module._judge_values, inputs)),
    inTurn(jsonRulesEngine(rules, { priorities: false })),
    inTurn(jsonRulesEngine(rules, { priorities: true })),
    each(kijun(module, module._explain_values, inputs)),
    each(publicodes(rules, inputs, { atOnce: true })),
    each(publicodes(rules, inputs, { atOnce: false })),
  ];

  const expected = jobs[0]();
  assert.ok(new Set(expected).size > 20, "the scenarios give many different answers");
  for (const job of jobs) assert.deepEqual(await job(), expected);

  const [judged, plain, ranked, explained, atOnce, oneByOne] = await timeInTurns(jobs);
  const micro = (time) => `${((time * 1000) / SCENARIOS).toPrecision(3) * 1} µs`;
  const engine = Math.min(plain, ranked);
  return [
    {
      key: "eval_vs_json_rules_engine",
      value: engine / judged,
      unit: "×",
      baseline: `${micro(judged)} against ${micro(plain)}, or ${micro(ranked)} with priorities`,
    },
    // The engine always keeps the result of each condition, which is nearer to what `explain` does.
    {
      key: "explain_vs_json_rules_engine",
      value: engine / explained,
      unit: "×",
      baseline: `${micro(explained)} against ${micro(engine)}`,
    },
    {
      key: "explain_vs_publicodes",
      value: Math.min(atOnce, oneByOne) / explained,
      unit: "×",
      baseline: `${micro(explained)} against ${micro(atOnce)} in one call, or ${micro(oneByOne)} in ${rules.length}`,
    },
  ];
}
