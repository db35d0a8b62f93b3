// html_test.cpp adds this to a page, with a function that uses the page and says what it sees.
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

/** Each arrow as `FROM -> TO`, by the boxes that its two ends touch on the screen. */
function drawnArrows() {
  const boxAt = (/** @type {SVGPoint} */ {x, y}) =>
      all('#state g[role=img]')
          .find(box => {
            const {x: left, y: top, width, height} = /** @type {SVGGElement} */ (box).getBBox();
            return x > left - 9 && x < left + width + 9 && y > top && y < top + height;
          })
          ?.firstChild?.textContent;
  return all('#state .arrow path').map(found => {
    const path = /** @type {SVGPathElement} */ (found);
    const [from, to] = [0, path.getTotalLength()].map(at => boxAt(path.getPointAtLength(at)));
    return `${from} -> ${to}`;
  });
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
