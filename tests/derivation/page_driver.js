// browser.h adds this to a page, with a function that uses the page and says what it sees.
// What was said then replaces the page, for the browser to print.

/** @type {string[]} */
const said = [];

/** @param {...unknown} words */
function say(...words) {
  said.push(words.join(' | '));
}

/** @param {string} selector */
function all(selector) {
  return [...document.querySelectorAll(selector)];
}

/** @param {string} selector */
function text(selector) {
  return all(selector).map(found => found.textContent).join('; ');
}

function chosen() {
  return text('[aria-selected=true] .formula');
}

/**
 * @param {string} key
 * @param {KeyboardEventInit} modifiers
 * @return {boolean} whether the page took the key for itself
 */
function press(key, modifiers = {}) {
  const event = new KeyboardEvent('keydown', {key, bubbles: true, cancelable: true, ...modifiers});
  return !document.activeElement?.dispatchEvent(event);
}

/**
 * @param {string} selector
 * @param {string} words  in the text of the one to click
 */
function click(selector, words = '') {
  const found = all(selector).find(candidate => candidate.textContent?.includes(words));
  if (!found) throw new Error(`no ${selector} with ${words}`);
  found.dispatchEvent(new MouseEvent('click', {bubbles: true}));
}

/**
 * Rows of the state's boxes, as `x l3 v2`.
 * @param {string} selector
 * @param {ParentNode} within
 */
function cells(selector, within = document) {
  const words = (/** @type {Element} */ row) => [...row.children].map(part => part.textContent);
  return [...within.querySelectorAll(selector)].map(row => words(row).join(' ').trim()).join('; ');
}

/**
 * Steps back from the end to the last step at which the source pane marks these words.
 * @param {string} words
 */
function backTo(words) {
  press('End');
  while (text('#source mark') !== words && !text('#position').startsWith('1 of'))
    press('ArrowLeft');
}

/**
 * Whether nothing covers or clips any of them.
 * @param {string} selector
 */
function areInView(selector) {
  return all(selector).length > 0 && all(selector).every(found => {
    const {left, right, top, bottom} = found.getBoundingClientRect();
    return [[left + 3, top + 3], [right - 3, bottom - 3]].every(
        ([x, y]) => found.contains(document.elementFromPoint(x, y)));
  });
}

/**
 * @param {string} selector
 * @param {DOMPoint} point
 * @param {number} margin  by how much each counts as wider
 */
function drawnAt(selector, {x, y}, margin) {
  return all(selector).find(found => {
    const {left, right, top, bottom} = found.getBoundingClientRect();
    return x > left - margin && x < right + margin && y > top && y < bottom;
  });
}

/** Points along each arrow, on the screen. */
function arrowCourses() {
  return all('#heap .shaft').map(found => {
    const path = /** @type {SVGPathElement} */ (found);
    const pointAt = (/** @type {number} */ share) =>
        path.getPointAtLength(share * path.getTotalLength())
            .matrixTransform(path.getScreenCTM() ?? undefined);
    return Array.from({length: 41}, (_, index) => pointAt(index / 40));
  });
}

/** Each arrow as `v1.x -> v2`, by the row and the box that its two ends touch on the screen. */
function drawnArrows() {
  const nameOf = (/** @type {Element=} */ part) =>
      part?.closest('.object')?.querySelector('.reference')?.textContent;
  return arrowCourses().map(points => {
    const row = drawnAt('.object .cell', points[0], 4);
    const target = drawnAt('.object .caption', points[points.length - 1], 10);
    return `${nameOf(row)}.${row?.firstChild?.textContent} -> ${nameOf(target)}`;
  });
}

function arrowsThroughBoxes() {
  return arrowCourses()
      .filter(points => points.some(point => drawnAt('.object', point, -1)))
      .length;
}

/** How many pairs of arrows cross. */
function crossings() {
  /** @type {(a: DOMPoint, b: DOMPoint, c: DOMPoint) => number} */
  const side = (a, b, c) => Math.sign((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x));
  /** @type {(p: DOMPoint[], q: DOMPoint[]) => boolean} */
  const cross = (p, q) => p.slice(1).some(
      (b, i) => q.slice(1).some(
          (d, j) => side(p[i], b, q[j]) * side(p[i], b, d) < 0 &&
              side(q[j], d, p[i]) * side(q[j], d, b) < 0));
  const courses = arrowCourses();
  return courses.flatMap((p, index) => courses.slice(0, index).filter(q => cross(p, q))).length;
}

/** @param {() => void} use */
function drive(use) {
  try {
    use();
  } catch (error) {
    say(error);
  }
  document.documentElement.textContent = `SAID:${encodeURIComponent(said.join('\n'))}:END`;
}

addEventListener('error', event => say(event.message));
