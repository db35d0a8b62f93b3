// The grid in pixels, and the arrows on it. An arrow bends only in the gaps between columns, and
// passes columns in a lane between two rows, so it never runs through a box.

const columnGap = 36;
const rowGap = 7;
const laneHeight = 5;
const headLength = 6;

/**
 * @typedef {{width: number, height: number}} Size
 * @typedef {{from: number, to: number, start: number, end: number}} Reference  between two objects;
 *     `start` and `end` are measured down from the tops of their boxes
 */

class Grid {
  /**
   * @param {Places} places
   * @param {Map<number, Size>} sizes
   * @param {Reference[]} references
   */
  constructor(places, sizes, references) {
    this.places = places;
    /** @type {number[]} */
    this.widths = [];
    /** @type {number[]} */
    const heights = [];
    for (const [object, {width, height}] of sizes) {
      const {column, row} = this.placeOf(object);
      this.widths[column] = Math.max(this.widths[column] ?? 0, width);
      heights[row] = Math.max(heights[row] ?? 0, height);
    }
    /** @type {number[][]} above each row, the objects that a lane leads to */
    this.lanes = Array.from(heights, () => []);
    for (const {from, to} of references) {
      const {column, row} = this.placeOf(to);
      const isFar = Math.abs(column - this.placeOf(from).column) > 1;
      if (isFar && !this.lanes[row].includes(to)) this.lanes[row].push(to);
    }

    this.width = rowGap;
    this.lefts = Array.from(this.widths, (width = 0) => {
      const left = this.width;
      this.width += width + columnGap;
      return left;
    });
    this.height = 0;
    this.tops = Array.from(heights, (height = 0, row) => {
      const top = this.height + rowGap + this.lanes[row].length * laneHeight;
      this.height = top + height;
      return top;
    });
    this.height += rowGap;
  }

  /** @param {number} object */
  placeOf(object) {
    return /** @type {Place} */ (this.places.get(object));
  }

  /** @param {number} object */
  frameOf(object) {
    const {column, row} = this.placeOf(object);
    return {
      left: this.lefts[column],
      right: this.lefts[column] + this.widths[column],
      top: this.tops[row]
    };
  }

  /**
   * @param {Reference} reference
   * @return {{line: string, head: string}} both as SVG paths
   */
  arrow({from, to, start, end}) {
    const [source, target] = [this.frameOf(from), this.frameOf(to)];
    const distance = this.placeOf(to).column - this.placeOf(from).column;
    const heading = distance > 0 ? 1 : -1;
    const [x1, y1] = [distance < 0 ? source.left : source.right, source.top + start];
    const [tip, y2] = [distance > 0 ? target.left : target.right, target.top + end];
    const x2 = tip - heading * headLength;

    let course = bend(x1, y1, x2, y2);
    if (distance === 0) {
      const bulge = x1 + Math.min(columnGap, 16 + Math.abs(y2 - y1) / 10);
      course = `C${bulge},${y1} ${bulge},${y2} ${x2},${y2}`;
    } else if (Math.abs(distance) > 1) {
      const lane = target.top - laneHeight * (1 + this.lanes[this.placeOf(to).row].indexOf(to));
      const [entry, exit] = [x1 + heading * columnGap, tip - heading * columnGap];
      course = `${bend(x1, y1, entry, lane)} H${exit} ${bend(exit, lane, x2, y2)}`;
    }
    return {line: `M${x1},${y1} ${course}`, head: `M${tip},${y2} L${x2},${y2 - 3.5} v7 z`};
  }
}

/**
 * A curve that is level at both ends.
 * @param {number} x1
 * @param {number} y1
 * @param {number} x2
 * @param {number} y2
 */
function bend(x1, y1, x2, y2) {
  return `C${(x1 + x2) / 2},${y1} ${(x1 + x2) / 2},${y2} ${x2},${y2}`;
}

/**
 * @param {string} tag
 * @param {Record<string, string|number>} attributes
 * @param {...Node} children
 */
function shape(tag, attributes, ...children) {
  const created = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) created.setAttribute(name, String(value));
  created.append(...children);
  return created;
}

/**
 * @param {Grid} grid
 * @param {Reference[]} references
 */
function drawArrows(grid, references) {
  const arrows = references.map(reference => {
    const {line, head} = grid.arrow(reference);
    const parts =
        [shape('path', {class: 'shaft', d: line}), shape('path', {class: 'head', d: head})];
    return standingFor(shape('g', {class: 'arrow'}, ...parts), reference.to);
  });
  return shape(
      'svg', {'width': grid.width, 'height': grid.height, 'aria-hidden': 'true'}, ...arrows);
}
