// The library's three functions. dsmw.d.ts describes them.

/** @typedef {import("./dsmw.js").CommonOptions} CommonOptions */

/** The limits of the command, in megabytes. */
const MOST_INPUT = 128;
const MOST_PROOF = 256;

/**
 * @param {unknown} value
 * @returns {value is ArrayLike<unknown>}
 */
function isList(value) {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}

/** @param {unknown} cell */
function isEntry(cell) {
  return cell == null || typeof cell === "number" || typeof cell === "bigint";
}

/** @param {number | bigint | null | undefined} entry JSON would write −Infinity as null, which is no error. */
function entryText(entry) {
  return entry == null || entry === Infinity || Number.isNaN(entry) ? "null" : String(entry);
}

/**
 * Rows of numbers become dsmw's own JSON, in which nothing is taken for a label or a total.
 * Each has a line of its own, so that an error's line is its row.
 * @param {any[]} rows
 */
function textOfRows(rows) {
  const lists = Array.from(rows, (row) => (isList(row) ? Array.from(row) : row));
  if (!lists.every((row) => Array.isArray(row) && row.every(isEntry))) return JSON.stringify(lists);
  return `{"version":1,"entries":[${lists.map((row) => `[${row.map(entryText)}]`).join(",\n")}]}`;
}

/**
 * @param {any} given
 * @param {string} name
 * @param {number} mostMegabytes
 */
async function bytesOf(given, name, mostMegabytes) {
  /** @param {number} size */
  const checkSize = (size) => {
    if (size > mostMegabytes * 2 ** 20) throw new Error(`the ${name} is past the limit of ${mostMegabytes} MB`);
  };
  const kind = Object.prototype.toString.call(given); // Unlike instanceof, it knows those of other frames.
  if (typeof given?.arrayBuffer === "function") {
    checkSize(given.size);
    return bytesOf(await given.arrayBuffer(), name, mostMegabytes);
  }
  if (kind === "[object ArrayBuffer]" || kind === "[object Uint8Array]") {
    checkSize(given.byteLength);
    return new Uint8Array(new Uint8Array(given)); // The caller may change its own while the call waits.
  }
  if (Array.isArray(given)) given = textOfRows(given);
  else if (kind === "[object Object]") given = JSON.stringify(given);
  if (typeof given !== "string") throw new TypeError(`the ${name} must be ${name === "input" ? "rows, " : ""}text or bytes, and not ${kind.slice(8, -1).toLowerCase()}`);
  checkSize(given.length);
  return utf8(given);
}

/** @param {any} wish a name, a row and a column, or a place as an answer has it */
function wishText(wish) {
  return String(wish?.row === undefined ? wish : [wish.row, wish.col]);
}

/**
 * Writes as text the options that the command takes as text.
 * @param {Record<string, any>} options
 */
function flagsOf(options) {
  const flags = Object.fromEntries(Object.entries(options).filter(([, value]) => value != null));
  const textual = "sheet rows columns name latitude longitude x y latLon lonLat xy role cost demand siteReach cover header skipRows skipColumns takeRows takeColumns";
  for (const name of textual.split(" ")) if (name in flags) flags[name] = String(flags[name]);
  for (const name of ["forbid", "pin"]) if (name in flags) flags[name] = [flags[name]].flat().map(wishText);
  if (flags.timeLimit === Infinity) delete flags.timeLimit;
  for (const [name, value] of Object.entries(flags)) {
    const isLostInJSON = typeof value === "function" || (typeof value === "number" && !Number.isFinite(value));
    if (isLostInJSON) flags[name] = String(value); // The engine then refuses it by its name.
  }
  return flags;
}

/**
 * @param {{ command: string, input: unknown, proof?: unknown }} call
 * @param {CommonOptions} options
 * @param {(report: Reply) => void} [onReport]
 */
async function ask({ command, input, proof }, options, onReport) {
  const { signal, onNotice, ...flags } = options;
  if (signal && !signal.addEventListener) throw new TypeError("the option signal must be an AbortSignal, such as controller.signal");
  if (typeof input === "string") flags.encoding = undefined; // It has been decoded already.
  const [inputBytes, proofBytes] = await Promise.all([
    bytesOf(input, "input", MOST_INPUT),
    command === "check" ? bytesOf(proof, "proof", MOST_PROOF) : undefined,
  ]);
  const reply = await callEngine({ command, options: flagsOf(flags), input: inputBytes, proof: proofBytes }, signal, onReport);
  for (const notice of reply.notices ?? []) onNotice?.(notice);
  if (reply.error) throw Object.assign(new Error(reply.error.message), reply.error);
  return reply;
}

/** @param {Reply} reply */
function resultOf({ result, proof, notices }) {
  return { ...result, ...(proof && { proof }), ...(notices && { notices }) };
}

/** @type {typeof import("./dsmw.js").solve} */
export const solve = async (input, options) => {
  const { onProgress, ...others } = options ?? {};
  /** @param {Reply} report Under limits, the first has no cover. */
  const onReport = (report) => report.result.weight !== undefined && onProgress?.(resultOf(report));
  return resultOf(await ask({ command: "solve", input }, others, onReport));
};

/** @type {typeof import("./dsmw.js").check} */
export const check = async (input, proof, options) => resultOf(await ask({ command: "check", input, proof }, options ?? {}));

/** @type {typeof import("./dsmw.js").link} */
export const link = async (input, options) => (await ask({ command: "link", input }, options ?? {})).result;
