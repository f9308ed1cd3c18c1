// Tests the installed package in Node. Its argument is the path of the command, to compare with.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { test } from "node:test";
import { Worker } from "node:worker_threads";
import { gzipSync } from "node:zlib";
import { solve, check, link } from "dsmw";

/**
 * @param {string} args
 * @param {any} [input] text or bytes
 */
function command(args, input) {
  return spawnSync(process.argv[2], args.split(" "), { input, encoding: "utf8", maxBuffer: 1 << 26 });
}

const hard = command("generate --family uniform --rows 600 --cols 300").stdout;
const table = "job;P1;P2\nÇay;9,5;5\nScan;7;-\nJoin;20;6\n";

/** @param {(number | null)[][]} rows It tries every level of every column. */
function bruteForce(rows, col = 0) {
  if (rows.length === 0) return 0;
  if (col === rows[0].length) return Infinity;
  /** @type {number} */
  let best = bruteForce(rows, col + 1);
  for (const level of rows.map((row) => row[col])) {
    if (level !== null) best = Math.min(best, level + bruteForce(rows.filter((row) => (row[col] ?? Infinity) > level), col + 1));
  }
  return best;
}

test("calls side by side each get their own optimum, with a proof that holds", async () => {
  let seed = 1;
  const draw = (/** @type {number} */ below) => (seed = (seed * 48271) % 2147483647) % below;
  const matrices = Array.from({ length: 60 }, () => {
    const cols = 1 + draw(4);
    return Array.from({ length: 1 + draw(6) }, () => Array.from({ length: cols }, (_, col) => (col > 0 && draw(5) === 0 ? null : draw(30))));
  });
  await Promise.all(matrices.map(async (rows) => {
    const answer = await solve(rows, { proof: true });
    assert.equal(answer.weight, bruteForce(rows), JSON.stringify(rows));
    assert.equal((await check(rows, answer.proof)).weight, answer.weight);
  }));
});

test("text and bytes give the command's answer, link and notices", async () => {
  const flags = "- --forbid P2 --pin 2,1";
  for (const input of [table, Buffer.from(`\ufeff${table}`, "utf16le"), gzipSync(table)]) {
    const printed = command(`solve --json ${flags}`, input);
    const { notices = [], ...answer } = await solve(input, { forbid: "P2", pin: [[2, 1]] });
    assert.deepEqual({ ...answer, seconds: 0 }, { ...JSON.parse(printed.stdout), seconds: 0 });
    assert.equal(notices.map((notice) => `notice: ${notice}\n`).join(""), printed.stderr);
    assert.deepEqual((await solve(input, answer.wishes)).picks, answer.picks);
    assert.equal(`${await link(input, { forbid: [2], pin: ["2,1"] })}\n`, command(`convert --to link ${flags}`, input).stdout);
  }
});

test("rows of numbers are taken as they are", async () => {
  const withSums = [[1, 2, 3], [4, 5, 9], [2, 2, 4], [7, 9, 16]];
  assert.deepEqual([(await solve(withSums)).rows, (await solve(withSums)).cols], [4, 3]);
  assert.equal((await solve([Float64Array.of(0.1, NaN), [Infinity, 2n], [undefined, 1]])).weight, 2.1);
  assert.equal((await solve(await link([[4, 9], [9, 3]]))).weight, 7);
});

test("the command checks the library's proof, and the library no false one", async () => {
  const { proof = "" } = await solve(table, { proof: true });
  writeFileSync("proof.json", proof);
  assert.match(command("check - proof.json", table).stdout, /holds: the optimum is 13\./);
  await assert.rejects(check(table, proof.replace('"weight":13', '"weight":12')), /do not weigh 12/);
  await assert.rejects(check([[1]], proof), /another matrix/);
  await assert.rejects(check(table, undefined), /the proof must be text or bytes/);
});

