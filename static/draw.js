// Draws a figure on a canvas. Going through an SVG image would need blob: or
// data: in the host's Content-Security-Policy.

/**
 * As in package draw.
 * @typedef {object} Shape
 * @property {"rect" | "circle" | "line" | "path" | "text" | "image"} Kind
 * @property {number} X
 * @property {number} Y
 * @property {number} W
 * @property {number} H
 * @property {number} R
 * @property {number[]} Points
 * @property {string} Fill
 * @property {string} Stroke
 * @property {number} Fade
 * @property {number} Line
 * @property {boolean} Dashed
 * @property {string} Text
 * @property {number} Size
 * @property {"start" | "middle" | "end"} Anchor
 * @property {boolean} Bold
 * @property {string} Pixels in base64
 * @property {number} Across
 */

/**
 * @param {number} width
 * @param {number} height
 */
function newCanvas(width, height) {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  return /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d", { willReadFrequently: true }));
}

/**
 * @param {string} json a figure
 * @param {number} width in pixels
 */
function draw(json, width) {
  /** @type {{ Width: number, Height: number, Shapes: Shape[] }} */
  const figure = JSON.parse(json);
  const scale = width / figure.Width;
  const pen = newCanvas(width, Math.round(figure.Height * scale));
  pen.scale(scale, scale);
  pen.imageSmoothingEnabled = false;
  for (const s of figure.Shapes) {
    Object.assign(pen, { fillStyle: s.Fill, strokeStyle: s.Stroke, lineWidth: s.Line, globalAlpha: 1 - s.Fade });
    pen.setLineDash(s.Dashed ? [2 * s.Line] : []);
    pen.beginPath();
    if (s.Kind === "rect") pen.roundRect(s.X, s.Y, s.W, s.H, s.R);
    if (s.Kind === "circle") pen.arc(s.X, s.Y, s.R, 0, 2 * Math.PI);
    if (s.Kind === "line") for (let i = 0; i < s.Points.length; i += 2) pen.lineTo(s.Points[i], s.Points[i + 1]);
    if (s.Kind === "path" && s.Fill !== "none") pen.fill(new Path2D(s.Text));
    if (s.Kind === "path" && s.Stroke !== "none") pen.stroke(new Path2D(s.Text));
    if (s.Fill !== "none") pen.fill();
    if (s.Stroke !== "none") pen.stroke();
    if (s.Kind === "text") {
      pen.font = `${s.Bold ? "bold " : ""}${s.Size}px system-ui, sans-serif`;
      pen.textAlign = s.Anchor === "middle" ? "center" : s.Anchor;
      pen.fillText(s.Text, s.X, s.Y + 0.36 * s.Size);
    }
    if (s.Kind === "image") {
      const image = new ImageData(Uint8ClampedArray.from(atob(s.Pixels), (c) => c.charCodeAt(0)), s.Across);
      const source = newCanvas(image.width, image.height);
      source.putImageData(image, 0, 0);
      pen.drawImage(source.canvas, s.X, s.Y, s.W, s.H);
    }
  }
  return pen;
}
