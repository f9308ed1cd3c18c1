// Turns the use of a control into an event for the program. This is JavaScript
// because it must listen while the program loads. What the user does until then
// is kept, and the program gets the same events that it would have got later.

/**
 * As web.Event. A file is read only if the program asks for it.
 * @typedef {object} PageEvent
 * @property {string} name
 * @property {string} [value]
 * @property {Record<string, string>} [fields]
 * @property {Blob} [file]
 */

/** A longer paste is treated as a file, since laying it out in the box would freeze the page. */
const LONG_PASTE = 1_000_000;

/** Where a key can be pressed. The first that matches counts. */
const KEY_PLACES = {
  text: "[data-text]",
  field: "textarea,select,input:not([type=range])",
  slider: "[data-slider]",
  point: "[data-point]",
  level: "[data-level]",
  cell: "[data-cell]",
  button: "button:not([aria-pressed=true]),summary,a",
  picture: "[data-picture]",
};

/** @type {PageEvent[]} */
const earlyEvents = [];

/** @type {Map<HTMLInputElement, string>} */
const earlyFields = new Map();

/** @type {((event: PageEvent) => boolean) | undefined} */
let program;

/** @type {{ name: string, box: HTMLTextAreaElement } | undefined} */
let unreportedText;

/** The page has given the box the focus, so the user's first press in it is still to come. */
let boxAwaitsPress = false;

/**
 * Hands all later events to the program.
 * @param {(event: PageEvent) => boolean} handle
 * @returns {PageEvent[]} those so far
 */
function connect(handle) {
  reportText();
  program = handle;
  return earlyEvents.splice(0);
}

/** Puts back what the user typed into fields that a link has filled since. */
function restoreEarlyFields() {
  for (const [field, value] of earlyFields) if (field.value !== value) field.value = value;
  earlyFields.clear();
}

/**
 * @param {PageEvent} event
 * @returns {boolean} whether the program made use of it
 */
function raise(event) {
  reportText();
  if (program) return program(event);
  earlyEvents.push(event);
  return false;
}

/** Comes before every other event, so that none acts on an older text. */
function reportText() {
  if (!unreportedText) return;
  const { name, box } = unreportedText;
  unreportedText = undefined;
  raise({ name, value: box.value });
}

/**
 * @param {string} purpose the event that is to bring its content
 * @param {Blob | null | undefined} file
 */
function raiseFile(purpose, file) {
  if (!file) return;
  raise({ name: "file", value: file instanceof File ? file.name : "", fields: { for: purpose, size: String(file.size) }, file });
}

/**
 * Listens on every element, present or future, that has an attribute.
 * @template {keyof DocumentEventMap} Kind
 * @param {Kind} kind
 * @param {string} attribute
 * @param {(target: any, name: string, event: DocumentEventMap[Kind]) => void} handle gets the attribute's value as name
 */
function on(kind, attribute, handle) {
  document.addEventListener(kind, (event) => {
    const target = event.target instanceof Element && event.target.closest(`[${attribute}]`);
    if (target) handle(target, target.getAttribute(attribute) ?? "", event);
  });
}

function listenToControls() {
  on("click", "data-click", (button, name) => raise({ name, value: button.dataset.value }));
  on("focusin", "data-cell", (_, place) => raise({ name: "select", value: place }));
  on("click", "data-cell", (_, place) => raise({ name: "tap", value: place }));
  on("dblclick", "data-cell", () => raise({ name: "edit" }));
  on("click", "data-spot", (shape, spot) => {
    if (!shape.closest("[data-cell], [data-drag]")) raise({ name: "choose", value: spot });
  });
  on("click", "data-box-button", toggleBox);
  document.addEventListener("pointerdown", ({ target }) => {
    if (target instanceof Element && !target.closest("#bar")) raise({ name: "outside" });
  });
  document.addEventListener("keydown", raiseKey);
  listenToFields();
  listenToText();
  listenToFiles();
}

/** Opens or folds the matrix's box itself, as the user may want to type while the program loads. */
function toggleBox() {
  const { dataset } = document.documentElement;
  const isScrolledAway = (document.getElementById("solve-row")?.getBoundingClientRect().top ?? 0) < 0;
  const isOpening = dataset.box !== "open" || isScrolledAway;
  dataset.box = isOpening ? "open" : "folded";
  raise({ name: "box", value: dataset.box });
  const heir = document.getElementById(isOpening ? "text" : "open-box");
  heir?.focus();
  heir?.scrollTo(0, 0);
  boxAwaitsPress = isOpening;
}

