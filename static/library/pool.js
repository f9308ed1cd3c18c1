// Lends each call a worker that runs the engine.

/** A call that has run so long lets the next one begin, so that a long search holds up no other. */
const TURN_MILLIS = 250;

/** Each worker takes memory, so further calls wait for one to end. */
const MOST_WORKERS = 16;

/** An idle worker ends after this time, as wasm never gives memory back. */
const IDLE_MILLIS = 10_000;

/** @type {Promise<{ cores: number, start: () => Thread }> | undefined} */
let loaded;

/** @type {{ thread: Thread, timer: any }[]} */
const idle = [];

/** @type {(() => void)[]} */
const waiting = [];

let running = 0;
let inTurn = 0;

async function load() {
  const { open, compile, cores } = await platform();
  const module = await compile(fromBase64(ENGINE));
  return { cores, start: () => spawn(open, WORKER, module, cores) };
}

/**
 * Waits until a call may begin.
 * @param {number} cores
 * @returns {Promise<() => void>} to be called when it has ended
 */
async function awaitTurn(cores) {
  const admit = () => {
    while (waiting.length > 0 && inTurn < cores && running < MOST_WORKERS) {
      inTurn++;
      running++;
      waiting.shift()?.();
    }
  };
  await new Promise((begin) => {
    waiting.push(() => begin(undefined));
    admit();
  });
  let isInTurn = true;
  const endTurn = () => {
    if (isInTurn) inTurn--;
    isInTurn = false;
    admit();
  };
  const timer = setTimeout(endTurn, TURN_MILLIS);
  return () => {
    clearTimeout(timer);
    running--;
    endTurn();
  };
}

/**
 * Keeps a worker for the next call, but does not keep Node from exiting.
 * @param {Thread} thread
 */
function rest(thread) {
  const end = () => {
    const place = idle.findIndex((resting) => resting.thread === thread);
    if (place >= 0) idle.splice(place, 1);
    thread.terminate();
  };
  /** @type {any} */
  const timer = setTimeout(end, IDLE_MILLIS);
  timer.unref?.();
  thread.unref?.();
  thread.onerror = end;
  idle.push({ thread, timer });
}

/**
 * @template T
 * @param {(thread: Thread, isCrowded: boolean) => Promise<{ outcome: T, isFree: boolean }>} use
 *   If it leaves the worker busy, or fails, the worker is ended.
 */
async function withWorker(use) {
  const { cores, start } = await (loaded ??= load());
  const finish = await awaitTurn(cores);
  const resting = idle.pop();
  clearTimeout(resting?.timer);
  let thread = resting?.thread;
  try {
    thread ??= start();
    thread.ref?.();
    const { outcome, isFree } = await use(thread, running > cores);
    if (isFree) rest(thread);
    else thread.terminate();
    return outcome;
  } catch (error) {
    thread?.terminate();
    throw error;
  } finally {
    finish();
  }
}
