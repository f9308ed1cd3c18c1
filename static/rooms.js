// Tells the program the size of each element that has data-room, so that its drawing is made to fill it.

/** @param {(room: { id: string, width: number, height: number }) => void} report */
function watchRooms(report) {
  /** @type {Map<string, string>} */
  const reported = new Map();
  /** @type {Set<Element>} */
  const watched = new Set();

  /** @param {Element} room */
  function measure(room) {
    const { id } = room;
    const box = room.getBoundingClientRect();
    // Rounding up would shrink the drawing, and its smallest type with it.
    const [width, height] = [Math.floor(box.width), Math.floor(box.height)];
    const size = `${width} ${height}`;
    if (reported.get(id) === size) return;
    reported.set(id, size);
    // Shapes glide from step to step, but not from one size to another.
    document.documentElement.classList.add("refitting");
    report({ id, width, height });
    document.documentElement.getBoundingClientRect(); // This applies the new places at once.
    document.documentElement.classList.remove("refitting");
  }

  const sizes = new ResizeObserver((entries) => entries.forEach(({ target }) => target.isConnected && measure(target)));

  function findRooms() {
    for (const room of watched) {
      if (room.isConnected) continue;
      sizes.unobserve(room);
      watched.delete(room);
    }
    for (const room of document.querySelectorAll("[data-room]")) {
      if (watched.has(room)) continue;
      sizes.observe(room);
      watched.add(room);
    }
  }

  // Each room comes and goes with a child of the set.
  new MutationObserver(findRooms).observe(/** @type {Element} */ (document.getElementById("set")), { childList: true });
  findRooms();
  watched.forEach(measure);
}
