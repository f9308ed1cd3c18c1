// Keeps the keyboard's place when the control that has the focus goes away.

/**
 * Notes where the focus is, before the page changes.
 * @returns {Element[]} the focused element, then its ancestors
 */
function noteFocus() {
  const path = [];
  for (let element = document.activeElement; element && element !== document.body; element = element.parentElement) path.push(element);
  return path;
}

/** @param {Element} element */
function canHoldFocus(element) {
  return element.isConnected && !element.matches(":disabled") && (element.checkVisibility?.() ?? element.getClientRects().length > 0);
}

/**
 * If the focus has been lost, gives it to the element that now has the same id, or
 * to one that the nearest ancestor names in its data-heir, or else to the stage.
 * @param {Element[]} path from noteFocus
 */
function rescueFocus(path) {
  const now = document.activeElement;
  if (path.length === 0 || (now && now !== document.body && canHoldFocus(now))) return;
  const named = path.flatMap((ancestor) => {
    const selector = ancestor.getAttribute("data-heir");
    return selector ? [...ancestor.querySelectorAll(selector)] : [];
  });
  const heirs = [document.getElementById(path[0].id), ...named, document.getElementById("stage")];
  const heir = heirs.find((element) => element && canHoldFocus(element));
  if (heir instanceof HTMLElement) heir.focus({ preventScroll: true });
}
