// The calls that are open at a row. They are read off the judgments between it and the root.

/**
 * @typedef {object} Call
 * @property {Formula} title
 * @property {Row} body  the judgment with which it begins
 * @property {Value} self
 * @property {Frame} environment  the innermost one
 */

/**
 * What a judgment is the body of, if anything. A body has an environment of its own, and follows
 * the side condition that looks up the method or the class.
 * @param {Row} row
 * @return {Formula|undefined}
 */
function calleeOf({parent, index, judgment: {state}}) {
  if (parent?.kind !== 'judgment') return ['the root judgment'];
  if (state?.environment === parent.judgment.state?.environment) return undefined;
  for (const {kind, formula} of parent.children.slice(0, index)) {
    if (kind !== 'condition') continue;
    const [, owner, method] = /^implementation\((\w+), (\w+)\)/.exec(formula.join('')) ?? [];
    if (method) return ['', `${owner}.${method}`];
    const [, created] = /^class\((\w+)\)/.exec(formula.join('')) ?? [];
    if (created) return ['', `new ${created}`];
  }
  if (parent.judgment.fold) return ['within a fold'];
  return state?.self.object === parent.judgment.state?.self.object ? undefined : ['a call'];
}

/**
 * @param {Row} chosen
 * @param {Frame[]} environments
 * @return {Call[]} the innermost first
 */
function openCalls(chosen, environments) {
  const calls = [];
  let innermost;
  for (const row of chosen.pathToRoot()) {
    innermost ??= row.judgment.state;
    const title = row.kind === 'judgment' || row.kind === 'title' ? calleeOf(row) : undefined;
    if (!title || !innermost) continue;
    const environment = environments[innermost.environment];
    calls.push({title, body: row, self: innermost.self, environment});
    if (row.parent?.kind !== 'judgment') break;
    innermost = undefined;
  }
  return calls;
}
