// Solves one LP file with HiGHS's wasm build, and prints what dsmw solve --json would.
// Usage: node highs.cjs MODEL.lp SECONDS [WARM-UP.lp], with the package "highs" on NODE_PATH.
const { readFileSync } = require("node:fs");
const { createRequire } = require("node:module");

/** @type {() => Promise<{ solve(model: string, options: object): { Status: string, ObjectiveValue: number } }>} */
const loadHighs = createRequire(__filename)("highs");

loadHighs().then(async (highs) => {
  if (process.argv[4]) {
    highs.solve(readFileSync(process.argv[4], "utf8"), { mip_rel_gap: 0, output_flag: false });
    await new Promise((resolve) => setTimeout(resolve, 500)); // The engine compiles meanwhile.
  }
  const model = readFileSync(process.argv[2], "utf8");
  const start = performance.now();
  const result = highs.solve(model, { mip_rel_gap: 0, time_limit: Number(process.argv[3]), output_flag: false });
  const seconds = (performance.now() - start) / 1000;
  console.log(JSON.stringify({ weight: result.ObjectiveValue, optimal: result.Status === "Optimal", seconds }));
});
