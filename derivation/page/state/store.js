// The state of a run at a step. It is replayed from the recorded changes, so going back needs no
// undoing. Each derivation starts from what it is given, and only the output carries over.

class Snapshot {
  /**
   * @param {Row[]} steps
   * @param {number} step
   * @param {State} state  of the step's judgment
   */
  constructor(steps, step, state) {
    /** @type {Map<number, Value>} */
    this.cells = new Map();
    this.store = '';
    /** @type {Row|undefined} */
    this.lastChange = undefined;
    this.earlierOutput = '';
    this.newOutput = '';
    for (let at = 0; at <= step; ++at) this.replay(steps[at], at);

    const row = this.row = steps[step];
    this.step = step;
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

/** @param {Snapshot} snapshot */
function showLastChange({lastChange, store}) {
  byId('store').replaceChildren(typeset([store]));
  const caption = byId('last-change');
  caption.replaceChildren();
  if (lastChange) caption.append('last change ', element('mark', '', typeset(lastChange.formula)));
}
