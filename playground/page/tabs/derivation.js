// The tabs Types and Steps. Each shows, in a frame, the page that `--format=html` writes.

const mostStepsDerived = 2_000_000;

class DerivationTab {
  constructor() {
    this.messages = new ConsoleView('derivation-messages');
    this.runner = new Runner(() => this.say('Stopped'));
    /** @type {HTMLIFrameElement|undefined} */
    this.frame = undefined;
    this.shownCommand = '';
    bindControl('expression', 'expression');
    onSubmit('derive', () => this.show());
    new MutationObserver(() => this.sendTheme()).observe(document.documentElement, {
      attributes: true
    });
  }

  /** @param {string} status */
  say(status) {
    byId('derivation-status').textContent = status;
  }

  sendTheme() {
    const isDark = document.documentElement.classList.contains('dark');
    this.frame?.contentWindow?.postMessage({isDark}, '*');
  }

  command() {
    const hasExpression = work.language === 'cool' && work.expression.trim() !== '';
    const start = work.tab === 'types' ?
        ['check'] :
        ['run', ...limitOptions, '--max-steps', `${mostStepsDerived}`];
    return commandOnWork(
        ...start, programFile(), ...languageOptions(), '-o', 'out/page.html',
        ...hasExpression ? ['-e', work.expression] : []);
  }

  async show() {
    const command = this.command();
    if (JSON.stringify(command) === this.shownCommand) return;  // so the reader keeps their step
    this.shownCommand = '';
    this.frame?.remove();
    this.frame = undefined;
    this.messages.clear();
    if (work.tab === 'steps' && whyNotRunnable()) return this.say(whyNotRunnable());
    this.say('Deriving…');
    const outcome = await this.runner.run(
        command, (stream, text) => stream === 'err' && this.messages.write(stream, text));
    if (!outcome) return;
    this.say('');
    const page = outcome.files['page.html'];
    if (!page) return;
    this.messages.clear();  // the page shows the failure itself
    this.showPage(new TextDecoder().decode(page));
    this.shownCommand = JSON.stringify(command);
  }

  /**
   * A new frame each time, since loading into an old one would add to the browser's history.
   * @param {string} srcdoc
   */
  showPage(srcdoc) {
    this.frame = Object.assign(document.createElement('iframe'), {title: 'The derivation', srcdoc});
    this.frame.sandbox.add('allow-scripts');
    this.frame.addEventListener('load', () => this.sendTheme());
    byId('derivation-tab').append(this.frame);
  }

  hide() {
    this.runner.cancel();
  }

  /** @return {[string, string]} */
  file() {
    return this.frame ? [`${work.tab}.html`, this.frame.srcdoc] : [programFile(), work.source];
  }
}
