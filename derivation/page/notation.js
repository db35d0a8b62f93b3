// Formulas as elements. Every string becomes a text node; none is ever parsed as HTML.

/** @param {string} id */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * @param {string} tag
 * @param {string} classes
 * @param {...(Node|string)} children
 */
function element(tag, classes, ...children) {
  const created = document.createElement(tag);
  if (classes) created.className = classes;
  created.append(...children);
  return created;
}

/** @param {number} number */
function withCommas(number) {
  return number.toLocaleString('en-US');
}

/**
 * @param {number} count
 * @param {string} noun
 */
function counted(count, noun) {
  return `${withCommas(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/**
 * Scrolls a pane, and never the page, until the top of `target` is well inside it.
 * @param {Element} pane
 * @param {Element} target
 */
function scrollWithin(pane, target) {
  const frame = pane.getBoundingClientRect();
  const box = target.getBoundingClientRect();
  const margin = Math.min(frame.height / 6, 50);
  if (box.top < frame.top + margin || box.bottom > frame.bottom - margin) {
    pane.scrollTop += box.top - frame.top - Math.max(0, (frame.height - box.height) / 3);
  }
}

// `S2`, `O_C` and `Tₙ₊₁` have subscripts. Those of Unicode are respelled, as few fonts have all.
const subscripts = /SELF_TYPE|(?<![\p{L}\d])(\p{L}'?)(\d+)|_([A-Za-z\d]*)|([₀-ₜᵢ-ᵥⱼ]+)/gu;

/**
 * @param {Formula} formula
 * @return {{text: string, isCode: boolean, isSubscript: boolean}[]}
 */
function runsOf(formula) {
  return formula.flatMap((text, index) => {
    if (index % 2 === 1) return {text, isCode: true, isSubscript: formula[index - 1].endsWith('_')};
    const runs = [];
    let done = 0;
    for (const match of text.matchAll(subscripts)) {
      const [whole, letter = '', digits, word, small] = match;
      if (whole === 'SELF_TYPE') continue;
      const subscript = digits ?? word ?? small.normalize('NFKC');
      runs.push({text: text.slice(done, match.index) + letter, isCode: false, isSubscript: false});
      runs.push({text: subscript, isCode: false, isSubscript: true});
      done = Number(match.index) + whole.length;
    }
    runs.push({text: text.slice(done), isCode: false, isSubscript: false});
    return runs.filter(run => run.text !== '');
  });
}

/** @param {Formula} formula */
function typeset(formula) {
  const whole = element('span', 'formula');
  for (const {text, isCode, isSubscript} of runsOf(formula)) {
    const run = isCode ? element('code', '', text) : text;
    whole.append(isSubscript ? element('sub', '', run) : run);
  }
  return whole;
}

/**
 * A message is prose, and what it has between backquotes is code.
 * @param {string} message
 */
function sentence(message) {
  return message.split(/`([^`]+)`/)
      .map((part, index) => index % 2 ? element('code', '', part) : part);
}

/** @param {Judgment} judgment */
function ruleName({rule, specialCase}) {
  const name = element('span', 'name', `[${rule}]`);
  if (specialCase) name.append(element('span', 'aside', ` case [${specialCase}]`));
  return name;
}

/** @param {Fold} fold */
function foldSize({judgments, turns}) {
  return (turns > 0 ? `${counted(turns, 'turn')}, ` : '') + counted(judgments, 'judgment');
}

/**
 * What a row says, in the tree and as a premise of an instance.
 * @param {Row} row
 */
function statement(row) {
  const {fold} = row.judgment;
  /** @type {(Node|string)[]} */
  const parts = [row.kind === 'title' ? row.formula[0] : typeset(row.formula)];
  if (row.kind === 'given') parts.unshift(element('span', 'aside', 'given '));
  if (row.kind === 'fold' && fold) {
    parts.unshift(element('span', 'size', `${foldSize(fold)} folded`), ' ');
    if (fold.howToOpen) {
      const option = element('code', '', fold.howToOpen);
      parts.splice(2, 0, element('span', 'aside', 'to open, run again with ', option), ' ');
    }
    if (row.formula.length > 0) parts.splice(-1, 0, element('br', ''));
  }
  if (row.fails) {
    const cross = element('span', 'cross', '✗ ');
    cross.setAttribute('role', 'img');
    cross.setAttribute('aria-label', 'fails:');
    parts.unshift(cross);
  }
  return parts;
}

/** The page's font size, in pixels. */
function rem() {
  return parseFloat(getComputedStyle(document.documentElement).fontSize);
}
