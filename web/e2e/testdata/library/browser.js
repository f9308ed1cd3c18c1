// Uses each function of the package in a page, and writes what came of it.
import { solve, check, link } from "dsmw";

const rows = [[9, 5], [7, null], [20, 6]];
const hard = Array.from({ length: 600 }, () => Array.from({ length: 300 }, () => Math.ceil(Math.random() * 10000)));

// After a second the search has asked for further workers.
const stopper = new AbortController();
const long = solve(hard, { signal: stopper.signal, onProgress: ({ seconds }) => seconds > 1 && stopper.abort() });
const answer = await solve(new Blob([JSON.stringify(rows)]), { proof: true });
const outcomes = [
  answer.weight,
  (await check(rows, answer.proof)).weight,
  (await link(rows)).slice(0, 4),
  await solve("1 2\n3 x").catch((error) => `row ${error.row}`),
  (await long).optimal ? "finished" : "stopped",
];
Object.assign(document.querySelector("output") ?? {}, { value: outcomes.join(", ") });
