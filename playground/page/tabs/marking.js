// A derivation that the student writes, exercises to start one from, and its marks.

class MarkingTab {
  constructor() {
    this.editor = makeEditorOfWork('answer', {
      mode: 'rules',
      screenReaderLabel: 'The derivation',
      placeholder:
          'Press New exercise, or write a judgment with its premises indented below it:\n\n' +
          'O, M, C |- 1 + 2 : Int   [Arith]\n  O, M, C |- 1 : Int\n  O, M, C |- 2 : Int',
    });
    this.marks = new ConsoleView('marks');
    this.runner = new Runner(() => this.marks.write('note', 'Stopped'));
    bindControl('is-strict', 'isStrict');
    bindControl('marks-with-program', 'marksWithProgram');
    onSubmit('exercise', () => this.setExercise());
    onClick('mark', () => this.mark());
  }

  async setExercise() {
    const seed = 1 + Math.floor(Math.random() * 9999);
    const on = control('on').value.replaceAll(/[\s[\]]/g, '');
    const args = [
      'exercise', '--seed', `${seed}`, '--system', control('system').value, ...languageOptions(),
      ...on ? [`--on=${on}`] : []
    ];
    const command = commandOnWork(...args);
    const result = await this.runner.collect(command);
    if (!result) return;
    this.marks.show({out: '', err: result.err});
    if (result.status !== 0) return;
    if (work.answer.trim() !== '')
      replaceWork({answer: result.out}, 'The exercise has replaced your answer.');
    changeWork({answer: result.out, marksWithProgram: false});
    byId('show-key').hidden = false;
    byId('show-key').onclick = () => this.showResult({...command, args: [...args, '--key']});
  }

  mark() {
    const options =
        [...work.isStrict ? ['--strict'] : [], ...work.marksWithProgram ? [programFile()] : []];
    return this.showResult(commandOnWork('mark', answerFile, ...options, ...languageOptions()));
  }

  /** @param {Command} command */
  async showResult(command) {
    this.marks.clear();
    const result = await this.runner.collect(command);
    if (!result) return;
    this.marks.write('out', result.out);
    this.marks.write('err', result.err);
    this.marks.draw();
    this.marks.pane.scrollTop = 0;
  }

  /** @return {[string, string]} */
  file() {
    return [answerFile, work.answer];
  }
}
