// Carries a call to the engine and its replies back. A message is a row of parts, each after
// its length, as web/internal/work packs it.

/**
 * As in solver/service.
 * @typedef {{ command: string, options: Record<string, unknown>, input: Uint8Array, proof?: Uint8Array }} Call
 * @typedef {{ result?: any, proof?: string, notices?: string[], error?: { message: string } }} Reply
 */

const PROGRESS = 0;
const FAILED = 2;

/** @param {string} text */
function utf8(text) {
  return new TextEncoder().encode(text);
}

/** @param {number} size */
function varint(size) {
  const bytes = [];
  for (; size >= 0x80; size >>>= 7) bytes.push((size & 0x7f) | 0x80);
  return [...bytes, size];
}

/** @param {Call} call */
function requestOf({ command, options, input, proof = new Uint8Array() }) {
  const parts = [utf8('{"Task":"call"}'), utf8(JSON.stringify({ command, options })), input, proof];
  const pieces = parts.flatMap((part) => [Uint8Array.from(varint(part.length)), part]);
  const request = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  let end = 0;
  for (const piece of pieces) {
    request.set(piece, end);
    end += piece.length;
  }
  return request;
}

/**
 * @param {Uint8Array} message
 * @returns {any[]} its parts, each of which is JSON or empty
 */
function partsOf(message) {
  const parts = [];
  for (let at = 0; at < message.length; ) {
    let size = 0;
    for (let shift = 0, more = true; more; shift += 7) {
      size += (message[at] & 0x7f) * 2 ** shift;
      more = message[at++] >= 0x80;
    }
    parts.push(JSON.parse(new TextDecoder().decode(message.subarray(at, at + size)) || "null"));
    at += size;
  }
  return parts;
}

/** @param {{ message?: string, preventDefault(): void }} event */
function workerError(event) {
  event.preventDefault();
  if (event.message) return new Error(`the solver stopped unexpectedly, perhaps for lack of memory (${event.message})`);
  return new Error("the solver's worker could not start: a content security policy must allow worker-src blob:");
}

/**
 * Resolves with the call's reply. A busy worker cannot hear a message, so after a signal it resolves
 * with the last report, or with the first that comes. A call that makes no reports then rejects.
 * @param {Call} call
 * @param {AbortSignal | undefined} signal
 * @param {(report: Reply) => void} [onReport] if the call makes any
 * @returns {Promise<Reply>}
 */
function callEngine(call, signal, onReport) {
  return withWorker((thread, isCrowded) => {
    /** @type {Reply | undefined} */
    let last;
    let stop = () => {};
    /** @type {Promise<{ outcome: Reply, isFree: boolean }>} */
    const ended = new Promise((resolve, reject) => {
      stop = () => {
        if (last) resolve({ outcome: last, isFree: false });
        else if (!onReport) reject(signal?.reason);
      };
      thread.onerror = (event) => reject(workerError(event));
      thread.onmessage = ({ data }) => {
        try {
          const [{ Kind }, fault, reply] = partsOf(data);
          if (Kind === FAILED) throw new Error(`something broke inside dsmw: ${fault.Cause.args}`);
          if (Kind !== PROGRESS) return resolve({ outcome: reply, isFree: true });
          last = reply;
          if (signal?.aborted) stop();
          else onReport?.(reply);
        } catch (error) {
          reject(error);
        }
      };
      // With every core in use, further workers would only take memory.
      const options = isCrowded && onReport ? { threads: 1, ...call.options } : call.options;
      const request = requestOf({ ...call, options });
      thread.postMessage(request, [request.buffer]);
      signal?.addEventListener("abort", stop);
      if (signal?.aborted) stop();
    });
    return ended.finally(() => {
      thread.onmessage = null;
      signal?.removeEventListener("abort", stop);
    });
  });
}
