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

/**
 * Reads the bytes itself, so that the host's MIME type does not matter.
 * @param {HTMLScriptElement} script
 * @param {HTMLProgressElement} bar
 */
async function download(script, bar) {
  const response = await fetch(script.dataset.wasm ?? "");
  if (!response.ok || !response.body) throw new Error(`${response.url}: ${response.status}`);
  bar.max = Number(script.dataset.size);
  bar.value = 0;
  const counted = new TransformStream({
    transform(chunk, output) {
      bar.value += chunk.length;
      output.enqueue(chunk);
    },
  });
  return response.body.pipeThrough(counted);
}

/** @param {HTMLScriptElement} script */
async function startPage(script) {
  const banner = /** @type {HTMLElement} */ (document.getElementById("loading"));
  const bar = /** @type {HTMLProgressElement} */ (document.getElementById("loading-bar"));
  const embedded = document.documentElement.classList.toggle("embedded", location.search === "?embed");
  const label = /** @type {HTMLElement} */ (document.getElementById("loading-text"));
  label.textContent = label.dataset[navigator.language.slice(0, 2)] ?? label.textContent;
  // What the user asks for while the program loads is done when it arrives.
  let solveAtOnce = false;
  addEventListener("paste", () => (solveAtOnce = true));
  addEventListener("submit", (event) => {
    event.preventDefault();
    solveAtOnce = true;
  });
  const box = /** @type {HTMLTextAreaElement} */ (document.getElementById("text"));
  box.addEventListener("focus", () => box.value === box.defaultValue && box.select(), { once: true });
  try {
    // The program is stored gzipped, as many hosts do not compress wasm.
    const packed = script.src ? await download(script, bar) : inlined();
    const bytes = await new Response(packed.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
    const module = await WebAssembly.compile(bytes);
    const source = script.src || new Blob([script.text], { type: "text/javascript" });
    const loader = { patch, draw, keep, recall, embedded, spawn: () => spawn(source, module, navigator.hardwareConcurrency) };
    const { exited } = await run(module, Object.defineProperty(loader, "solveAtOnce", { get: () => solveAtOnce }));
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
  return new Blob([bytes]).stream();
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
