// Solves many LP files in one process with HiGHS's wasm build, and prints their optima and the total time.
// Usage: node highsmany.cjs MODEL.lp..., with the package "highs" on NODE_PATH.
const { readFileSync } = require("node:fs");
const { createRequire } = require("node:module");

/** @type {() => Promise<{ solve(model: string, options: object): { ObjectiveValue: number } }>} */
const loadSolver = createRequire(__filename)("highs");

loadSolver().then((highs) => {
  const models = process.argv.slice(2).map((name) => readFileSync(name, "utf8"));
  const start = performance.now();
  const weights = models.map((model) => highs.solve(model, { mip_rel_gap: 0, output_flag: false }).ObjectiveValue);
  console.log(JSON.stringify({ weights, seconds: (performance.now() - start) / 1000 }));
});
