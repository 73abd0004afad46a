// Starts one of Emscripten's modules from code that the caller has, by the one hook that every version keeps.

/**
 * @param {(options: Record<string, unknown>) => Promise<Record<string, any>>} create the module's factory
 * @param {WebAssembly.Module | Promise<WebAssembly.Module>} wasm
 * @param {Record<string, unknown>} [members] what the module's own code looks for in `Module`
 * @returns {Promise<Record<string, any>>}
 */
export function instantiate(create, wasm, members = {}) {
  return new Promise((resolve, reject) => {
    /** @param {WebAssembly.Imports} imports @param {(instance: WebAssembly.Instance) => void} receive */
    const instantiateWasm = (imports, receive) => {
      Promise.resolve(wasm)
        .then((compiled) => WebAssembly.instantiate(compiled, imports))
        .then(receive)
        .catch(reject);
      return {};
    };
    create({ ...members, instantiateWasm }).then(resolve, reject);
  });
}
