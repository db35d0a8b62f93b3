// The document that html.cpp writes (document.h says what its parts mean), and the two orders in
// which the page reads it: as the rows of a tree, and as steps in time.
'use strict';

/**
 * @typedef {string[]} Formula  our notation and the user's code, alternating
 * @typedef {[source: number, begin: number, end: number]} Span
 * @typedef {{text: Formula, object?: number}} Value
 * @typedef {{name: string, bindings: {name: string, location: number}[]}} Frame
 * @typedef {{cells: {location: number, value: Value}[], store: string, output: string,
 *            isPartial: boolean}} Change
 * @typedef {{formula: Formula, after: number, fails?: true, change?: Change}} Condition
 * @typedef {{judgments: number, turns: number, howToOpen: string, difference: Formula,
 *            change?: Change}} Fold
 * @typedef {{self: Value, environment: number, store: string, result?: Value,
 *            storeAfter: string}} State
 * @typedef {{rule: string, general?: number, specialCase?: string, conclusion: Formula,
 *            number: number, span?: Span, premises?: Judgment[], conditions?: Condition[],
 *            fails?: true, failure?: string, fold?: Fold, state?: State}} Judgment
 * @typedef {{name: string, section: string, premises: string, conclusion: string}} Rule
 * @typedef {{title: string, given: Condition[], root: Judgment}} Derivation
 * @typedef {{language: string, system: string, derivations: Derivation[], notes: string[],
 *            sources: {name: string, text: string}[], rules: Rule[], objects: Frame[],
 *            environments: Frame[]}} Model
 */

class Row {
  /**
   * @param {'title'|'given'|'judgment'|'condition'|'fold'} kind
   * @param {Row|null} parent
   * @param {Judgment} judgment  the one that this row is, or belongs to
   * @param {Formula} formula
   */
  constructor(kind, parent, judgment, formula) {
    this.kind = kind;
    this.parent = parent;
    this.judgment = judgment;
    this.formula = formula;
    /** @type {Row[]} */
    this.children = [];
    /** @type {number} */
    this.level = parent ? parent.level + 1 : 0;
    /** @type {number} */
    this.index = parent ? parent.children.push(this) - 1 : 0;
    /** @type {Change|undefined} */
    this.change = undefined;
    this.fails = false;
    this.isOpen = false;
    this.firstStep = 0;
    this.lastStep = 0;
  }

  /** Whether it fails although nothing under it does. */
  get isRootCause() {
    return this.fails && !this.children.some(child => child.fails);
  }

  /** This row, and those that rest on it. */
  pathToRoot() {
    /** @type {Row[]} */
    const path = [this];
    for (let above = this.parent; above; above = above.parent) path.push(above);
    return path;
  }
}

// A step is a row. A judgment that rests on others is two steps: it begins, and it concludes.
class Outline {
  /** @param {Derivation[]} derivations */
  constructor(derivations) {
    /** @type {Row[]} */
    this.steps = [];
    this.titles = derivations.map(({title, given, root}, index) => {
      const row = this.begin(new Row('title', null, root, [title]));
      row.index = index;
      for (const condition of given) this.addCondition('given', row, condition);
      this.addJudgment(row, root);
      row.fails = row.children.some(child => child.fails);
      row.lastStep = this.steps.length - 1;
      return row;
    });
    this.rootCauses = this.steps.filter((row, step) => row.lastStep === step && row.isRootCause);
  }

  /** @param {Row} row */
  begin(row) {
    row.firstStep = row.lastStep = this.steps.push(row) - 1;
    return row;
  }

  /**
   * @param {'given'|'condition'} kind
   * @param {Row} parent
   * @param {Condition} condition
   */
  addCondition(kind, parent, condition) {
    const row = this.begin(new Row(kind, parent, parent.judgment, condition.formula));
    row.change = condition.change;
    row.fails = Boolean(condition.fails);
  }

  /**
   * @param {Row} parent
   * @param {Judgment} judgment
   */
  addJudgment(parent, judgment) {
    const {conclusion, fold, premises = [], conditions = []} = judgment;
    const row = this.begin(new Row('judgment', parent, judgment, conclusion));
    row.fails = Boolean(judgment.fails);

    let next = 0;
    const addConditions = (/** @type {number} */ after) => {
      while (next < conditions.length && conditions[next].after <= after) {
        this.addCondition('condition', row, conditions[next++]);
      }
    };
    if (fold) this.begin(new Row('fold', row, judgment, fold.difference)).change = fold.change;
    premises.forEach((premise, index) => {
      addConditions(index);
      this.addJudgment(row, premise);
    });
    addConditions(Infinity);
    if (row.children.length > 0) row.lastStep = this.steps.push(row) - 1;
  }
}
