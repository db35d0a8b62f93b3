// The folding tree. Of the rows that are unfolded, only a window around the place being looked at
// has elements, so a step costs the same in any document. The focus stays on the tree itself.

const rowsInWindow = 240;
const rowsAtFirst = 40;

class TreeView {
  /**
   * @param {Row[]} titles
   * @param {(row: Row) => void} choose
   */
  constructor(titles, choose) {
    this.titles = titles;
    this.choose = choose;
    this.pane = byId('tree');
    this.chosen = titles[0];
    /** @type {Row[]} */
    this.unfolded = [];
    /** @type {Map<Row, HTMLElement>} */
    this.elements = new Map();
    this.shift = 0;
    this.openFirstLevels();
    this.listUnfolded();
    this.pane.addEventListener('scroll', () => this.followScroll());
  }

  /** Opens as many whole levels as are quickly read, and at least the first root's premises. */
  openFirstLevels() {
    let count = this.titles.length;
    for (let level = this.titles; level.length > 0;) {
      const below = level.flatMap(row => row.children);
      count += below.length;
      if (count > rowsAtFirst) break;
      for (const row of level) row.isOpen = true;
      level = below;
    }
    for (const row of [this.titles[0], ...this.titles[0].children]) row.isOpen = true;
  }

  listUnfolded() {
    this.unfolded = [];
    const add = (/** @type {Row} */ row) => {
      this.unfolded.push(row);
      if (row.isOpen) row.children.forEach(add);
    };
    this.titles.forEach(add);
  }

  /** @param {number} distance */
  neighbour(distance) {
    return this.unfolded[this.unfolded.indexOf(this.chosen) + distance] ?? this.chosen;
  }

  toggle() {
    this.chosen.isOpen = !this.chosen.isOpen;
    this.listUnfolded();
    this.drawAround(this.chosen);
  }

  openAll() {
    const open = (/** @type {Row} */ row) => {
      row.isOpen = true;
      row.children.forEach(open);
    };
    open(this.chosen);
    this.listUnfolded();
    this.drawAround(this.chosen);
  }

  /** @param {Row} row */
  show(row) {
    this.chosen = row;
    let wasHidden = false;
    for (let above = row.parent; above; above = above.parent) {
      wasHidden ||= !above.isOpen;
      above.isOpen = true;
    }
    if (wasHidden) this.listUnfolded();

    // Indents take at most two fifths of the width, and move only when they must.
    const levels = Math.floor(0.4 * this.pane.clientWidth / rem());
    if (row.level >= this.shift + levels || row.level <= this.shift) {
      this.shift = row.level < levels ? 0 : row.level - Math.ceil(levels / 2);
    }
    this.pane.style.setProperty('--levels', String(levels));
    this.pane.style.setProperty('--shift', String(this.shift));
    this.drawAround(row);
    scrollWithin(this.pane, /** @type {HTMLElement} */ (this.elements.get(row)));
  }

  /** Moves the window when the reader scrolls near one of its ends. */
  followScroll() {
    const {top} = this.pane.getBoundingClientRect();
    const drawn = [...this.elements];
    const index = drawn.findIndex(([, item]) => item.getBoundingClientRect().bottom > top);
    if (index >= 0 && Math.abs(index - rowsInWindow / 2) > rowsInWindow / 6) {
      this.drawAround(drawn[index][0]);
    }
  }

  /** @param {Row} anchor  stays where it is on the screen */
  drawAround(anchor) {
    const topOfAnchor = () => this.elements.get(anchor)?.getBoundingClientRect().top;
    const before = topOfAnchor();
    const centred = this.unfolded.indexOf(anchor) - rowsInWindow / 2;
    const start = Math.max(0, Math.min(centred, this.unfolded.length - rowsInWindow));
    const old = this.elements;
    this.elements = new Map(this.unfolded.slice(start, start + rowsInWindow)
                                .map(row => [row, old.get(row) ?? this.makeItem(row)]));

    for (const [row, item] of old) {
      if (!this.elements.has(row)) item.remove();
    }
    let next = this.pane.firstElementChild;
    for (const [row, item] of this.elements) {
      if (item === next) {
        next = item.nextElementSibling;
      } else {
        this.pane.insertBefore(item, next);
      }
      item.setAttribute('aria-selected', String(row === this.chosen));
      if (row.children.length > 0) item.setAttribute('aria-expanded', String(row.isOpen));
    }
    this.pane.setAttribute('aria-activedescendant', this.elements.get(this.chosen)?.id ?? '');
    if (before !== undefined) this.pane.scrollTop += Number(topOfAnchor()) - before;
  }

  /** @param {Row} row */
  makeItem(row) {
    const text = element('span', 'text', ...statement(row));
    if (row.kind === 'judgment') {
      text.prepend(ruleName(row.judgment), ' ');
      const {failure} = row.judgment;
      if (failure) text.append(element('span', 'why', ...sentence(failure)));
    }
    const twist = element('span', 'twist');
    twist.setAttribute('aria-hidden', 'true');

    const item = element('div', `row ${row.kind}`, twist, text);
    item.id = `row-${row.firstStep}`;
    item.classList.toggle('fails', row.fails);
    item.classList.toggle('culprit', row.isRootCause);
    item.style.setProperty('--level', String(row.level));
    item.setAttribute('role', 'treeitem');
    item.setAttribute('aria-level', String(row.level + 1));
    item.setAttribute('aria-posinset', String(row.index + 1));
    item.setAttribute('aria-setsize', String((row.parent?.children ?? this.titles).length));
    item.addEventListener('click', event => {
      this.choose(row);
      if (event.target === twist || event.detail === 2) this.toggle();
    });
    return item;
  }
}
