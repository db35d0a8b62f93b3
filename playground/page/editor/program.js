// The program's pane: its editor, its problems, and the type under the pointer or at the cursor.

class ProgramPane {
  constructor() {
    this.editor = makeEditorOfWork('source', {screenReaderLabel: 'The program'});
    this.problems = new ProblemsView(this.editor, 'source-problems');
    this.pointerRunner = new Runner();
    this.cursorRunner = new Runner();
    bindControl('language', 'language');
    bindControl('dialect', 'dialect');
    onClick('rules-badge', () => changeWork({tab: 'rules'}));

    const checkSoon = debounced(250, () => this.check());
    watchWork(partsOfProgram, () => {
      this.showSettings();
      byId('verdict').textContent = 'Checking…';
      checkSoon();
    });
    this.showSettings();
    checkSoon();
    this.editor.on('cursorActivity', debounced(300, () => this.showTypeAtCursor()));
    this.followPointer();
  }

  showSettings() {
    if (this.editor.getOption('mode') !== work.language)
      this.editor.setOption('mode', work.language);
    byId('file-name').textContent = programFile();
    byId('dialect').hidden = work.language !== 'cool';
    byId('rules-badge').hidden = !areRulesInUse();
  }

  async check() {
    const problems = await this.problems.check([programFile(), ...languageOptions()]);
    if (!problems) return;
    const errors = problems.filter(({isError}) => isError).length;
    byId('verdict').textContent =
        errors === 0 ? '✓ No errors' : `✗ ${errors} error${errors === 1 ? '' : 's'}`;
  }

  /**
   * @param {Runner} runner
   * @param {CodeMirror.Position} position
   * @return {Promise<string>}
   */
  async typeAt(runner, {line, ch}) {
    const place = ['--line', `${line}`, '--character', `${ch}`];
    const result =
        await runner.collect(commandOnWork('hover', programFile(), ...place, ...languageOptions()));
    return result?.status === 0 ? result.out : '';
  }

  async showTypeAtCursor() {
    byId('type-at-cursor').textContent =
        this.editor.hasFocus() ? await this.typeAt(this.cursorRunner, this.editor.getCursor()) : '';
  }

  followPointer() {
    /** @type {MouseEvent|undefined} */
    let latest;
    const showSoon = debounced(250, () => latest && this.showTooltip(latest));
    const hide = () => {
      latest = undefined;
      this.pointerRunner.cancel();
      byId('tooltip').hidden = true;
    };
    for (const type of ['mouseleave', 'keydown', 'wheel'])
      byId('source').addEventListener(type, hide, {passive: true});
    byId('source').addEventListener('mousemove', event => {
      hide();
      latest = event;
      showSoon();
    });
  }

  /** @param {MouseEvent} event */
  async showTooltip({clientX, clientY, target}) {
    if (!(target instanceof HTMLSpanElement)) return;  // it is past the end of a line
    const position = this.editor.coordsChar({left: clientX, top: clientY}, 'window');
    if (this.editor.cursorCoords(position, 'window').left > clientX) --position.ch;
    const message = target.dataset.message;
    const type = message ?
        '' :
        await this.typeAt(this.pointerRunner, {...position, ch: Math.max(0, position.ch)});
    if (!message && !type) return;
    const tooltip = byId('tooltip');
    tooltip.replaceChildren(...message ? withCode(message) : [make('code', '', type)]);
    tooltip.hidden = false;
    tooltip.style.left =
        `${Math.max(0, Math.min(clientX - 20, innerWidth - tooltip.offsetWidth))}px`;
    tooltip.style.top = `${clientY + 16}px`;
  }
}
