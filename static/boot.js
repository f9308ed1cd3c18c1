// Starts the Go program. The same script runs in the page and in each worker.

/**
 * @param {WebAssembly.Module} module
 * @param {object} loader what the program finds as globalThis.dsmw
 * @returns {Promise<{ exited: Promise<void> }>} once the program is listening
 */
async function run(module, loader) {
  const go = new Go();
  Object.assign(globalThis, { dsmw: loader });
  return { exited: go.run(await WebAssembly.instantiate(module, go.importObject)) };
}

/**
 * @param {string | Blob} source this script. From a disk, each thread needs an address of its own for it.
 * @param {WebAssembly.Module} module
 * @param {number} cores
 */
function spawn(source, module, cores) {
  const worker = new Worker(typeof source === "string" ? source : URL.createObjectURL(source));
  worker.postMessage({ source, module, cores });
  return worker;
}

/** How long the program waits for storage, which in some browsers can fail to answer. */
const STORAGE_PATIENCE_MILLIS = 5000;

/**
 * Reads the bytes itself, so that the host's MIME type does not matter.
 * @param {Response} response
 * @param {number} packedSize
 */
function receive(response, packedSize) {
  if (!response.ok || !response.body) throw new Error(`${response.url}: ${response.status}`);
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

/** @param {Uint8Array} bytes those of a WebAssembly module begin with 0 */
function isGzipped(bytes) {
  return bytes[0] === 0x1f;
}

/**
 * The program is stored gzipped, as many hosts do not compress wasm. If a host says
 * so in a Content-Encoding, the browser has unpacked it already.
 * @param {ArrayBuffer} bytes
 */
async function unpack(bytes) {
  if (!isGzipped(new Uint8Array(bytes))) return bytes;
  const packed = /** @type {ReadableStream} */ (new Response(bytes).body);
  return new Response(packed.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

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
 * Runs in the page's head, so that it listens before any control can be used.
 * @param {HTMLScriptElement} script
 */
async function startPage(script) {
  listenToControls();
  const root = document.documentElement;
  const embedded = root.classList.toggle("embedded", location.search === "?embed");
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
    const bytes = response ? await receive(await response, Number(script.dataset.size)) : inlined();
    const module = await WebAssembly.compile(await unpack(bytes));
    const source = script.src || new Blob([script.text], { type: "text/javascript" });
    const { exited } = await run(module, {
      patch, draw, keep, recall, connect, reportText, noteFocus, rescueFocus, watchRooms, embedded,
      stored: { tab, ...(await awaitStorage(stored)) },
      spawn: () => spawn(source, module, navigator.hardwareConcurrency),
    });
    // The first paint stays hidden until the tab's own work has come, which can take two recalls.
    for (let awaited; !embedded && awaited !== recalling; ) await Promise.race([(awaited = recalling), patience()]);
    restoreEarlyFields();
    root.classList.remove("awaiting-link");
    banner.hidden = true;
    if (script.src) workOffline().catch(() => {}); // the page is whole without it
    await exited;
    throw new Error("the program stopped");
  } catch (error) {
    banner.hidden = false;
    banner.classList.add("failed");
    banner.textContent = `dsmw cannot run (${error}). Copy anything that you typed, then reload.`;
  }
}

async function workOffline() {
  await navigator.serviceWorker.register("offline.js");
}

/** The one-file page holds the program as base64. */
function inlined() {
  const text = atob(document.getElementById("program")?.textContent ?? "");
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes.buffer;
}

/** A worker's first message is the compiled program; the rest are requests for it. */
function startWorker() {
  /** @type {Promise<(request: Uint8Array) => void> | undefined} */
  let ready;
  addEventListener("message", ({ data }) => {
    if (ready) {
      ready.then((handle) => handle(data)).catch(reportError);
      return;
    }
    ready = new Promise((serve) => {
      run(data.module, { serve, cores: data.cores, spawn: () => spawn(data.source, data.module, 1) })
        .then(({ exited }) => exited)
        .then(() => Promise.reject(new Error("the program stopped")))
        .catch(reportError);
    });
  });
}

if (typeof document === "undefined") startWorker();
else startPage(/** @type {HTMLScriptElement} */ (document.currentScript));