test("bad input rejects with the command's message and the place", async () => {
  for (const input of ["1 2\n3 x", "", "#v1-AAAA", Uint8Array.of(0, 1, 2, 255, 0, 0, 7)]) {
    const message = command("solve -", input).stderr.replace("dsmw: standard input: ", "").trim();
    await assert.rejects(solve(input), { name: "Error", message });
  }
  await assert.rejects(solve([[1, 2], [3, -Infinity]]), { line: 2, row: 2, col: 2, message: /is negative/ });
  // @ts-expect-error The types refuse it too.
  await assert.rejects(solve([[1]], { signal: new AbortController() }), /must be an AbortSignal/);
  await assert.rejects(solve([[1]], { timeLimit: NaN }), /timeLimit must be a number/);
  await assert.rejects(solve(new Uint8Array(129 * 2 ** 20)), /past the limit of 128 MB/);
});

test("a signal or the limit gives the best cover so far", async () => {
  const stopper = new AbortController();
  /** @type {number[]} */
  const weights = [];
  const stopped = await solve(hard, { signal: stopper.signal, proof: true, onProgress: ({ weight }) => weights.push(weight) === 4 && stopper.abort() });
  assert.equal(weights.length, 4);
  assert.equal(stopped.weight, Math.min(...weights));
  const early = { signal: AbortSignal.abort() };
  for (const answer of [stopped, await solve(hard, { timeLimit: 0.2 }), await solve(hard, early), await solve(hard, { ...early, method: "paper" })]) {
    assert.equal(new Set(answer.picks.flatMap((pick) => pick.covers)).size, 600);
    assert.deepEqual([answer.optimal, answer.proof], [false, undefined]);
  }
  await assert.rejects(link(hard, early), { name: "AbortError" });
  await assert.rejects(solve(hard, { onProgress: () => assert.fail("of the caller's") }), /of the caller's/);
});

test("long searches hold up neither the caller nor another call", async () => {
  const stopper = new AbortController();
  const searches = Array.from({ length: Math.min(availableParallelism(), 4) + 1 }, () => solve(hard, { signal: stopper.signal, threads: 1 }));
  assert.equal((await solve([[3]])).weight, 3);
  stopper.abort();
  await Promise.all(searches);
});

test("a long search starts further workers, unless it is kept to one thread", { skip: availableParallelism() < 2 }, async () => {
  // Node numbers all the threads of a process in one series.
  const nextThread = () => new Worker("", { eval: true }).threadId;
  /** @param {number} threads */
  async function threadsStarted(threads) {
    const first = nextThread();
    const stopper = new AbortController();
    let started = 0;
    let probes = 0;
    const onProgress = (/** @type {{ seconds: number }} */ { seconds }) => {
      started = nextThread() - first - ++probes;
      if (started >= 2 || (threads === 1 && seconds > 2)) stopper.abort();
    };
    await solve(hard, { threads, timeLimit: 60, signal: stopper.signal, onProgress });
    return started;
  }
  assert.ok((await threadsStarted(0)) >= 2);
  assert.ok((await threadsStarted(1)) <= 1);
});

test("limits give a proved answer, or a proved refusal, and plans stream in", async () => {
  const rows = [[1, 9], [2, 8], [7, 3]];
  const partial = await solve(rows, { cover: 60, proof: true });
  assert.deepEqual([partial.weight, partial.skipped], [2, [3]]);
  assert.deepEqual((await check(rows, partial.proof)).limits, { cover: 60 });

  const none = await solve(rows, { maxPicks: 1, reach: 5, proof: true });
  assert.deepEqual([none.weight, none.picks, none.noCover?.leastPicks], [undefined, [], 2]);
  assert.equal((await check(rows, none.proof)).noCover?.leastPicks, 2);

  /** @type {(number | undefined)[]} */
  const streamed = [];
  const ranked = await solve(rows, { plans: 3, onProgress: (soFar) => soFar.plans && streamed.push(soFar.plans.length) });
  assert.deepEqual([ranked.plans?.map((plan) => plan.weight), ranked.unique, streamed], [[5, 7, 9], true, [1, 2, 3]]);

  const stopped = await solve(hard, { maxPicks: 4, signal: AbortSignal.abort() });
  assert.deepEqual([stopped.stopped, stopped.picks], [true, []]);
  await assert.rejects(solve(rows, { cover: 0.95 }), /could mean 95%/);
});
