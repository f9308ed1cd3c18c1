// Unpacks a Go program and runs it, on this thread or on another. The page and the library share this.

/** @param {Uint8Array} bytes those of a WebAssembly module begin with 0 */
function isGzipped(bytes) {
  return bytes[0] === 0x1f;
}

/** @param {string} base64 */
function fromBase64(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes.buffer;
}

/**
 * A program is stored gzipped, as many hosts do not compress wasm. If a host says
 * so in a Content-Encoding, the browser has unpacked it already.
 * @param {ArrayBuffer} bytes
 */
async function compile(bytes) {
  if (!isGzipped(new Uint8Array(bytes))) return WebAssembly.compile(bytes);
  const packed = /** @type {ReadableStream} */ (new Response(bytes).body);
  return WebAssembly.compile(await new Response(packed.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer());
}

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
 * Starts a worker that runs a program.
 * @template Source
 * @template {{ postMessage(message: unknown): void }} Thread
 * @param {(source: Source) => Thread} open
 * @param {Source} source a script that calls serveOn
 * @param {WebAssembly.Module} module
 * @param {number} cores how many further workers it may start
 */
function spawn(open, source, module, cores) {
  const worker = open(source);
  worker.postMessage({ source, module, cores });
  return worker;
}

/**
 * Is a worker's side. Its first message is the compiled program, and the rest are requests for that.
 * @param {{ postMessage(message: unknown): void, addEventListener(kind: "message", listener: (event: any) => void): void }} port
 * @param {(source: any) => { postMessage(message: unknown): void }} open
 */
function serveOn(port, open) {
  /** @type {Promise<(request: Uint8Array) => void> | undefined} */
  let ready;
  /** @param {unknown} error Only one that is thrown outside a promise reaches the worker's owner. */
  const fail = (error) => setTimeout(() => { throw error; });
  port.addEventListener("message", ({ data }) => {
    if (ready) {
      ready.then((handle) => handle(data)).catch(fail);
      return;
    }
    ready = new Promise((serve) => {
      const reply = (/** @type {Uint8Array} */ bytes) => port.postMessage(bytes);
      run(data.module, { serve, reply, cores: data.cores, spawn: () => spawn(open, data.source, data.module, 1) })
        .then(({ exited }) => exited)
        .then(() => Promise.reject(new Error("the program stopped")))
        .catch(fail);
    });
  });
}
