// Keeps drafts and large matrices in IndexedDB. This is JavaScript because a
// browser that blocks storage throws from a getter, which Go cannot catch.
//
// A key is the site's path, a space, a kind, "-" and a time. So the copies of the
// site on one origin stay apart, and the oldest of a kind sort first. The first
// release wrote keys with no path. Those are read by any copy, and never changed.

const KEPT_OF_EACH_KIND = 8;
const SITE = `${location.pathname.replace(/\/index\.html$/, "/")} `;
const FIRST_RELEASE = "";

/** @type {Promise<IDBDatabase> | undefined} */
let database;

/** The time in the key of this tab's draft. The last digits tell apart tabs that open together. */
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

/** Leaves storage as it is from now on, so that a draft that could not be read is not overwritten. */
function giveUpStorage() {
  database = Promise.reject(new Error("storage does not answer"));
  database.catch(() => {});
}

/**
 * @param {string} site
 * @param {string} kind
 */
function keysOf(site, kind) {
  return IDBKeyRange.bound(`${site}${kind}-`, `${site}${kind}.`);
}

/**
 * @param {string} key "draft", for this tab's, or a kind with its time
 * @param {Uint8Array} data
 */
async function keep(key, data) {
  const [kind, time = tab] = key.split("-");
  const fullKey = `${SITE}${kind}-${time}`;
  try {
    const kept = await shelf("readwrite");
    kept.put(data, fullKey);
    const others = (await outcome(kept.getAllKeys(keysOf(SITE, kind)))).filter((other) => other !== fullKey);
    for (const old of others.slice(0, 1 - KEPT_OF_EACH_KIND)) kept.delete(old);
  } catch {
    // Storage is blocked or full. The page works without it.
  }
}

/**
 * @param {string} key a kind with its time
 * @returns {Promise<Uint8Array | undefined>}
 */
async function recall(key) {
  try {
    const kept = await shelf("readonly");
    return (await outcome(kept.get(SITE + key))) ?? (await outcome(kept.get(FIRST_RELEASE + key)));
  } catch {
    return undefined;
  }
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

/** @returns {Promise<{ data?: Uint8Array, own?: boolean }>} this tab's draft, or else the newest tab's */
async function recallDraft() {
  try {
    const earlier = claimTab();
    const data = earlier && (await recall(`draft-${earlier}`));
    if (data) return { data, own: true };
    const kept = await shelf("readonly");
    const newest = (/** @type {string} */ site) => outcome(kept.openCursor(keysOf(site, "draft"), "prev"));
    return { data: ((await newest(SITE)) ?? (await newest(FIRST_RELEASE)))?.value };
  } catch {
    return {};
  }
}
