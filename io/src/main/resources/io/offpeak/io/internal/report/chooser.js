/** @fileoverview The ways to choose a point: the chart, the slider, the list and the keys. */

/** One drawing of the front. The page has a wide one and a narrow one. */
class FrontView {
  /**
   * @param {!Element} svg
   * @param {function(number)} choose
   */
  constructor(svg, choose) {
    this.svg = svg;
    const listed = svg.querySelector("[data-points]").getAttribute("data-points");
    this.places = listed.split(" ").map((pair) => pair.split(",").map(Number));
    this.ring = draw(svg, "circle", { class: "chosen-ring", r: 7.5 });
    const hover = draw(svg, "circle", { class: "hover-ring", r: 0 });
    svg.addEventListener("click", (event) => choose(this.nearest(event)));
    svg.addEventListener("mouseleave", () => hover.setAttribute("r", 0));
    svg.addEventListener("mousemove", (event) => {
      hover.setAttribute("r", 7.5);
      this.move(hover, this.nearest(event));
    });
  }

  /**
   * @param {!Event} event
   * @return {number} the point nearest to the pointer
   */
  nearest(event) {
    const box = this.svg.getBoundingClientRect();
    const scale = Number(this.svg.getAttribute("width")) / box.width;
    const { clientX, clientY } = /** @type {!MouseEvent} */ (event);
    const [x, y] = [(clientX - box.left) * scale, (clientY - box.top) * scale];
    const distances = this.places.map((place) => Math.hypot(place[0] - x, place[1] - y));
    return distances.indexOf(distances.reduce((a, b) => Math.min(a, b)));
  }

  /**
   * @param {!Element} circle
   * @param {number} point
   */
  move(circle, point) {
    circle.setAttribute("cx", this.places[point][0]);
    circle.setAttribute("cy", this.places[point][1]);
  }
}

const STEP_OF_KEY = new Map([
  ["ArrowLeft", -1],
  ["ArrowUp", -1],
  ["ArrowRight", 1],
  ["ArrowDown", 1],
  ["PageUp", -10],
  ["PageDown", 10],
  ["Home", -Infinity],
  ["End", Infinity],
]);

class Chooser {
  /**
   * @param {!Array<!PointFigures>} points
   * @param {function(number)} onChoice
   */
  constructor(points, onChoice) {
    this.points = points;
    this.onChoice = onChoice;
    this.chosen = 0;
    this.slider = /** @type {!HTMLInputElement} */ (byId("slider"));
    this.rows = Array.from(document.querySelectorAll("#list tbody tr"));
    this.views = Array.from(document.querySelectorAll("#front svg")).map(
      (svg) => new FrontView(svg, (point) => this.choose(point)),
    );
    this.slider.max = String(points.length - 1);
    this.slider.disabled = points.length === 1;
    this.slider.addEventListener("input", () => this.choose(Number(this.slider.value)));
    byId("sooner").addEventListener("click", () => this.choose(this.chosen - 1));
    byId("cheaper").addEventListener("click", () => this.choose(this.chosen + 1));
    this.rows.forEach((row, point) => row.addEventListener("click", () => this.choose(point)));
    for (const id of ["front", "list"]) {
      byId(id).addEventListener("keydown", (event) => {
        const { key, altKey, metaKey } = /** @type {!KeyboardEvent} */ (event);
        if (STEP_OF_KEY.has(key) && !altKey && !metaKey) {
          event.preventDefault();
          this.choose(this.chosen + STEP_OF_KEY.get(key));
        }
      });
    }
  }

  /** @param {number} wanted a point's index; past either end means that end */
  choose(wanted) {
    const point = clamp(wanted, 0, this.points.length - 1);
    const { finish, cost } = this.points[point];
    this.rows[this.chosen].removeAttribute("aria-current");
    this.rows[point].setAttribute("aria-current", "true");
    this.chosen = point;
    this.slider.value = String(point);
    this.slider.setAttribute("aria-valuetext", `${finish}, cost ${cost}`);
    this.views.forEach((view) => view.move(view.ring, point));
    this.scrollListTo(/** @type {!HTMLElement} */ (this.rows[point]));
    this.onChoice(point);
  }

  /**
   * Scrolls the list alone: scrollIntoView would move the page too.
   * @param {!HTMLElement} row
   */
  scrollListTo(row) {
    const list = document.querySelector("#list .scroll");
    const least = row.offsetTop + row.offsetHeight - list.clientHeight;
    list.scrollTop = clamp(list.scrollTop, least, row.offsetTop - row.offsetHeight);
  }
}
