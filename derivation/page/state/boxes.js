// Objects and environments look alike: a box with a row for each name, its location, and what the
// store has there. A value that is an object is shown by the object's name, in the object's colour.

const hues = 6;  // state.css has them

/**
 * Marks an element as standing for an object.
 * @template {HTMLElement|SVGElement} T
 * @param {T} marked
 * @param {number} object
 */
function standingFor(marked, object) {
  marked.dataset.object = String(object);
  marked.style.setProperty('--hue', `var(--hue-${object % hues})`);
  return marked;
}

/**
 * @param {Heap} heap
 * @param {number} object
 */
function objectName(heap, object) {
  return standingFor(element('span', 'reference', typeset([heap.names.get(object) ?? ''])), object);
}

/**
 * @param {Heap} heap
 * @param {Value=} value
 */
function valueCell(heap, value) {
  if (value?.object !== undefined) return element('td', 'value', objectName(heap, value.object));
  const cell = element('td', 'value', element('div', 'cut', typeset(value?.text ?? ['?'])));
  cell.title = value?.text.join('') ?? 'Not recorded: a fold hides it';
  return cell;
}

/** @param {string} name  the user's, of any length */
function identifier(name) {
  const created = element('code', 'cut', name);
  created.title = name;
  return created;
}

/**
 * @param {Scene} scene
 * @param {Frame['bindings'][0]} binding
 */
function cellRow({heap, snapshot: {cells, changed, read}}, {name, location}) {
  const row = element(
      'tr', 'cell', element('th', '', identifier(name)),
      element('td', 'location', typeset([`l${location}`])), valueCell(heap, cells.get(location)));
  row.classList.toggle('changed', changed.has(location));
  row.classList.toggle('read', read.has(location));
  return row;
}

/**
 * At most `most` rows, among them those that the step touches, and one that counts the rest.
 * @param {Scene} scene
 * @param {Frame['bindings']} bindings
 * @param {number} most
 */
function cellRows(scene, bindings, most) {
  const touched = bindings.filter(({location}) => scene.touched.has(location));
  const chosen = new Set([...new Set([...touched, ...bindings])].slice(0, most));
  const rows = bindings.filter(binding => chosen.has(binding)).map(it => cellRow(scene, it));
  if (bindings.length <= most) return rows;
  const rest = element('td', 'aside', `⋮ ${withCommas(bindings.length - most)} more`);
  rest.setAttribute('colspan', '3');
  return [...rows, element('tr', '', rest)];
}

/**
 * @param {string} classes
 * @param {(Node|string)[]} title
 * @param {HTMLElement[]} rows
 */
function box(classes, title, rows) {
  return element(
      'div', `box ${classes}`, element('div', 'caption', ...title), element('table', '', ...rows));
}
