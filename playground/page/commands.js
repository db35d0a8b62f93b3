// The work as files and options of our commands.

const rulesFile = 'my.rules';
const answerFile = 'answer.txt';

/** @type {(keyof Work)[]} */
const partsOfProgram = ['source', 'language', 'dialect', 'rules', 'usesRules'];

function programFile() {
  return `main.${work.language === 'cool' ? 'cl' : work.language}`;
}

function areRulesInUse() {
  return work.language === 'cool' && work.usesRules && work.rules.trim() !== '';
}

function languageOptions() {
  if (work.language !== 'cool') return [];
  return ['--dialect', work.dialect, ...areRulesInUse() ? ['--rules', rulesFile] : []];
}

/**
 * @param {...string} args
 * @return {Command}
 */
function commandOnWork(...args) {
  const input = work.input === '' || work.input.endsWith('\n') ? work.input : `${work.input}\n`;
  const files = {[programFile()]: work.source, [rulesFile]: work.rules, [answerFile]: work.answer};
  return {args, files, input};
}

/** Why a tab has nothing to show, or '' if the program is Cool. */
function whyNotRunnable() {
  if (work.language === 'cool') return '';
  return `${
      work.language.toUpperCase()} has only type rules here, so it can be checked but not run.`;
}
