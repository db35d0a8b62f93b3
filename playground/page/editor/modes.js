// The colours of each kind of file. They are only a guess from its words; errors come from the
// real front end.

CodeMirror.defineMode('cool', () => {
  const keywords =
      /^(class|else|fi|if|in|inherits|isvoid|let|loop|pool|then|while|case|esac|new|of|not)$/i;
  /** @typedef {{comments: number, isInString: boolean}} State */

  /** @type {(stream: CodeMirror.StringStream, state: State) => string} */
  const comment = (stream, state) => {
    while (state.comments > 0 && !stream.eol()) {
      if (stream.match('(*')) {
        ++state.comments;
      } else if (stream.match('*)')) {
        --state.comments;
      } else {
        stream.next();
      }
    }
    return 'comment';
  };

  /** @type {(stream: CodeMirror.StringStream, state: State) => string} */
  const string = (stream, state) => {
    stream.match(/^([^"\\]|\\.)*/);
    state.isInString = stream.next() === '\\';
    return 'string';
  };

  return {
    startState: () => ({comments: 0, isInString: false}),
    token: (stream, /** @type {State} */ state) => {
      if (state.isInString || (state.comments === 0 && stream.eat('"')))
        return string(stream, state);
      if (state.comments === 0 && stream.match('(*')) state.comments = 1;
      if (state.comments > 0) return comment(stream, state);
      if (stream.match(/^--.*/)) return 'comment';
      if (stream.match(/^\d+/)) return 'number';
      if (!stream.match(/^[A-Za-z]\w*/)) return stream.next() && null;
      const word = stream.current();
      if (keywords.test(word)) return 'keyword';
      if (/^(true|false)$/i.test(word) && /^[tf]/.test(word) || word === 'self') return 'atom';
      return /^[A-Z]/.test(word) ? 'type' : null;
    },
  };
});

/**
 * @param {string} name
 * @param {[RegExp, string|null][]} patterns  the first that matches gives the colour
 */
function defineModeByPatterns(name, patterns) {
  CodeMirror.defineMode(name, () => ({
                                token: stream => {
                                  const found = patterns.find(([pattern]) => stream.match(pattern));
                                  if (!found) stream.next();
                                  return found?.[1] ?? null;
                                },
                              }));
}

/** @type {[RegExp, string|null][]} */
const usualPatterns = [
  [/^\/\/.*/, 'comment'],
  [/^"([^"\\]|\\.)*"?/, 'string'],
  [/^\d+/, 'number'],
  [/^[A-Z]\w+/, 'type'],
  [/^\w+/, null],
];

defineModeByPatterns('rules', [
  [/^---+|^\[[A-Z][A-Za-z-]*\]\s*$/, 'def'],
  [/^\|-|^⊢|^(syntax|given|remove|propagate|precedence|means)\b/, 'keyword'],
  [/^\?/, 'blank'],
  [/^[A-Z]\d+/, null],
  ...usualPatterns,
]);

defineModeByPatterns('mips', [
  [/^#.*/, 'comment'],
  [/^[\w.]+:/, 'def'],
  [/^\$\w+/, 'type'],
  [/^"([^"\\]|\\.)*"/, 'string'],
  [/^-?\d+/, 'number'],
  [/^[\w.]+/, null],
]);

defineModeByPatterns('sool', [
  [/^(Program|type|const|return|nil|val|ref|function|is|class|new|inherits|modifies)\b/, 'keyword'],
  [/^(nop|if|then|else|while|do|and|or|not|mod)\b/, 'keyword'],
  ...usualPatterns,
]);

defineModeByPatterns('kool', [
  [/^(acquire|catch|class|else|extends|false|for|if|instanceOf|join|new|print|read)\b/, 'keyword'],
  [/^(release|rendezvous|return|sizeOf|spawn|super|this|throw|true|try|while)\b/, 'keyword'],
  [/^(bool|int|string|void)\b/, 'type'],
  ...usualPatterns,
]);
