// Keeps the user's work in IndexedDB. This is JavaScript because a browser that
// blocks storage throws from a getter, which Go cannot catch.
//
// A key begins with the site's path and a space, so that the copies of the site on one
// origin stay apart. The first release wrote keys with no path. Those are read by any
// copy, and never changed.

/** @typedef {{ key: string, data: Uint8Array }} Kept */

const SITE = `${location.pathname.replace(/\/index\.html$/, "/")} `;
const FIRST_RELEASE = "";

/** @type {Promise<IDBDatabase> | undefined} */
let database;

/** The time that names this tab in keys. The last digits tell apart tabs that open together. */
let tab = `${Date.now()}${Math.random().toFixed(3).slice(-3)}`;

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

/** Fails from now on, so that the user is warned, and nothing waits for an answer. */
function giveUpStorage() {
  database = Promise.reject(new Error("storage does not answer"));
  database.catch(() => {});
  recalling = undefined;
}

/**
 * Tells the program if it fails, and then deletes nothing.
 * @param {string} key which is empty if there is nothing to write
 * @param {Uint8Array} data
 * @param {string} obsolete the keys to delete, with spaces between them
 */
async function keep(key, data, obsolete) {
  try {
    const kept = await shelf("readwrite");
    if (key) kept.put(data, SITE + key);
    for (const old of obsolete.split(" ")) kept.delete(SITE + old);
    await new Promise((resolve, reject) => {
      kept.transaction.oncomplete = resolve;
      kept.transaction.onabort = reject;
      kept.transaction.commit(); // The page may be about to go.
    });
  } catch {
    raise({ name: "unkept", value: key });
  }
}

/**
 * @param {IDBObjectStore} kept
 * @param {string} site
 * @param {string} prefix
 * @returns {Promise<Kept[]>}
 */
async function recordsOf(kept, site, prefix) {
  const range = IDBKeyRange.bound(site + prefix, `${site}${prefix}\uffff`);
  const [keys, values] = await Promise.all([outcome(kept.getAllKeys(range)), outcome(kept.getAll(range))]);
  if (keys.length === 0 && site !== FIRST_RELEASE) return recordsOf(kept, FIRST_RELEASE, prefix);
  return keys.map((key, i) => ({ key: String(key).slice(site.length), data: values[i] }));
}

/**
 * The last recall. The page is ready once there is none under way.
 * @type {Promise<Kept[] | undefined> | undefined}
 */
let recalling;

/** @param {string} prefixes of the keys, with spaces between them */
function recall(prefixes) {
  recalling = shelf("readonly")
    .then((kept) => Promise.all(prefixes.split(" ").map((prefix) => recordsOf(kept, SITE, prefix))))
    .then((found) => found.flat(), () => undefined);
  return recalling;
}

/**
 * Takes over the time that this tab had before a reload. A duplicated tab finds
 * that time still in use, and keeps one of its own.
 * @returns {string | undefined} the earlier time
 */
function claimTab() {
  const timeKey = `dsmw-tab ${SITE}`;
  const inUseKey = `dsmw-open ${SITE}`;
  const earlier = sessionStorage[timeKey] ?? sessionStorage["dsmw-tab"];
  if (earlier && !sessionStorage[inUseKey]) tab = earlier;
  sessionStorage[timeKey] = tab;
  sessionStorage[inUseKey] = "yes";
  addEventListener("pageshow", () => (sessionStorage[inUseKey] = "yes"));
  addEventListener("pagehide", () => delete sessionStorage[inUseKey]);
  return earlier;
}

/** @returns {Promise<{ earlier?: string, records?: Kept[] }>} the lists of all tabs, and the lectures */
async function recallTabs() {
  const records = recall("tab- draft- lecture-");
  try {
    return { earlier: claimTab(), records: await records };
  } catch {
    return { records: await records };
  }
}
