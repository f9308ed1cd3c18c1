// What the builder puts before our scripts.

/** From Go's wasm_exec.js. */
declare class Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}

/** For offline.js. */
declare const RELEASE: string[];
