// What the picture of one step shows: the open calls, and the objects that matter most.

const objectsDrawn = 60;
const unreachableObjectsDrawn = 3;

class Scene {
  /**
   * @param {Snapshot} snapshot
   * @param {Call[]} calls
   * @param {Heap} heap
   */
  constructor(snapshot, calls, heap) {
    this.snapshot = snapshot;
    this.calls = calls;
    this.heap = heap;
    /** The locations that this step reads, or that were changed last. */
    this.touched = new Set([...snapshot.read, ...snapshot.changed]);
    /** @type {Set<number>} */
    this.reachable = new Set();
    /** @type {Set<number>} */
    this.reachableObjects = new Set();
    this.reachFromRoots();

    const ownersOf = (/** @type {Iterable<number>} */ locations) => [...locations].flatMap(
        location => heap.owners.get(location) ?? []);
    const unreachable = [...new Set(ownersOf(snapshot.cells.keys()))].filter(
        object => !this.reachableObjects.has(object));
    const wanted = new Set([
      ...ownersOf(this.touched).slice(0, objectsDrawn / 3), ...this.reachableObjects,
      ...unreachable.slice(-unreachableObjectsDrawn)
    ]);
    // In the order of their first mention, so that the picture changes little from step to step.
    this.objects = [...wanted].slice(0, objectsDrawn).sort((a, b) => a - b);
    this.objectsLeftOut = new Set([...wanted, ...unreachable]).size - this.objects.length;
  }

  /** Breadth first, so that the objects nearest to the current `so` and E come first. */
  reachFromRoots() {
    const {row, result, cells} = this.snapshot;
    const reach = (/** @type {Value=} */ value) => {
      if (value?.object !== undefined) this.reachableObjects.add(value.object);
      for (const location of this.heap.locationsIn(value)) this.reachable.add(location);
    };
    reach(result);
    for (const {self, environment} of this.calls) {
      if (!this.isIdle(self)) reach(self);
      for (const {location} of environment.bindings) this.reachable.add(location);
    }
    for (const open of row.pathToRoot()) this.waitingValues(open).forEach(reach);
    for (const location of this.reachable) reach(cells.get(location));
  }

  /**
   * The root's `so` often has no attributes, and plays no part while a call is open.
   * @param {Value} self
   */
  isIdle(self) {
    const {calls, heap} = this;
    return calls.length > 1 && self === calls[calls.length - 1].self &&
        heap.locationsIn(self).length === 0;
  }

  /**
   * The results of a judgment's finished premises, such as the arguments of a call.
   * @param {Row} open
   */
  waitingValues({judgment, children}) {
    if (/^(Sequence|Loop)/.test(judgment.rule)) return [];  // these discard them
    return children.filter(row => row.kind === 'judgment' && row.lastStep <= this.snapshot.step)
        .map(row => row.judgment.state?.result);
  }

  /** Locations worth showing that are neither an attribute nor a variable of an open call. */
  looseLocations() {
    const bound =
        new Set(this.calls.flatMap(({environment}) => environment.bindings.map(b => b.location)));
    return [...new Set([...this.reachable, ...this.touched])].filter(
        location => !bound.has(location) && !this.heap.owners.has(location));
  }

  /**
   * The names by which the current judgment knows an object, other than through an attribute.
   * @param {number} object
   */
  aliasesOf(object) {
    const {cells, result} = this.snapshot;
    const [{self, environment}] = this.calls;
    const variables = environment.bindings.filter(
        ({location}) => !this.heap.owners.has(location) && cells.get(location)?.object === object);
    return [
      ...self.object === object ? ['so'] : [], ...variables.map(({name}) => name),
      ...result?.object === object ? ['result'] : []
    ];
  }
}