function listenToFields() {
  on("input", "data-input", (field, name) => raise({ name, value: field.value, fields: { field: field.id } }));
  on("input", "name", (field) => {
    if (!program && !field.matches("[data-text]")) earlyFields.set(field, field.value);
  });
  on("focusout", "data-blur", (field, name) => raise({ name, value: field.value }));
  on("change", "data-live", (form, _, { target }) => {
    if (target instanceof Element && !target.matches("[data-input]")) form.requestSubmit();
  });
  on("submit", "data-submit", (form, name, event) => {
    event.preventDefault();
    const filled = [...form.elements].filter((field) => field.name && (field.type !== "checkbox" || field.checked));
    raise({ name, fields: Object.fromEntries(filled.map((field) => [field.name, field.value])) });
  });
}

function listenToText() {
  // Inserting a long text can raise an event for each line, so it is read once, afterwards.
  on("input", "data-text", (box, _, event) => {
    const pasted = event instanceof InputEvent && event.inputType === "insertFromPaste";
    if (!unreportedText) setTimeout(reportText);
    unreportedText = { name: pasted ? "paste" : "type", box };
    if (!program) box.removeAttribute("data-pristine");
  });
  // A paste should replace text that the page put there, and not join it.
  on("focusin", "data-pristine", (box) => box.select());
  // WebKit puts a caret in place of that selection, when the press that gave the focus ends.
  let pressGaveFocus = false;
  on("mousedown", "data-text", (box) => {
    pressGaveFocus = boxAwaitsPress || box !== document.activeElement;
    boxAwaitsPress = false;
  });
  on("mouseup", "data-pristine", (box, _, event) => {
    const selected = box.selectionEnd - box.selectionStart;
    const dragged = selected > 0 && selected < box.value.length;
    if (!pressGaveFocus || dragged) return;
    event.preventDefault();
    box.select();
  });
  on("contextmenu", "data-pristine", (box) => {
    if (pressGaveFocus) box.select();
  });
}

function listenToFiles() {
  on("click", "data-choose", (_, chooser) => document.getElementById(chooser)?.click());
  on("change", "data-file", (chooser, purpose) => {
    raiseFile(purpose, chooser.files[0]);
    chooser.value = ""; // or the same file could not be chosen again
  });
  document.addEventListener("paste", (event) => takeGiven(event, event.clipboardData));
  document.addEventListener("drop", (event) => takeGiven(event, event.dataTransfer));
  document.addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files") || !isInField(event)) event.preventDefault();
  });
}

/** @param {Event} event */
function isInField({ target }) {
  return target instanceof Element && target.matches(KEY_PLACES.field);
}

/**
 * Tells whether a copied table is whole in its plain text. A spreadsheet's is, but a browser's
 * loses the places of cells that span others or hold several lines.
 * @param {string} plain
 * @param {string} html
 */
function keepsItsCells(plain, html) {
  const tabs = new Set(plain.replace(/[\r\n]+$/, "").split("\n").map((line) => line.split("\t").length - 1));
  const isOneCell = (html.match(/<t[dh][\s>]/gi) ?? []).length < 2;
  return isOneCell || (tabs.size === 1 && !tabs.has(0)) || /office:excel|google-sheets|LibreOffice/.test(html);
}

/**
 * Takes a file, or a text that no field wants, from a paste or a drop anywhere on the page.
 * @param {Event} event
 * @param {DataTransfer | null} given
 */
function takeGiven(event, given) {
  const plain = given?.getData("text/plain") ?? "";
  const html = given?.getData("text/html") ?? "";
  const needsMarkup = /<table[\s>]/i.test(html) && !keepsItsCells(plain, html);
  const text = needsMarkup ? html.slice(html.indexOf("<")) : plain;
  const isInBox = event.target instanceof Element && event.target.matches("[data-text]");
  const isForField = isInField(event) && !(isInBox && (needsMarkup || text.length > LONG_PASTE));
  // A spreadsheet's cells are pasted with a picture of them, and a file is dropped with its address.
  const isText = text.trim() !== "" && (event.type === "paste" || !given?.files.length);
  const file = isText ? !isForField && new Blob([text]) : given?.files[0];
  if (!file) return;
  event.preventDefault();
  raiseFile("open", file);
}

/** @param {KeyboardEvent} event */
function raiseKey(event) {
  const target = /** @type {HTMLInputElement} */ (event.target instanceof Element ? event.target : document.body);
  let key = event.key;
  if (event.ctrlKey || event.metaKey || event.altKey) {
    if (key === "Enter") target.form?.requestSubmit();
    if (key !== "z" || event.altKey) return;
    key = "Undo";
  }
  const [place = ""] = Object.entries(KEY_PLACES).find(([, selector]) => target.closest(selector)) ?? [];
  if (raise({ name: "key", value: key, fields: { in: place, level: target.dataset.level ?? "" } })) event.preventDefault();
}
