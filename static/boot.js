// Starts the page's program. The same script runs in the page and in each worker.

/** The events that show that the user has something to be read. */
const READING_EVENTS = ["box", "paste", "file"];

/** How long the program waits for storage, which in some browsers can fail to answer. */
const STORAGE_PATIENCE_MILLIS = 5000;

/** @returns {Promise<undefined>} */
function patience() {
  return new Promise((resolve) => setTimeout(resolve, STORAGE_PATIENCE_MILLIS));
}

/**
 * @template T
 * @param {Promise<T>} stored
 */
async function awaitStorage(stored) {
  const found = await Promise.race([stored, patience()]);
  if (!found) giveUpStorage();
  return found;
}

/**
 * Returns this script in a form from which the page may start a worker.
 * @param {HTMLScriptElement} script
 */
function workerSource(script) {
  const isSandboxed = origin === "null"; // Every address is then of another origin.
  if (script.src && !isSandboxed) return script.src;
  return new Blob([script.src ? `importScripts(${JSON.stringify(script.src)})` : script.text], { type: "text/javascript" });
}

/** @param {string | Blob} source From a disk, each thread needs an address of its own for it. */
function openWorker(source) {
  return new Worker(typeof source === "string" ? source : URL.createObjectURL(source));
}

function isEmbedded() {
  const value = new URLSearchParams(location.search).get("embed");
  return value !== null && !/^(0|false|no|off)$/i.test(value);
}

/**
 * Runs in the page's head, so that it listens before any control can be used.
 * @param {HTMLScriptElement} script
 */
async function startPage(script) {
  listenToControls();
  const root = document.documentElement;
  const embedded = root.classList.toggle("embedded", isEmbedded());
  // The first paint has the example's answer, which is not a link's, and may be one that it hides.
  root.classList.toggle("awaiting-link", location.hash.length > 1);
  const stored = embedded ? Promise.resolve({}) : recallTabs();
  const response = script.src ? fetch(script.dataset.wasm ?? "") : undefined;
  response?.catch(() => {}); // it is reported below, once there is a page to say it in
  await new Promise((resolve) => addEventListener("DOMContentLoaded", resolve));

  const banner = /** @type {HTMLElement} */ (document.getElementById("loading"));
  const label = /** @type {HTMLElement} */ (document.getElementById("loading-text"));
  label.textContent = label.dataset[navigator.language.slice(0, 2)] ?? label.textContent;
  try {
    const bytes = response ? await receive(await response, Number(script.dataset.size)) : inlined("program");
    const needsReading = location.hash.startsWith("#text=");
    if (needsReading || earlyEvents.some(({ name }) => READING_EVENTS.includes(name))) fetchEngine(script);
    const module = await compile(bytes);
    document.getElementById("loading-bar")?.removeAttribute("value"); // What is left has no known length.
    if (needsReading) await engineFetching; // Until then there would be nothing to show.
    const source = workerSource(script);
    const { exited } = await run(module, {
      patch, draw, keep, recall, connect, reportText, noteFocus, rescueFocus, watchRooms, embedded,
      stored: { tab, ...(await awaitStorage(stored)) },
      fetchEngine: () => fetchEngine(script),
      fetchEarth: fetchEarth.bind(undefined, script),
      spawn: (/** @type {boolean} */ isEngine) => spawn(openWorker, source, isEngine && engine ? engine : module, navigator.hardwareConcurrency),
    });
    if (engineFetching) fetchEngine(script); // The program has yet to hear how that ends.
    // The first paint stays hidden until the tab's own work has come, which can take two recalls.
    for (let awaited; !embedded && awaited !== recalling; ) await Promise.race([(awaited = recalling), patience()]);
    restoreEarlyFields();
    root.classList.remove("awaiting-link");
    banner.hidden = true;
    fetchEngineWhenIdle(script);
    await exited;
    throw new Error("the program stopped");
  } catch (error) {
    const isShutOut = origin === "null" && script.src && error instanceof TypeError;
    banner.hidden = false;
    banner.classList.add("failed");
    banner.textContent = isShutOut
      ? 'dsmw cannot load in this frame. Its sandbox needs "allow-same-origin", or else the host of dsmw must allow other origins.'
      : `dsmw cannot run (${error}). Copy anything that you typed, then reload.`;
  }
}

if (typeof document === "undefined") serveOn(self, openWorker);
else startPage(/** @type {HTMLScriptElement} */ (document.currentScript));
