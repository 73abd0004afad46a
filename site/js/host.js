// What web/app/browser_host.cpp asks of the browser. Each function gets two runs of bytes, which are views of the
// module's memory and last only for the call, and two numbers.
import { createAddress } from "./address.js";
import { download } from "./download.js";
import { pickFiles, readFile, watchDrops } from "./files.js";
import { sharePicture } from "./picture.js";
import { isFull, load, persist, recall, store, watchStorage } from "./storage.js";
import { dropsDownloads, explainDownload } from "./web_view.js";

/**
 * @typedef {Uint8Array | string | null | undefined} Parcel
 * @typedef {Record<string, (a: Uint8Array, b: Uint8Array, x: number, y: number) => unknown>} Calls
 * @typedef {(name: string, numbers?: number[], parcel?: Parcel) => number} Send calls the module, and asks for a frame
 */

const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });
/** @param {Uint8Array} bytes */
export const text = (bytes) => utf8.decode(bytes);

// Stored in ui/data/host.h.
const DONE = 0;
/** @param {unknown} error */
const refusal = (error) => (isFull(error) ? 1 : 2);

/** @param {string} content */
async function copy(content) {
  try {
    await navigator.clipboard.writeText(content);
    return true;
  } catch {
    // Plain http and frames have no clipboard object, but still allow this.
    /** @param {ClipboardEvent} event */
    const fill = (event) => {
      event.clipboardData?.setData("text/plain", content);
      event.preventDefault();
    };
    addEventListener("copy", fill);
    const copied = document.execCommand("copy");
    removeEventListener("copy", fill);
    return copied;
  }
}

// Whereabouts::Phase in ui/state/whereabouts.h. The browser's three error codes, 1 to 3, follow KNOWN in their order.
const KNOWN = 2;
const UNAVAILABLE = 4;

/** @param {(phase: number, degrees?: Uint8Array) => void} done */
async function locate(done) {
  try {
    /** @type {GeolocationPosition} */
    const { coords } = await new Promise((resolve, reject) =>
      navigator.geolocation.getCurrentPosition(resolve, reject, { timeout: 15_000, maximumAge: 60_000 }),
    );
    done(KNOWN, new Uint8Array(Float64Array.of(coords.longitude, coords.latitude).buffer));
  } catch (/** @type {any} */ error) {
    done([1, 2, 3].includes(error.code) ? KNOWN + error.code : UNAVAILABLE);
  }
}

/** @param {import("./start.js").Options} options @param {Send} send @param {AbortSignal} signal @returns {Calls} */
export function createHost({ root, preloaded, fetchFile, facts, updates }, send, signal) {
  const address = createAddress((returned) => send("address_changed", [Number(returned)]), signal);
  /** @type {File[]} */
  const files = [];
  /** @type {{ key: string, bytes: Uint8Array | null }[]} */
  const changes = [];
  let lastInput = performance.now();
  const noteInput = () => {
    lastInput = performance.now();
  };
  for (const type of ["pointerdown", "pointerup", "touchend", "keydown", "wheel", "click", "input"]) {
    addEventListener(type, noteInput, { capture: true, passive: true, signal });
  }

  /** @type {Record<string, string>} */
  const known = {
    url: location.href.split("#")[0],
    languages: navigator.languages.join(","),
    embedded: window.top === window ? "" : "1",
    ...facts,
  };

  /** @param {string} purpose @returns {(given: File[]) => void} */
  const give = (purpose) => (given) => {
    for (const file of given) send("add_file", [files.push(file) - 1, file.size], file.name);
    if (given.length > 0) send("give_files", [], purpose);
  };
  watchDrops(known.kiosk ? null : give("drop"), signal);

  let waiting = 0;
  /** @param {number} request @param {Promise<Parcel>} bytes */
  async function answer(request, bytes) {
    root.toggleAttribute("data-waiting", ++waiting > 0);
    send("answer", [request, 0, 0], await bytes.catch(() => null));
    root.toggleAttribute("data-waiting", --waiting > 0);
  }

  return {
    address: address.get,
    setAddress: (fragment, _, newEntry) => address.set(text(fragment), newEntry !== 0),
    setDocument(title, lang) {
      document.title = text(title);
      document.documentElement.lang = text(lang);
    },
    fact: (name) => known[text(name)],
    preloaded: (name) => preloaded.get(text(name)),
    fetch: (name, _, request) => answer(request, Promise.resolve(text(name)).then(fetchFile)),
    recall: (key) => recall(text(key)),
    remember(key, value) {
      try {
        if (value.length > 0) localStorage.setItem(text(key), text(value));
        else localStorage.removeItem(text(key));
        return DONE;
      } catch (error) {
        return refusal(error);
      }
    },
    load: (key, _, request) => answer(request, load(text(key))),
    change: (key, bytes, present) => changes.push({ key: text(key), bytes: present ? bytes.slice() : null }),
    store: (_a, _b, request) =>
      store(changes.splice(0))
        .then(() => DONE, refusal)
        .then((code) => send("answer", [request, code, 0])),
    watchVersion: (_a, _b, request) => updates?.superseded.then(() => send("answer", [request, 0, 0])),
    reload() {
      address.flush();
      updates?.reload();
    },
    watchStorage: (_a, _b, request) => watchStorage(() => send("answer", [request, 0, 0]), signal),
    persist: (_a, _b, request, ask) =>
      persist(ask !== 0).then((promised) => send("answer", [request, Number(promised), 0])),
    pickFiles: (purpose, accept, several) => pickFiles(text(accept), several !== 0, give(text(purpose))),
    readFile: (_a, _b, request, handle) =>
      readFile(files[handle], (kind, count, piece) => send("answer", [request, kind, count], piece)),
    download(label, bytes) {
      const [type, name] = text(label).split("\n");
      if (dropsDownloads) explainDownload(name);
      else download(name, type, bytes);
    },
    sharePicture: (name, pixels, width) => sharePicture(text(name), pixels, width),
    print() {
      setTimeout(print); // it blocks, so not within a frame
    },
    copy: (content, _, request) => copy(text(content)).then((copied) => send("answer", [request, Number(copied), 0])),
    locate: (_a, _b, request) => locate((phase, degrees) => send("answer", [request, phase, 0], degrees)),
    today() {
      const now = new Date();
      return now.getFullYear() * 10000 + (now.getMonth() + 1) * 100 + now.getDate();
    },
    lastInput: () => lastInput,
  };
}
