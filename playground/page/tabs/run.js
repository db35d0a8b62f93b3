// Runs the program, and shows its output as it comes.

class RunTab {
  constructor() {
    this.output = new ConsoleView('output');
    this.runner = new Runner(() => this.say('Stopped'));
    bindControl('input', 'input');
  }

  /** @param {string} status */
  say(status) {
    byId('run-status').textContent = status;
  }

  /** Forgets the run of other work. */
  reset() {
    this.runner.cancel();
    this.output.clear();
    this.say('');
  }

  async run() {
    this.reset();
    byId('welcome').hidden = true;
    byId('output').hidden = false;
    this.say('Running…');
    const isOnlyChecked = whyNotRunnable() !== '';
    if (isOnlyChecked) this.output.write('note', `${whyNotRunnable()}\n`);
    const args = isOnlyChecked ? ['check'] : ['run', ...languageOptions(), ...limitOptions];
    const outcome =
        await this.runner.run(commandOnWork(...args, programFile()), this.output.listener());
    if (!outcome) return;
    if (outcome.status === statusOfLimit) this.output.write('note', aboutLimits);
    const endings = [isOnlyChecked ? 'Accepted' : 'Finished', 'Ended with an error'];
    this.say(endings[Math.min(outcome.status, 1)]);
  }
}
