// The page's one way into the core: a request and its answer.
import createSetup from "#setup";
import { inlineFile, inlineNames } from "../inline_files.js";
import { instantiate } from "../instantiate.js";

/** The core said no, in words meant for the user. */
export class Refusal extends Error {
  /** @param {string} message @param {string} [field] the name of the control at fault */
  constructor(message, field) {
    super(message);
    this.field = field;
  }
}

/** The device's date, as YYYY-MM-DD. */
const today = () => new Date(Date.now() - new Date().getTimezoneOffset() * 60_000).toISOString().slice(0, 10);

/** @typedef {Awaited<ReturnType<typeof startCore>>} Core */

export async function startCore() {
  const encoder = new TextEncoder();
  /** @type {[string, Uint8Array][]} */
  const written = [];
  const module = await instantiate(
    createSetup,
    WebAssembly.compile(/** @type {BufferSource} */ (inlineFile("runtime/setup.wasm"))),
    {
      onFile: (/** @type {string} */ path, /** @type {Uint8Array} */ bytes) => written.push([path, bytes]),
    },
  );

  const core = {
    /** @param {string} op @param {object} [fields] @param {Uint8Array | string} [payload] @throws {Refusal} */
    ask(op, fields = {}, payload = "") {
      const json = encoder.encode(JSON.stringify({ op, today: today(), ...fields }));
      const bytes = typeof payload === "string" ? encoder.encode(payload) : payload;
      const at = module._malloc(json.length + bytes.length);
      module.HEAPU8.set(json, at);
      module.HEAPU8.set(bytes, at + json.length);
      const answer = module._setup_request(at, json.length, at + json.length, bytes.length);
      module._free(at);
      const reply = JSON.parse(module.UTF8ToString(answer));
      if ("error" in reply) throw new Refusal(reply.error, reply.field);
      return reply.value;
    },

    /** The files that the core writes, by path. @param {string} what @param {object} [fields] */
    files(what, fields = {}) {
      try {
        core.ask("save", { what, ...fields });
        return new Map(written);
      } finally {
        written.length = 0;
      }
    },
  };
  for (const name of inlineNames()) core.ask("program_file", { name }, inlineFile(name));
  return core;
}
