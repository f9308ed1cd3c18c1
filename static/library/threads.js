// Starts workers in the same way in a browser and in Node.

/**
 * A Web Worker, or one of Node's that looks like it.
 * @typedef {object} Thread
 * @property {(message: unknown, transfer?: any) => void} postMessage
 * @property {() => unknown} terminate
 * @property {((event: any) => void) | null} [onmessage]
 * @property {((event: any) => void) | null} [onerror]
 * @property {() => void} [ref] has Node wait for it
 * @property {() => void} [unref]
 */

/**
 * @typedef {object} Platform
 * @property {(source: string) => Thread} open
 * @property {(packed: ArrayBuffer) => Promise<WebAssembly.Module>} compile
 * @property {number} cores
 * @property {any} port to the thread that started this one, if this is a worker
 */

/** @returns {Promise<Platform>} */
async function platform() {
  // Electron has both kinds of worker, and its pages can start only the browser's.
  if (typeof Worker === "undefined" && globalThis.process?.versions?.node) return nodePlatform();
  /** @type {string | undefined} */
  let address;
  // A worker's script must be of the page's origin, which this module need not be.
  const open = (/** @type {string} */ source) => new Worker((address ??= URL.createObjectURL(new Blob([source], { type: "text/javascript" }))));
  return { open, compile, cores: navigator.hardwareConcurrency ?? 1, port: globalThis };
}

/** @param {string} name A bundler for browsers must not look for it. */
function importBuiltin(name) {
  return import(/* @vite-ignore */ /* webpackIgnore: true */ name);
}

/** @returns {Promise<Platform>} */
async function nodePlatform() {
  /** @type {typeof import("node:worker_threads")} */
  const threads = await importBuiltin("node:worker_threads");
  /** @type {typeof import("node:os")} */
  const os = await importBuiltin("node:os");
  /** @param {ArrayBuffer} packed Node's web streams would take three times as long. */
  const unpackAndCompile = async (packed) => {
    const { gunzip } = await importBuiltin("node:zlib");
    const { promisify } = await importBuiltin("node:util");
    return WebAssembly.compile(await promisify(gunzip)(packed, { chunkSize: 1 << 22 }));
  };
  /** @param {string} source */
  const open = (source) => {
    const worker = new threads.Worker(source, { eval: true, execArgv: [] }); // The caller's loaders and flags are not for it.
    /** @type {Thread} */
    const thread = worker;
    worker.on("message", (data) => thread.onmessage?.({ data }));
    worker.on("error", ({ message }) => thread.onerror?.({ message, preventDefault() {} }));
    return thread;
  };
  return { open, compile: unpackAndCompile, cores: os.availableParallelism(), port: threads.parentPort };
}
