// What the builder puts before our scripts.

/** From Go's wasm_exec.js. */
declare class Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}

/** For offline.js. */
declare const RELEASE: string[];
declare const EARTH: string;

/** For the library: the script of its workers, and the engine, gzipped and in base64. */
declare const WORKER: string;
declare const ENGINE: string;
