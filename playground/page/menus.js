// The menus of examples.

/** Whether the user has written something that these changes would replace. */
function wouldLoseText(/** @type {Partial<Work>} */ changes) {
  const ours = new Set(['', ...[...examples.programs, ...examples.rules].flatMap(Object.values)]);
  const texts = /** @type {const} */ (['source', 'input', 'rules']);
  return texts.some(key => key in changes && !ours.has(work[key]));
}

/**
 * @template {{title: string}} Example
 * @param {string} id
 * @param {Example[]} choices
 * @param {(example: Example) => Partial<Work>} changesFor
 */
function fillMenu(id, choices, changesFor) {
  const menu = control(id);
  menu.append(...choices.map(({title}, index) => new Option(title, `${index}`)));
  menu.addEventListener('blur', () => menu.value = '');
  menu.addEventListener('change', () => {
    if (menu.value === '') return;
    const example = choices[Number(menu.value)];
    const changes = {...changesFor(example), expression: ''};
    if (!wouldLoseText(changes)) return changeWork(changes);
    replaceWork(changes, 'The example has replaced what you wrote.');
  });
}
