// Fetches the page's two programs, and the map's coasts. The engine comes second, as a link to a matrix does not need it.

/** The engine waits at least so long, as a link's own work comes first. */
const ENGINE_DELAY_MILLIS = 1000;

/** @type {WebAssembly.Module | undefined} */
let engine;

/**
 * The try that is under way, or the one that succeeded.
 * @type {Promise<void> | undefined}
 */
let engineFetching;

/**
 * Reads the bytes itself, so that the host's MIME type does not matter.
 * @param {Response} response
 * @param {number} [packedSize] if the loading bar is to follow it
 */
function receive(response, packedSize) {
  if (!response.ok || !response.body) throw new Error(`${response.url}: ${response.status}`);
  if (!packedSize) return response.arrayBuffer();
  const bar = /** @type {HTMLProgressElement} */ (document.getElementById("loading-bar"));
  let received = 0;
  let sizeIsKnown = true;
  const counted = new TransformStream({
    transform(chunk, output) {
      if (received === 0) sizeIsKnown = isGzipped(chunk);
      received += chunk.length;
      if (sizeIsKnown) bar.value = received / packedSize;
      output.enqueue(chunk);
    },
  });
  return new Response(response.body.pipeThrough(counted)).arrayBuffer();
}

/**
 * The one-file page holds its programs as base64.
 * @param {string} id
 */
function inlined(id) {
  return fromBase64(document.getElementById(id)?.textContent ?? "");
}

/**
 * Tells the program whether the engine has arrived. After a failure, the next call tries again.
 * @param {HTMLScriptElement} script which names the engine of its own release
 */
async function fetchEngine(script) {
  await (engineFetching ??= loadEngine(script).catch(() => (engineFetching = undefined)));
  program?.({ name: "engine", value: engine ? "arrived" : "failed" });
}

/** @param {HTMLScriptElement} script */
async function loadEngine(script) {
  engine = await compile(script.src ? await receive(await fetch(script.dataset.engine ?? "")) : inlined("engine"));
  // Any earlier, and the service worker would fetch the engine a second time.
  if (script.src) workOffline().catch(() => {}); // The page is whole without it.
}

async function workOffline() {
  await navigator.serviceWorker.register("offline.js");
}

/** @param {HTMLScriptElement} script */
function fetchEngineWhenIdle(script) {
  const fetchIfAbsent = () => engine ?? fetchEngine(script);
  const fetchOnceIdle = () => requestIdleCallback(fetchIfAbsent, { timeout: ENGINE_DELAY_MILLIS });
  setTimeout("requestIdleCallback" in globalThis ? fetchOnceIdle : fetchIfAbsent, ENGINE_DELAY_MILLIS); // Safari lacks it.
  addEventListener("online", fetchIfAbsent);
}

/**
 * Passes on the coasts and borders. If they do not come, it passes no bytes, and tries again once the network is back.
 * @param {HTMLScriptElement} script
 * @param {(file: Uint8Array) => void} take
 */
async function fetchEarth(script, take) {
  const load = async () => new Uint8Array(await (script.src ? receive(await fetch(script.dataset.earth ?? "")) : inlined("earth")));
  const file = await load().catch(() => new Uint8Array());
  if (file.length === 0) addEventListener("online", () => fetchEarth(script, take), { once: true });
  take(file);
}
