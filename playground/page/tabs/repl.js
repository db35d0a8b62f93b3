// The REPL. A worker cannot wait for the keyboard, so the command ends when its inputs run out. At
// the main prompt it can go on from there. Elsewhere, as in the stepper, and after Stop or a change
// to the program, a fresh instance is given all the inputs again.

const mainPrompt = 'cool> ';

class ReplTab {
  constructor() {
    this.transcript = new ConsoleView('transcript');
    this.runner = new Runner(() => this.dropLastInput());
    this.field = control('repl-input');
    /** @type {string[]} the prompt for each input, and then the one that waits */
    this.prompts = [];
    /** @type {string[]|undefined} the inputs that the transcript shows, if it is up to date */
    this.shown = undefined;
    this.canResume = false;
    this.needsRulebook = false;
    this.recalled = 0;

    watchWork(partsOfProgram, () => this.shown = undefined);
    watchWork(['repl'], debounced(0, () => work.tab === 'repl' && this.show()));
    onSubmit('repl-form', () => this.enter());
    onClick('repl-cancel', () => this.dropLastInput());
    onClick('repl-clear', () => replaceWork({repl: []}, 'The REPL is cleared.'));
    this.field.addEventListener('keydown', event => this.handleKey(event));
  }

  /** @param {KeyboardEvent} event */
  handleKey(event) {
    if (event.key === 'Enter' && !event.shiftKey && !event.isComposing) {
      event.preventDefault();
      event.stopPropagation();
      return this.enter();
    }
    const step = {ArrowUp: 1, ArrowDown: -1}[event.key];
    if (!step || this.field.value !== (work.repl[work.repl.length - this.recalled] ?? '')) return;
    event.preventDefault();
    this.recalled = Math.max(0, Math.min(this.recalled + step, work.repl.length));
    this.field.value = work.repl[work.repl.length - this.recalled] ?? '';
  }

  enter() {
    changeWork({repl: [...work.repl, this.field.value]});
    this.field.value = '';
    this.recalled = 0;
  }

  /** With the lines that continued it, and all that followed. */
  dropLastInput() {
    const start = Math.max(0, this.prompts.lastIndexOf(mainPrompt));
    replaceWork({repl: work.repl.slice(0, start)}, 'The input was stopped, and is left out.');
  }

  async show() {
    const inputs = work.repl;
    if (inputs.length === 0) this.needsRulebook = false;
    if (this.shown === inputs) return;
    const resumes = this.canResume && this.shown?.every((input, index) => input === inputs[index]);
    this.prompts.length = resumes ? this.shown?.length ?? 0 : 0;
    this.shown = inputs;
    this.canResume = false;
    if (!resumes) {
      this.runner.cancel();
      this.runner.engine = new Engine();
      this.transcript.clear();
    }
    const files = work.language === 'cool' ? [programFile()] : [];
    const command = commandOnWork(
        'repl', ...files, ...languageOptions(), ...limitOptions, '--prompts', '/dev/prompts');
    command.input =
        inputs.slice(this.prompts.length).map(input => `${input.replaceAll('\0', '')}\0`).join('');
    const listener = (/** @type {string} */ stream, /** @type {string} */ text) =>
        this.receive(stream, text, inputs);
    const outcome =
        await this.runner.resume(this.needsRulebook ? byRulebook(command) : command, listener);
    if (outcome?.isTooDeep && !this.needsRulebook) {
      this.needsRulebook = true;
      this.shown = undefined;
      await this.show();
    } else if (outcome) {
      if (outcome.isTooDeep) this.transcript.write('err', messageIfTooDeep);
      this.wait(inputs);
    }
  }

  /**
   * @param {string} stream
   * @param {string} text
   * @param {string[]} inputs
   */
  receive(stream, text, inputs) {
    if (stream !== 'prompts') return this.transcript.write(stream, text);
    for (const prompt of text.split('\n').slice(0, -1)) {
      const input = inputs[this.prompts.push(prompt) - 1];
      if (input !== undefined) this.transcript.write('echo', `${prompt}${input}\n`);
    }
  }

  /** @param {string[]} inputs */
  wait(inputs) {
    const prompt = this.prompts[inputs.length];
    this.canResume = prompt === mainPrompt;
    byId('prompt').textContent = prompt === '' ? 'input: ' : prompt ?? '';
    byId('repl-cancel').hidden = this.canResume || this.prompts.length === 0;
    if (prompt === undefined) this.transcript.write('note', 'The REPL has ended.\n');
    this.transcript.draw();
    this.transcript.pane.scrollTop = this.transcript.pane.scrollHeight;
  }
}
