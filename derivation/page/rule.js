// The general rule, and beside it the instance that the chosen row is, or is a side condition of.

const premisesInInstance = 16;

/**
 * @param {HTMLElement[]} premises
 * @param {HTMLElement} name
 * @param {HTMLElement} conclusion
 */
function inference(premises, name, conclusion) {
  return element('div', 'inference', ...premises, element('div', 'bar', name), conclusion);
}

/** @param {Rule} rule */
function generalRule({name, premises, conclusion}) {
  const lines = premises.split('\n').filter(line => line !== '');
  return inference(
      lines.map(line => element('div', 'premise', typeset([line.replace(/ {2}/g, '\u2003')]))),
      element('span', 'name', `[${name}]`), element('div', 'conclusion', typeset([conclusion])));
}

/**
 * @param {Row} owner  a judgment
 * @param {Row} chosen
 */
function instanceOfRule(owner, chosen) {
  const line = (/** @type {Row} */ row) => {
    const created = element('div', row === owner ? 'conclusion' : 'premise', ...statement(row));
    created.classList.toggle('current', row === chosen);
    created.classList.toggle('fails', row.fails && row !== owner);
    return created;
  };
  const more = (/** @type {number} */ count) =>
      count > 0 ? [element('div', 'premise aside', `⋮ ${withCommas(count)} more in the tree`)] : [];

  const all = owner.children;
  const centre = chosen.parent === owner ? chosen.index : all.findIndex(row => row.fails);
  const start =
      Math.max(0, Math.min(centre - premisesInInstance / 2, all.length - premisesInInstance));
  const end = start + premisesInInstance;
  const premises = [...more(start), ...all.slice(start, end).map(line), ...more(all.length - end)];
  return inference(premises, ruleName(owner.judgment), line(owner));
}

/**
 * @param {Rule[]} rules
 * @param {Row} chosen
 */
function showRule(rules, chosen) {
  let owner = chosen.kind === 'judgment' ? chosen : chosen.parent ?? chosen;
  if (owner.kind === 'title') owner = owner.children[owner.children.length - 1];
  const {general, failure, number} = owner.judgment;
  const rule = general === undefined ? undefined : rules[general];

  const none =
      owner.fails ? 'It fails before a rule is chosen.' : 'The catalogue has no such rule.';
  byId('general').replaceChildren(rule ? generalRule(rule) : element('span', 'aside', none));
  byId('citation').textContent = rule?.section ? `§ ${rule.section}` : '';
  byId('instance').replaceChildren(instanceOfRule(owner, chosen));
  if (failure) byId('instance').append(element('span', 'why', ...sentence(failure)));
  byId('number').textContent = number > 0 ? `judgment ${number}` : '';

  byId('rules').scrollTop = 0;
  const current = byId('instance').querySelector('.premise.current');
  if (current) scrollWithin(byId('rules'), current);
}
