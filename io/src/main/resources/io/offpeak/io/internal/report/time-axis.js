/** @fileoverview The stretch of time in view, which the curves and the Gantt chart share. */

const WEEKDAYS = "Sun Mon Tue Wed Thu Fri Sat".split(" ");
const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const PIXELS_PER_TICK = 72;

/**
 * Names the day of an ISO time as it is written, whatever the browser's zone and language.
 * @param {string} time
 * @return {string}
 */
function dayOf(time) {
  const day = new Date(time.slice(0, 10) + "T00:00Z");
  return `${WEEKDAYS[day.getUTCDay()]} ${day.getUTCDate()} ${MONTHS[day.getUTCMonth()]}`;
}

/**
 * Names the slots from one boundary to another.
 * @param {?Array<string>} times
 * @param {number} start
 * @param {number} end
 * @return {string}
 */
function describeSlots(times, start, end) {
  if (!times) {
    return `From ${start} to ${end}`;
  }
  const [from, to] = [times[start], times[end]];
  // Across a change of the clocks, the times mean little without their offsets.
  const length = from.slice(16) === to.slice(16) ? 16 : Infinity;
  const secondDay = dayOf(from) === dayOf(to) ? "" : dayOf(to) + " ";
  return `${dayOf(from)} ${from.slice(11, length)} to ${secondDay}${to.slice(11, length)}`;
}

class TimeAxis {
  /**
   * @param {!ReportData} data
   * @param {number} from the first boundary in view
   * @param {number} to the last one
   * @param {number} left the first boundary's pixel
   * @param {number} right the last one's
   */
  constructor(data, from, to, left, right) {
    this.data = data;
    this.from = from;
    this.to = to;
    this.left = left;
    this.right = right;
    this.ticks = this.chooseTicks(Math.max(3, Math.floor((right - left) / PIXELS_PER_TICK)));
  }

  /**
   * @param {number} boundary
   * @return {number} its pixel, or the nearest edge's if it is out of view
   */
  x(boundary) {
    const share = clamp((boundary - this.from) / (this.to - this.from), 0, 1);
    return this.left + share * (this.right - this.left);
  }

  /**
   * @param {number} x
   * @return {number} the time at that pixel, in slots with a fraction
   */
  timeAt(x) {
    const share = clamp((x - this.left) / (this.right - this.left), 0, 1);
    return this.from + share * (this.to - this.from);
  }

  /**
   * @param {number} most
   * @return {!Array<number>} the roundest boundaries in view
   */
  chooseTicks(most) {
    const { ranks } = this.data;
    let ticks = Array.from({ length: this.to - this.from + 1 }, (_, index) => this.from + index);
    if (!ranks) {
      const rough = Math.max(1, (this.to - this.from) / most);
      const power = 10 ** Math.floor(Math.log10(rough));
      const [step] = [1, 2, 5, 10].map((digit) => digit * power).filter((size) => size >= rough);
      return ticks.filter((boundary) => boundary % step === 0);
    }
    for (let rank = 1; ticks.length > most; rank++) {
      const rounder = ticks.filter((boundary) => ranks[boundary] >= rank);
      if (rounder.length < 2) {
        break;
      }
      ticks = rounder;
    }
    const spaced = [];
    for (const tick of ticks) {
      if (!spaced.length || this.x(tick) - this.x(spaced[spaced.length - 1]) >= PIXELS_PER_TICK) {
        spaced.push(tick);
      }
    }
    return spaced;
  }

  /**
   * @param {number} boundary
   * @return {string}
   */
  label(boundary) {
    if (!this.data.times) {
      return String(boundary);
    }
    const time = this.data.times[boundary];
    return time.slice(11, 16) === "00:00" ? dayOf(time) : time.slice(11, 16);
  }

  /** @return {string} what the labels leave out: the unit, or the day on which the view starts */
  caption() {
    return this.data.times ? `From ${dayOf(this.data.times[this.from])}` : "Time in slots";
  }

  /**
   * Returns the path of a series, as far as it is in view. Where slots share a pixel, it draws
   * their range.
   * @param {!Array<number>} series by slot
   * @param {function(number): number} y
   * @param {!Array<number>=} span the slots to draw, as [from, to]
   * @return {string}
   */
  steps(series, y, span = [this.from, this.to]) {
    const [from, to] = [Math.max(span[0], this.from), Math.min(span[1], this.to)];
    const stride = Math.max(1, Math.floor((this.to - this.from) / (this.right - this.left)));
    let path = from < to ? `M${this.x(from)} ${y(series[from])}` : "";
    for (let slot = from; slot < to; slot += stride) {
      const values = series.slice(slot, Math.min(to, slot + stride));
      if (stride > 1) {
        path += `V${y(Math.max(...values))}V${y(Math.min(...values))}`;
      }
      path += `V${y(values[values.length - 1])}H${this.x(slot + values.length)}`;
    }
    return path;
  }

  /**
   * @param {!Element} svg
   * @param {number} top
   * @param {number} bottom
   */
  drawGrid(svg, top, bottom) {
    const d = this.ticks.map((tick) => `M${this.x(tick)} ${top}V${bottom}`).join("");
    draw(svg, "path", { class: "rule", d });
  }

  /**
   * @param {!Element} svg
   * @param {number} baseline
   */
  drawLabels(svg, baseline) {
    for (const tick of this.ticks) {
      const text = this.label(tick);
      const x = Math.min(this.x(tick), this.right + 6 - text.length * 3.6);
      draw(svg, "text", { class: "tick", x, y: baseline, "text-anchor": "middle" }, text);
    }
  }

  /**
   * Writes values to the left of a curve, but none that would touch an earlier one.
   * @param {!Element} svg
   * @param {!Array<number>} values
   * @param {function(number): number} y
   * @param {function(number): string} word
   */
  drawScale(svg, values, y, word) {
    const written = [];
    for (const value of values) {
      if (written.every((other) => Math.abs(y(other) - y(value)) > 13)) {
        written.push(value);
        draw(svg, "text", { x: this.left - 8, y: y(value) + 4, "text-anchor": "end" }, word(value));
      }
    }
  }

  /**
   * Marks the makespan and fades what comes after it.
   * @param {!Element} svg
   * @param {number} makespan
   * @param {number} top
   * @param {number} bottom
   */
  drawFinish(svg, makespan, top, bottom) {
    const x = this.x(makespan);
    draw(svg, "path", { class: "after-finish", d: `M${x} ${top}H${this.right}V${bottom}H${x}` });
    this.drawFinishLine(svg, makespan, top, bottom);
  }

  /**
   * @param {!Element} svg
   * @param {number} makespan
   * @param {number} top
   * @param {number} bottom
   */
  drawFinishLine(svg, makespan, top, bottom) {
    if (makespan >= this.from && makespan <= this.to) {
      draw(svg, "path", { class: "finish-line", d: `M${this.x(makespan)} ${top}V${bottom}` });
    }
  }
}
