// A CodeMirror that can be left by keyboard, and that is kept the same as a part of the work.

/**
 * @param {string} id
 * @param {CodeMirror.EditorConfiguration} options
 */
function makeEditor(id, options) {
  const editor = CodeMirror(byId(id), {
    theme: 'cool',
    lineNumbers: true,
    lineWrapping: true,
    matchBrackets: true,
    inputStyle: 'textarea',
    ...options,
  });
  let isLeaving = false;  // after Esc, Tab moves the focus as it does elsewhere
  editor.on('keydown', (_, event) => {
    if (event.key === 'Tab' && !isLeaving && !options.readOnly) {
      event.preventDefault();
      const indents = editor.somethingSelected() ? 'indentMore' : 'insertSoftTab';
      editor.execCommand(event.shiftKey ? 'indentLess' : indents);
    }
    if (event.key !== 'Shift') isLeaving = event.key === 'Escape';
  });
  editor.setOption('extraKeys', {'Tab': false, 'Shift-Tab': false});
  new ResizeObserver(() => editor.refresh()).observe(byId(id));
  return editor;
}

/**
 * @param {'source'|'rules'|'answer'} key  and the id of its place
 * @param {CodeMirror.EditorConfiguration} options
 */
function makeEditorOfWork(key, options) {
  const editor = makeEditor(key, {tabSize: 2, ...options});
  editor.on('changes', (_, [{origin}]) => {
    if (origin !== 'setValue') changeWork({[key]: editor.getValue()});
  });
  watchWork([key], () => editor.getValue() !== work[key] && editor.setValue(work[key]));
  return editor;
}

/**
 * @typedef {{line: number, character: number}} EnginePosition
 * @typedef {{start: EnginePosition, end: EnginePosition}} EngineRange
 *
 * @param {EngineRange} range
 * @return {[CodeMirror.Position, CodeMirror.Position]}
 */
function endsOf({start, end}) {
  return [{line: start.line, ch: start.character}, {line: end.line, ch: end.character}];
}

/**
 * @param {CodeMirror.Editor} editor
 * @param {CodeMirror.Position} position
 */
function moveTo(editor, position) {
  editor.refresh();
  editor.focus();
  editor.setCursor(position);
  editor.scrollIntoView(position, 60);
}
