// The errors and warnings of a file, as it is typed: marks in its editor, and a list below it.

/**
 * @typedef {{message: string, edits: {range: EngineRange, newText: string}[]}} Advice
 * @typedef {{range: EngineRange, isError: boolean, message: string, advice: Advice[]}} Problem
 */

class ProblemsView {
  /**
   * @param {CodeMirror.Editor} editor
   * @param {string} listId
   */
  constructor(editor, listId) {
    this.editor = editor;
    this.list = byId(listId);
    this.runner = new Runner();
    /** @type {CodeMirror.TextMarker[]} */
    this.marks = [];
    editor.on('changes', () => {  // what was found is for another text now
      this.runner.cancel();
      for (const fix of this.list.querySelectorAll('p button'))
        fix.toggleAttribute('disabled', true);
    });
  }

  /**
   * Nothing if the file has changed in the meantime.
   * @param {string[]} args
   */
  async check(args) {
    const result = await this.runner.collect(commandOnWork('problems', ...args));
    if (!result) return undefined;
    const start = {line: 0, character: 0};
    /** @type {Problem[]} */
    const problems = result.status === 0 ?
        JSON.parse(result.out) :
        [{range: {start, end: start}, isError: true, message: result.err, advice: []}];
    this.show(problems);
    return problems;
  }

  /** @param {Problem[]} problems */
  show(problems) {
    this.editor.operation(() => {
      for (const mark of this.marks) mark.clear();
      this.marks = problems.map(problem => this.mark(problem));
    });
    this.list.replaceChildren(...problems.map(problem => this.item(problem)));
  }

  /** @param {Problem} problem */
  mark({range, isError, message}) {
    const [from, to] = endsOf(range);
    if (from.line === to.line && from.ch === to.ch) from.ch = Math.max(0, from.ch - 1);
    const className = isError ? 'marked-error' : 'marked-warning';
    return this.editor.markText(from, to, {className, attributes: {'data-message': message}});
  }

  /** @param {Problem} problem */
  item({range, isError, message, advice}) {
    const [from] = endsOf(range);
    const place = makeButton(`Line ${from.line + 1}`, () => moveTo(this.editor, from));
    const adviceLines = advice.map(one => {
      const fix = one.edits.length > 0 ? [makeButton('Fix', () => this.apply(one))] : [];
      return make('p', '', ...fix, ...withCode(one.message));
    });
    return make(
        'li', isError ? 'error' : 'warning', place,
        isError ? '' : 'warning: ', ...withCode(message), ...adviceLines);
  }

  /** @param {Advice} advice */
  apply({edits}) {
    this.editor.operation(() => {
      for (const {range, newText} of [...edits].reverse())
        this.editor.replaceRange(newText, ...endsOf(range));
    });
    this.editor.focus();
  }
}
