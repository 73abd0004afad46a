// Reaches the WebAssembly module from outside the application, to measure its memory or to break it.
import { settled, until } from "./harness.mjs";

/** Before loading. `window.memories` then has the memory of each life of the module. */
export const watchModules = (page) =>
  page.addInitScript(() => {
    const instantiate = WebAssembly.instantiate;
    window.memories = [];
    WebAssembly.instantiate = async (...given) => {
      const instance = await instantiate(...given);
      window.memories.push(Object.values(instance.exports).find((each) => each instanceof WebAssembly.Memory));
      return instance;
    };
  });

/** Overwrites all of the module's memory, so that its next call traps, and waits for what the page does about it. */
export async function crash(page) {
  const canvas = await page.evaluateHandle(() => {
    const old = document.querySelector("canvas");
    new Uint8Array(window.memories.at(-1).buffer).fill(0xee);
    dispatchEvent(new HashChangeEvent("hashchange"));
    return old;
  });
  await until(page, (old) => !old.isConnected, canvas);
  await settled(page);
}
