// Puts the page together: the tabs, the header's buttons and the keys.

/**
 * @typedef {Object} Tab
 * @property {(() => unknown)=} show
 * @property {(() => void)=} hide
 * @property {(() => [string, string])=} file  the name and the text that Save writes
 */

const program = new ProgramPane();
const runTab = new RunTab();
const derivationTab = new DerivationTab();
const rulesTab = new RulesTab();
const markingTab = new MarkingTab();

/** @type {Record<string, [string, Tab]>} each with the id of its pane */
const tabs = {
  run: ['run-tab', {}],
  types: ['derivation-tab', derivationTab],
  steps: ['derivation-tab', derivationTab],
  mips: ['mips-tab', new MipsTab(program.editor)],
  repl: ['repl-tab', new ReplTab()],
  rules: ['rules-tab', rulesTab],
  marking: ['marking-tab', markingTab],
};
const tabButtons = [...byId('tabs').getElementsByTagName('button')];

function showTab() {
  const [chosenId, chosen] = tabs[work.tab];
  for (const [id, tab] of Object.values(tabs)) {
    byId(id).hidden = id !== chosenId;
    if (tab !== chosen) tab.hide?.();
  }
  for (const button of tabButtons) {
    button.setAttribute('aria-selected', String(button.value === work.tab));
    button.tabIndex = button.value === work.tab ? 0 : -1;
  }
  chosen.show?.();
}

function setUpTabs() {
  watchWork(['tab'], showTab);
  for (const [index, button] of tabButtons.entries()) {
    button.setAttribute('aria-controls', tabs[button.value][0]);
    button.addEventListener('click', () => changeWork({tab: button.value}));
    button.addEventListener('keydown', ({key}) => {
      const wanted = {ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1}[key];
      const next = wanted === undefined ? undefined : tabButtons.at(wanted % tabButtons.length);
      next?.focus();
      next?.click();
    });
  }
}

/**
 * @param {string} file
 * @param {CodeMirror.Position} position
 */
function goToPlace(file, position) {
  const isProgram = file === programFile();
  if (!isProgram || byId('program').offsetWidth === 0)
    changeWork({tab: isProgram ? 'run' : file === rulesFile ? 'rules' : 'marking'});
  moveTo((isProgram ? program : file === rulesFile ? rulesTab : markingTab).editor, position);
}

function runProgram() {
  changeWork({tab: 'run'});
  runTab.run();
}

function save() {
  saveFile(...tabs[work.tab][1].file?.() ?? [programFile(), work.source]);
}

function setUpHeader() {
  onClick('run', runProgram);
  onClick('stop', stopAll);
  onClick('save', save);
  onClick('share', share);
  onClick('copy', copyLink);
  onClick('dismiss', () => byId('notice').hidden = true);
  onClick('help', () => /** @type {HTMLDialogElement} */ (byId('help-dialog')).showModal());
  byId('limits').textContent = aboutLimits;
  fillMenu('examples', examples.programs, ({source, input, language}) => {
    runTab.reset();
    return {source, input, language, usesRules: !work.rules, tab: 'run'};
  });
}

function setUpKeys() {
  const runHere = () => {
    if (rulesTab.editor.hasFocus()) return rulesTab.search();
    return markingTab.editor.hasFocus() ? markingTab.mark() : runProgram();
  };
  addEventListener('keydown', event => {
    const action = {'Enter': runHere, '.': stopAll, 's': save}[event.key];
    if (!action || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    action();
  });
}

/** The system's choice of light or dark holds until the user makes another. */
function setUpTheme() {
  const {classList} = document.documentElement;
  const setDark = (/** @type {boolean} */ isDark) => byId('theme').textContent =
      classList.toggle('dark', isDark) ? 'Light' : 'Dark';
  const system = matchMedia('(prefers-color-scheme: dark)');
  system.onchange = () => setDark(system.matches);
  onClick('theme', () => setDark(!classList.contains('dark')));
  setDark(system.matches);
}

async function followAddress() {
  runTab.reset();
  const isLink = await openAddress();
  showTab();
  if (isLink && work.tab === 'run') runTab.run();
}

setUpTheme();
setUpTabs();
setUpHeader();
setUpKeys();
setUpOpening();
setUpStorage();
showTab();
addEventListener('hashchange', followAddress);
followAddress();
