// The page has one variable, the number of the step. Buttons, keys and the address (`#step=12`)
// set it, and every pane is drawn from it.

class Page {
  /** @param {Model} model */
  constructor(model) {
    const {steps, titles, rootCauses} = new Outline(model.derivations);
    this.model = model;
    this.steps = steps;
    this.rootCauses = rootCauses;
    this.step = 0;
    this.addressTimer = 0;
    this.slider = /** @type {HTMLInputElement} */ (byId('slider'));
    this.heap = new Heap(model.objects, steps);
    this.diagram = new DiagramView();
    this.source = new SourceView(model.sources);
    this.tree = new TreeView(titles, row => this.go(row.firstStep));

    this.slider.max = String(steps.length);
    byId('position').style.minWidth = `${2 * withCommas(steps.length).length + 3}ch`;
    byId('failure').hidden = rootCauses.length === 0;
    setUpPanes(this.heap, () => this.go(this.step));
    this.listen();
    this.go(stepInAddress() ?? rootCauses[0]?.lastStep ?? 0);
    if (window === parent) byId('tree').focus({preventScroll: true});
  }

  /** @param {number} wanted */
  go(wanted) {
    const last = this.steps.length - 1;
    const step = this.step = Math.max(0, Math.min(wanted, last));
    const row = this.steps[step];
    this.source.show(row);
    this.tree.show(row);
    showRule(this.model.rules, row);
    const {state} = row.judgment;
    if (state) {
      const snapshot = new Snapshot(this.steps, step, state);
      const scene = new Scene(snapshot, openCalls(row, this.model.environments), this.heap);
      showLastChange(snapshot);
      showFrames(scene, step => this.go(step));
      this.diagram.show(scene);
      showOutput(snapshot);
    }

    this.slider.value = String(step + 1);
    byId('position').textContent = `${withCommas(step + 1)} of ${withCommas(last + 1)}`;
    byId('status').textContent = describeStep(row, step);
    // `disabled` would take the focus from a button, so `aria-disabled` is used.
    for (const id of ['first', 'back', 'forward', 'over', 'last']) {
      const end = id === 'first' || id === 'back' ? 0 : last;
      byId(id).setAttribute('aria-disabled', String(step === end));
    }
    // A frame of the playground has no address, and browsers limit how often one may change.
    if (location.protocol === 'about:') return;
    clearTimeout(this.addressTimer);
    this.addressTimer = setTimeout(() => history.replaceState(null, '', `#step=${step + 1}`), 300);
  }

  listen() {
    const row = () => this.steps[this.step];
    const nextRootCause = () =>
        this.rootCauses.find(cause => cause.lastStep > this.step) ?? this.rootCauses[0];
    /** @type {Record<string, () => void>} */
    const buttons = {
      first: () => this.go(0),
      back: () => this.go(this.step - 1),
      forward: () => this.go(this.step + 1),
      over: () => this.go(Math.max(row().lastStep, this.step + 1)),
      last: () => this.go(Infinity),
      failure: () => this.go(nextRootCause()?.lastStep ?? this.step),
      help: () => /** @type {HTMLDialogElement} */ (byId('keys')).showModal(),
    };
    /** @type {Record<string, () => void>} */
    const keys = {
      'ArrowRight': buttons.forward,
      'ArrowLeft': buttons.back,
      'Shift+ArrowRight': buttons.over,
      'Shift+ArrowLeft': () => this.go(Math.min(row().firstStep, this.step - 1)),
      'Home': buttons.first,
      'End': buttons.last,
      'ArrowDown': () => this.go(this.tree.neighbour(1).firstStep),
      'ArrowUp': () => this.go(this.tree.neighbour(-1).firstStep),
      'Enter': () => this.tree.toggle(),
      ' ': () => this.tree.toggle(),
      '*': () => this.tree.openAll(),
      'u': () => this.go((row().parent ?? row()).firstStep),
      'f': buttons.failure,
      'w': () => byId('widen').click(),
      't': () => byId('theme').click(),
      '?': buttons.help,
    };

    for (const [id, action] of Object.entries(buttons)) byId(id).addEventListener('click', action);
    this.slider.addEventListener('input', () => this.go(this.slider.valueAsNumber - 1));
    addEventListener('hashchange', () => this.go(stepInAddress() ?? this.step));
    addEventListener('resize', () => this.go(this.step));
    addEventListener('keydown', event => {
      const {key, shiftKey} = event;
      const prefix = shiftKey ? 'Shift+' : '';
      const action = keys[key.length === 1 ? key.toLowerCase() : prefix + key];
      if (!action || isForTheBrowser(event)) return;
      event.preventDefault();
      action();
    });
  }
}

/**
 * Shortcuts, the keys that press a button, and those that scroll a pane keep their meaning.
 * @param {KeyboardEvent} event
 */
function isForTheBrowser({key, target, altKey, ctrlKey, metaKey}) {
  if (altKey || ctrlKey || metaKey || byId('keys').hasAttribute('open')) return true;
  if (!(target instanceof Element)) return false;
  if (target.matches('button')) return key === 'Enter' || key === ' ';
  return target.matches('.scrolls:not(#tree)') && ['ArrowUp', 'ArrowDown', ' '].includes(key);
}

function stepInAddress() {
  const match = /^#step=(\d+)$/.exec(location.hash);
  return match ? Number(match[1]) - 1 : undefined;
}

/**
 * @param {Row} row
 * @param {number} step
 */
function describeStep(row, step) {
  const rule = `[${row.judgment.rule}]`;
  const outcome = row.fails ? 'fails' : 'concludes';
  return {
    title: row.formula[0],
    given: 'what is given',
    judgment: `${rule} ${step === row.lastStep ? outcome : 'begins'}`,
    condition: `a side condition of ${rule}${row.fails ? ' fails' : ''}`,
    fold: `the folded premises of ${rule}`,
  }[row.kind];
}

/** The system's choice of light or dark holds until the reader makes another. */
function setUpTheme() {
  const system = matchMedia('(prefers-color-scheme: dark)');
  const classes = document.documentElement.classList;
  const set = (/** @type {boolean} */ isDark) => {
    classes.toggle('dark', isDark);
    byId('theme').textContent = isDark ? 'Light' : 'Dark';
  };
  set(system.matches);
  system.addEventListener('change', () => set(system.matches));
  byId('theme').addEventListener('click', () => set(!classes.contains('dark')));
  addEventListener('message', ({source, data}) => {  // from the playground, around this page
    if (source !== parent || typeof data?.isDark !== 'boolean') return;
    set(data.isDark);
    byId('theme').hidden = true;
  });
}

function start() {
  /** @type {Model} */
  const model = JSON.parse(byId('document').textContent ?? '');
  const isRun = model.derivations.some(({root}) => root.state);
  const heading = `${model.language}: ${model.system} rules`;
  byId('title').textContent = heading;
  document.title = model.sources.length > 0 ? `${model.sources[0].name} · ${heading}` : heading;
  for (const note of model.notes) byId('notes').append(element('p', '', ...sentence(note)));
  document.querySelector('main')?.classList.toggle('run', isRun);
  byId('state-pane').hidden = byId('output-pane').hidden = byId('tabs').hidden = !isRun;
  setUpTheme();
  if (model.derivations.length > 0) return new Page(model);

  byId('status').textContent = 'There is none to show.';
  byId('rule-pane').hidden = byId('help').hidden = true;
  document.querySelector('nav')?.replaceChildren();
  return new SourceView(model.sources);
}

start();
