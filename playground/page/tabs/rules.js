// A rule file, the library of examples, and the search for counterexamples.

// A short search answers at once, and a long one then replaces its findings.
const sizesOfSearch = [500, 40_000];

class RulesTab {
  constructor() {
    this.editor = makeEditorOfWork('rules', {
      mode: 'rules',
      screenReaderLabel: 'The rule file',
      placeholder:
          'Rules that are written here change the language.\nTake one from the library, or copy one of the manual\'s and alter it.',
    });
    this.problems = new ProblemsView(this.editor, 'rules-problems');
    this.findings = new ConsoleView('findings');
    this.runner = new Runner(() => this.say('Stopped'));
    bindControl('uses-rules', 'usesRules');
    onClick('search', () => this.search());
    onClick('show-manual', () => this.showManual());
    fillMenu('library', examples.rules, ({rules, source}) => {
      this.findings.clear();
      this.say('');
      return {rules, source, usesRules: true, language: 'cool'};
    });
    watchWork(['rules', 'dialect'], () => {
      if (byId('search-status').textContent) this.say('The rules have changed since.');
      this.runner.cancel();
    });
    watchWork(
        ['rules', 'dialect'],
        debounced(250, () => this.problems.check([rulesFile, '--dialect', work.dialect])));
  }

  /** @param {string} status */
  say(status) {
    byId('search-bar').hidden = status === '';
    byId('search-status').textContent = status;
  }

  async showManual() {
    const result =
        await this.runner.collect({args: ['show', '--ascii', '--dialect', work.dialect]});
    if (result) this.findings.show(result);
    this.say('');
  }

  async search() {
    if (work.rules.trim() === '')
      return this.say('Write a rule first, or take one from the library.');
    this.findings.clear();
    byId('witnesses').replaceChildren();
    for (const count of sizesOfSearch) {
      this.say(count === sizesOfSearch[0] ? 'Searching…' : 'Searching for more…');
      const result = await this.runner.collect(commandOnWork(
          'test', rulesFile, '--dialect', work.dialect, '--count', `${count}`, '--out', 'out'));
      if (!result) return;
      this.findings.show({err: result.err, out: result.out.replaceAll('out/', '')});
      byId('witnesses').replaceChildren(...Object.entries(result.files).map(([name, bytes]) => {
        const source = new TextDecoder().decode(bytes);
        return makeButton(
            name,
            () => replaceWork({source, language: 'cool', usesRules: true}, `Opened ${name}.`));
      }));
      if (result.out === '') break;  // the rules have an error
    }
    this.say('The search has ended.');
  }

  /** @return {[string, string]} */
  file() {
    return [rulesFile, work.rules];
  }
}
