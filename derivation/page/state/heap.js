// What the whole document knows of objects: whose each location is, and a name for each object,
// which is the same at every step. Where the derivation has a name for one, that name is used.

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
    /** @type {Map<number, string>} */
    this.names = new Map();
    for (const row of steps) this.learnNames(row);
    let last = 0;
    for (const name of this.names.values()) last = Math.max(last, Number(name.slice(1)) || 0);
    for (const object of objects.keys()) {
      if (!this.names.has(object)) this.names.set(object, `v${++last}`);
    }
  }

  /** @param {Row} row */
  learnNames({judgment: {state}, formula}) {
    const name = state?.self.text.join('') ?? '';
    // The derivation calls the first `so` just that, but here `so` is the current one.
    if (state?.self.object !== undefined && /^(so|v\d+)$/.test(name)) {
      this.names.set(state.self.object, name === 'so' ? 'so₀' : name);
    }
    // `v2 = C(x = l3, …)` names the owner of l3.
    const [, defined, location] = /^(v[1-9]\d*) = \w+\(\w+ = l(\d+)/.exec(formula.join('')) ?? [];
    const owner = this.owners.get(Number(location));
    if (owner !== undefined && !this.names.has(owner)) this.names.set(owner, defined);
  }

  /**
   * The locations that a value leads to: an object's attributes, or those that it is written with,
   * as an array of a rule file is.
   * @param {Value=} value
   */
  locationsIn(value) {
    if (value?.object !== undefined)
      return this.objects[value.object].bindings.map(b => b.location);
    const notation = value?.text.filter((_, index) => index % 2 === 0).join(' ') ?? '';
    return [...notation.matchAll(/\bl(\d+)/g)].map(match => Number(match[1]));
  }
}
