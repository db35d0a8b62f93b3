// All that a user has written or chosen. The page draws itself from this one object, and it is what
// a link and the browser's storage hold. docs/playground.md has the format.

const emptyWork = {
  source: '',
  language: 'cool',
  dialect: 'manual',
  input: '',
  expression: '',
  rules: '',
  usesRules: true,
  answer: '',
  isStrict: false,
  marksWithProgram: false,
  optimises: true,
  repl: /** @type {string[]} */ ([]),
  tab: 'run',
};

/** @typedef {typeof emptyWork} Work */

/** @type {Record<string, string[]>} */
const choicesOfWork = {
  language: ['cool', 'sool', 'kool'],
  dialect: ['manual', 'stanford', 'virginia'],
  tab: ['run', 'types', 'steps', 'mips', 'repl', 'rules', 'marking'],
};

/** @type {Work} */
const work = {...emptyWork};

/** @type {((changed: Set<string>) => void)[]} */
const watchersOfWork = [];

/** @param {Partial<Work>} changes */
function changeWork(changes) {
  const before = new Map(Object.entries(work));
  const changed = Object.entries(changes).filter(([key, value]) => before.get(key) !== value);
  Object.assign(work, changes);
  if (changed.length === 0) return;
  for (const watcher of watchersOfWork) watcher(new Set(changed.map(([key]) => key)));
}

/**
 * @param {(keyof Work)[]} keys
 * @param {() => void} action  is done whenever one of them changes
 */
function watchWork(keys, action) {
  watchersOfWork.push(changed => keys.some(key => changed.has(key)) && action());
}

/**
 * A change that writes over what the user had, and so can be undone.
 * @param {Partial<Work>} changes
 * @param {string} what  has been done
 */
function replaceWork(changes, what) {
  const before = Object.fromEntries(Object.entries(work).filter(([key]) => key in changes));
  changeWork(changes);
  showNotice(what, () => replaceWork(before, 'That is undone.'));
}

/**
 * Keeps a control and a part of the work the same.
 * @param {string} id
 * @param {keyof Work} key
 */
function bindControl(id, key) {
  const field = control(id);
  const property = field.type === 'checkbox' ? 'checked' : 'value';
  const show = () => field[property] !== work[key] && Object.assign(field, {[property]: work[key]});
  show();
  watchWork([key], show);
  field.addEventListener('input', () => changeWork({[key]: field[property]}));
}

/**
 * What is missing gets its default, and what is unknown is left out. Throws if a part is wrong.
 * @param {string} json
 * @return {Work}
 */
function parseWork(json) {
  const given = JSON.parse(json);
  if (typeof given?.source !== 'string') throw new Error('it has no program');
  const parts = Object.entries(emptyWork).map(([key, usual]) => {
    const value = given[key] ?? usual;
    const isRight = Array.isArray(usual) ?
        Array.isArray(value) && value.every(item => typeof item === 'string') :
        typeof value === typeof usual && (choicesOfWork[key]?.includes(value) ?? true);
    if (!isRight) throw new Error(`its ${key} is wrong`);
    return [key, value];
  });
  return Object.fromEntries(parts);
}
