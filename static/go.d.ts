// What Go's wasm_exec.js defines. The builder puts that file before the others.
declare class Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}
