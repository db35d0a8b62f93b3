// What a command prints. The places in its messages are buttons that lead to the editors.

const mostCharactersShown = 200_000;

class ConsoleView {
  /** @param {string} id */
  constructor(id) {
    this.pane = byId(id);
    /** @type {[string, string][]} */
    this.chunks = [];
    this.hasDropped = false;
    this.isDue = false;
  }

  clear() {
    this.chunks = [];
    this.hasDropped = false;
    this.draw();
  }

  /**
   * @param {string} kind  a stream, `note` or `echo`
   * @param {string} text
   */
  write(kind, text) {
    const last = this.chunks.at(-1);
    if (text === '') return;
    if (last?.[0] === kind) {
      last[1] += text;
    } else {
      if (last && !last[1].endsWith('\n') && kind !== 'out') last[1] += '\n';
      this.chunks.push([kind, text]);
    }
    if (!this.isDue) setTimeout(() => this.draw(), 40);
    this.isDue = true;
  }

  /** @return {Listener} */
  listener() {
    return (stream, text) => this.write(stream, text);
  }

  /**
   * Shows a whole result from its start.
   * @param {{out: string, err: string}} result
   */
  show({out, err}) {
    this.clear();
    this.write('err', err);
    this.write('out', out);
    this.draw();
    this.pane.scrollTop = 0;
  }

  dropOldest() {
    let excess = this.chunks.reduce((sum, [, text]) => sum + text.length, -mostCharactersShown);
    while (excess > 0) {
      this.hasDropped = true;
      const [kind, text] = this.chunks.shift() ?? ['', ''];
      if (text.length > excess) this.chunks.unshift([kind, text.slice(excess)]);
      excess -= text.length;
    }
  }

  draw() {
    if (!this.isDue && this.chunks.length > 0) return;
    this.isDue = false;
    this.dropOldest();
    const {scrollTop, scrollHeight, clientHeight} = this.pane;
    this.pane.replaceChildren(
        ...this.hasDropped ? [make('span', 'note', '(Earlier output is not shown.)\n')] : [],
        ...this.chunks.map(
            ([kind, text]) => make('span', kind, ...kind === 'err' ? withPlaces(text) : [text])));
    if (scrollHeight - scrollTop - clientHeight < 30) this.pane.scrollTop = this.pane.scrollHeight;
  }
}

/** @param {string} messages */
function withPlaces(messages) {
  const place = /((?:main\.\w+|my\.rules|answer\.txt):\d+:\d+)/;
  return messages.split(place).map((part, index) => {
    if (index % 2 === 0) return part;
    const [file, line, column] = part.split(':');
    return makeButton(
        part, () => goToPlace(file, {line: Number(line) - 1, ch: Number(column) - 1}));
  });
}
