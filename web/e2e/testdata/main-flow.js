// Solves a matrix, steps, copies the link, opens it afresh, and posts what it finds there.

/** @param {string} id */
const field = (id) => /** @type {HTMLInputElement} */ (document.getElementById(id));

/** @param {string} name */
function press(name) {
  const buttons = [...document.querySelectorAll("button")];
  buttons.find((b) => (b.getAttribute("aria-label") ?? b.textContent?.trim()) === name)?.click();
}

/** @param {() => unknown} condition */
async function until(condition) {
  while (!condition()) await new Promise((done) => setTimeout(done, 50));
}

/** @param {string} body */
const report = (body) => fetch("outcome", { method: "POST", body });

async function mainFlow() {
  await until(() => field("loading").hidden);
  if (location.search === "?again") {
    await until(() => field("sentence").textContent === sessionStorage.sentence && document.querySelector(".proved"));
    return report(`${field("weight").textContent?.trim()} at step ${field("step").value}`);
  }
  field("text").value = await (await fetch("matrix.bin")).text();
  press("Solve");
  await until(() => field("weight").textContent?.includes("6391"));
  press("Algorithm A");
  await until(() => Number(field("step").max) > 100);
  for (let i = 0; i < 42; i++) press("Next step");
  press("Previous step");
  press("Copy link");
  sessionStorage.sentence = field("sentence").textContent;
  location.href = field("shared-link").value.replace("#", "?again#");
}

addEventListener("error", (event) => report(event.message));
mainFlow().catch((error) => report(String(error)));
