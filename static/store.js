// Keeps drafts and large matrices in IndexedDB. This is JavaScript because a
// browser that blocks storage throws from a getter, which Go cannot catch.
// A key is a kind, "-", and a time, so that the oldest of a kind sort first.

const KEPT_OF_EACH_KIND = 8;

/** @type {Promise<IDBDatabase> | undefined} */
let database;

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
function outcome(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** @param {IDBTransactionMode} mode */
async function shelf(mode) {
  if (!database) {
    const request = indexedDB.open("dsmw", 1);
    request.onupgradeneeded = () => request.result.createObjectStore("kept");
    database = outcome(request);
  }
  return (await database).transaction("kept", mode).objectStore("kept");
}

/**
 * A key with no time is this tab's, and outlasts its reloads.
 * @param {string} key
 */
function fullKey(key) {
  return key.includes("-") ? key : `${key}-${(sessionStorage["dsmw-tab"] ??= Date.now())}`;
}

/** @param {string} key */
function kindOf(key) {
  const kind = key.split("-")[0];
  return IDBKeyRange.bound(`${kind}-`, `${kind}.`);
}

/**
 * @param {string} key
 * @param {Uint8Array} data
 */
async function keep(key, data) {
  try {
    const kept = await shelf("readwrite");
    kept.put(data, fullKey(key));
    const others = (await outcome(kept.getAllKeys(kindOf(key)))).filter((other) => other !== fullKey(key));
    for (const old of others.slice(0, 1 - KEPT_OF_EACH_KIND)) kept.delete(old);
  } catch {
    // Storage is blocked or full. The page works without it.
  }
}

/**
 * @param {string} key
 * @returns {Promise<{ data?: Uint8Array, own?: boolean }>} for a new tab, the newest tab's
 */
async function recall(key) {
  try {
    const kept = await shelf("readonly");
    const data = await outcome(kept.get(fullKey(key)));
    if (data || key.includes("-")) return { data, own: true };
    return { data: (await outcome(kept.openCursor(kindOf(key), "prev")))?.value };
  } catch {
    return {};
  }
}
