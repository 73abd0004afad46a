// What outlasts a reload. Large values are in IndexedDB: database "kijun", version 1, store "files".

const STORE = "files";

/** A small text. Null if there is none, or storage is denied. @param {string} key */
export function recall(key) {
  try {
    return localStorage.getItem(key);
  } catch {
    return null;
  }
}

/**
 * @template T
 * @param {IDBTransactionMode} mode
 * @param {(store: IDBObjectStore) => IDBRequest<T> | undefined} work
 * @returns {Promise<T | undefined>}
 */
async function transact(mode, work) {
  /** @type {IDBDatabase} */
  const database = await new Promise((resolve, reject) => {
    const request = indexedDB.open("kijun", 1);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
  return new Promise((resolve, reject) => {
    // Strict: it is complete only once it is on the disk, and so outlasts a power cut.
    const transaction = database.transaction(STORE, mode, { durability: "strict" });
    transaction.onabort = () => reject(transaction.error);
    try {
      const request = work(transaction.objectStore(STORE));
      transaction.oncomplete = () => resolve(request?.result);
    } catch (error) {
      reject(error);
      transaction.abort();
    }
  }).finally(() => database.close());
}

/** Null if there is none, or storage is denied. @param {string} key @returns {Promise<Uint8Array | null>} */
export async function load(key) {
  return (await transact("readonly", (store) => store.get(key)).catch(() => null)) ?? null;
}

/** Makes all the changes or none, and rejects if none. @param {{ key: string, bytes: Uint8Array | null }[]} changes */
export async function store(changes) {
  await transact("readwrite", (files) => {
    for (const { key, bytes } of changes) {
      if (bytes) files.put(bytes, key);
      else files.delete(key);
    }
    return undefined;
  });
  otherTabs?.postMessage(null);
}

/** @type {BroadcastChannel | null} */
let otherTabs = null;

/** Calls `changed` whenever another tab that watches has stored something. @param {() => void} changed @param {AbortSignal} signal */
export function watchStorage(changed, signal) {
  otherTabs ??= new BroadcastChannel("kijun-storage");
  otherTabs.addEventListener("message", changed, { signal });
}

/**
 * Whether the browser has promised not to delete what is stored. Safari otherwise does after a week unvisited.
 * @param {boolean} ask whether to ask for that first, which Firefox puts to the user
 */
export async function persist(ask = true) {
  try {
    return await (ask ? navigator.storage.persist() : navigator.storage.persisted());
  } catch {
    return false; // plain http has no such object
  }
}

/** Whether writing failed for lack of room, rather than being denied. @param {unknown} error */
export const isFull = (error) => error instanceof DOMException && error.name === "QuotaExceededError";
