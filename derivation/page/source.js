// The source pane shows the file of the chosen expression. Lines are in blocks, which the browser
// lays out only when they are near the screen.

const linesInBlock = 100;

class SourceView {
  /** @param {Model['sources']} sources */
  constructor(sources) {
    this.sources = sources;
    this.pane = byId('source');
    this.file = -1;
    /** @type {{start: number, text: string, element: HTMLElement}[]} */
    this.lines = [];
    /** @type {SourceView['lines']} */
    this.marked = [];
    if (sources.length > 0) this.open(0);
  }

  /** @param {number} file */
  open(file) {
    this.file = file;
    this.pane.replaceChildren();
    let start = 0;
    this.lines = this.sources[file].text.replace(/\n$/, '').split('\n').map((text, index) => {
      const line = {start, text, element: element('span', '', text)};
      const numbered = element('div', 'line', line.element);
      numbered.dataset.number = String(index + 1);
      if (index % linesInBlock === 0) this.pane.append(element('div', 'lines'));
      this.pane.lastElementChild?.append(numbered);
      start += text.length + 1;
      return line;
    });
    this.pane.style.setProperty('--gutter', `${String(this.lines.length).length + 1}ch`);
  }

  /**
   * For an expression that nobody wrote, the nearest written one that rests on it is marked.
   * @param {Row} chosen
   */
  show(chosen) {
    for (const line of this.marked) line.element.textContent = line.text;
    let row = chosen;
    while (!row.judgment.span && row.parent) row = row.parent;
    const {span} = row.judgment;
    this.pane.classList.toggle('fails', chosen.isRootCause);
    this.marked = [];
    byId('place').textContent = this.sources[this.file]?.name ?? '';
    if (span) this.mark(span);
  }

  /** @param {Span} span */
  mark([file, begin, end]) {
    if (file !== this.file) this.open(file);
    this.marked = this.lines.filter(({start, text}) => start < end && begin <= start + text.length);
    for (const line of this.marked) {
      const {start, text} = line;
      const to = end - start;
      const from = begin >= start ? begin - start : Math.min(to, text.search(/\S|$/));
      const mark = element('mark', '', text.slice(from, to));
      line.element.replaceChildren(text.slice(0, from), mark, text.slice(to));
    }
    const [first] = this.marked;
    if (!first) return;
    byId('place').textContent = `${this.sources[file].name}:${this.lines.indexOf(first) + 1}`;
    scrollWithin(this.pane, first.element.children[0]);
  }
}
