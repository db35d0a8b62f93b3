// The state of a run at a step. It is replayed from the recorded changes, so going back needs no
// undoing. Each derivation starts from what it is given, and only the output carries over.

class Snapshot {
  /**
   * @param {Row[]} steps
   * @param {number} step
   * @param {State} state  of the step's judgment
   */
  constructor(steps, step, state) {
    this.state = state;
    /** @type {Map<number, Value>} */
    this.cells = new Map();
    this.store = '';
    /** @type {Row|undefined} */
    this.lastChange = undefined;
    this.earlierOutput = '';
    this.newOutput = '';
    for (let at = 0; at <= step; ++at) this.replay(steps[at], at);

    const row = steps[step];
    const locations = (/** @type {Change=} */ change) => change?.cells.map(c => c.location) ?? [];
    this.changed = new Set(locations(/** @type {Row=} */ (this.lastChange)?.change));
    this.read = new Set(row.kind === 'condition' ? locations(row.change) : []);
    this.result = row.kind === 'judgment' && step === row.lastStep ? state.result : undefined;
  }

  /**
   * @param {Row} row
   * @param {number} step
   */
  replay(row, step) {
    const {state} = row.judgment;
    if (row.kind === 'title') {
      this.cells.clear();
      this.lastChange = undefined;
    }
    if (state && (row.kind === 'title' || row.kind === 'judgment')) {
      this.store = step === row.firstStep ? state.store : state.storeAfter || this.store;
    }
    this.earlierOutput += this.newOutput;
    this.newOutput = row.change?.output ?? '';
    if (!row.change) return;
    if (row.change.isPartial) this.cells.clear();
    for (const {location, value} of row.change.cells) this.cells.set(location, value);
    if (row.change.store && row.kind !== 'given') {
      this.store = row.change.store;
      this.lastChange = row;
    }
  }
}

// What the whole document knows of objects: their short names, and whose each location is.
class Heap {
  /**
   * @param {Frame[]} objects
   * @param {Row[]} steps
   */
  constructor(objects, steps) {
    this.objects = objects;
    /** @type {Map<number, number>} */
    this.owners = new Map();
    objects.forEach(({bindings}, object) => {
      for (const {location} of bindings) this.owners.set(location, object);
    });
    /** @type {Map<number, Formula>} */
    this.names = new Map();
    for (const {judgment: {state}} of steps) {
      if (state?.self.object !== undefined) this.names.set(state.self.object, state.self.text);
    }
  }

  /**
   * A value in a box. An arrow leads to the rest of an object.
   * @param {Value=} value
   * @return {Formula}
   */
  brief(value) {
    if (value?.object === undefined) return value?.text ?? ['?'];
    const {name, bindings} = this.objects[value.object];
    return ['', name, bindings.length > 0 ? '(…)' : '()'];
  }
}

const outputShown = 20000;

/** @param {Snapshot} snapshot */
function showOutput({earlierOutput, newOutput}) {
  const pane = byId('output');
  const recent = newOutput.slice(-outputShown);
  const hidden = Math.max(0, earlierOutput.length + newOutput.length - outputShown);
  pane.replaceChildren(earlierOutput.slice(hidden));
  if (recent) pane.append(element('mark', '', recent));
  if (hidden > 0)
    pane.prepend(element('span', 'aside', `(${counted(hidden, 'character')} before)\n`));
  pane.scrollTop = pane.scrollHeight;
}

/** @param {Snapshot} snapshot */
function showLastChange({lastChange}) {
  const caption = byId('last-change');
  caption.replaceChildren();
  if (lastChange) caption.append('last change ', element('mark', '', typeset(lastChange.formula)));
}
