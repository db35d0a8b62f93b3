// The program's assembly. The cursor in either editor marks the lines of the other that go with it.

const startOfProgram = '# ---- The program ----\n';

class MipsTab {
  /** @param {CodeMirror.Editor} source */
  constructor(source) {
    this.source = source;
    this.listing = makeEditor('assembly', {
      mode: 'mips',
      readOnly: true,
      lineWrapping: false,
      tabSize: 8,
      screenReaderLabel: 'The assembly'
    });
    this.runner = new Runner(() => this.showText('', 'Stopped'));
    this.assembly = '';
    /** @type {number[]} for each line of the listing, its line of the source, or -1 */
    this.sourceLines = [];
    /** @type {[CodeMirror.Editor, CodeMirror.LineHandle][]} */
    this.marked = [];

    bindControl('optimises', 'optimises');
    onClick('shows-runtime', () => this.show());
    watchWork(
        [...partsOfProgram, 'optimises'], debounced(400, () => work.tab === 'mips' && this.show()));
    source.on(
        'cursorActivity',
        () => work.tab === 'mips' && this.link(source.getCursor().line, this.listing));
    this.listing.on(
        'cursorActivity',
        () => this.listing.hasFocus() &&
            this.link(this.sourceLines[this.listing.getCursor().line], source));
  }

  async show() {
    if (whyNotRunnable()) return this.showText('', whyNotRunnable());
    if (areRulesInUse()) return this.showText('', 'The compiler follows only the manual\'s rules.');
    if (work.dialect === 'virginia') return this.showText('', 'Virginia\'s dialect has no MIPS.');
    const level = work.optimises ? '-O' : '-O0';
    const result = await this.runner.collect(
        commandOnWork('compile', programFile(), level, ...languageOptions()));
    if (!result) return;
    this.showText(
        result.out,
        result.status === 0 ? 'Click a line on either side' : 'Mend the program\'s errors first.');
  }

  /**
   * @param {string} assembly
   * @param {string} status
   */
  showText(assembly, status) {
    this.assembly = assembly;
    byId('mips-status').textContent = status;
    const start = control('shows-runtime').checked ? 0 : assembly.indexOf(startOfProgram);
    const shown = assembly.slice(Math.max(start, 0));
    this.listing.setValue(shown);
    this.sourceLines = sourceLinesOf(shown.split('\n'));
    this.listing.refresh();
    const atCursor = this.source.getCursor().line;
    const first = this.sourceLines.find(line => line >= 0) ?? -1;
    this.link(this.sourceLines.includes(atCursor) ? atCursor : first, this.listing);
  }

  /**
   * @param {number} sourceLine
   * @param {CodeMirror.Editor} scrolled  to the first line that is marked in it
   */
  link(sourceLine, scrolled) {
    this.unmark();
    const lines =
        this.sourceLines.flatMap((of, line) => of === sourceLine && of >= 0 ? [line] : []);
    if (lines.length === 0) return;
    const mark = (/** @type {CodeMirror.Editor} */ editor, /** @type {number} */ line) =>
        this.marked.push([editor, editor.addLineClass(line, 'background', 'linked')]);
    mark(this.source, sourceLine);
    this.listing.operation(() => lines.forEach(line => mark(this.listing, line)));
    const margin = scrolled.getScrollInfo().clientHeight / 3;
    scrolled.scrollIntoView(
        {line: scrolled === this.source ? sourceLine : lines[0], ch: 0}, margin);
  }

  unmark() {
    this.listing.operation(() => {
      for (const [editor, line] of this.marked)
        editor.removeLineClass(line, 'background', 'linked');
    });
    this.marked = [];
  }

  hide() {
    this.runner.cancel();
    this.unmark();
  }

  /** @return {[string, string]} */
  file() {
    return this.assembly ? ['main.s', this.assembly] : [programFile(), work.source];
  }
}

/**
 * The compiler writes `# line 12:` before the code for that line, and a blank line after a
 * function.
 * @param {string[]} listing
 */
function sourceLinesOf(listing) {
  let current = -1;
  return listing.map(text => {
    const comment = /^\t# line (\d+):/.exec(text);
    if (comment || text === '') current = comment ? Number(comment[1]) - 1 : -1;
    return current;
  });
}
