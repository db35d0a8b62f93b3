// `so`, E and S as boxes and arrows, in three columns: names, the store's cells, and objects. Each
// object stands level with the cells of its attributes, so that most arrows are short and straight.

const cellsDrawn = 48;
const unreachableCellsDrawn = 4;
const longestLabel = 26;

// In the units of the drawing, whose font size is 13.
const characterWidth = 7.9;
const boxHeight = 21;
const columnGap = 46;

/**
 * @param {string} tag
 * @param {Record<string, string|number>} attributes
 * @param {...(Node|string)} children
 */
function shape(tag, attributes, ...children) {
  const created = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) created.setAttribute(name, String(value));
  created.append(...children);
  return created;
}

/**
 * A line of text, cut if it is long.
 * @param {Formula} formula
 */
function label(formula) {
  const text = shape('text', {});
  let length = 0;
  let wasSubscript = false;
  for (const run of runsOf(formula)) {
    const characters = [...run.text];
    const room = longestLabel - length;
    const shown = characters.length > room ? [...characters.slice(0, room), '…'] : characters;
    const dy = 3 * (Number(run.isSubscript) - Number(wasSubscript));
    let kind = run.isCode ? 'program' : '';
    if (run.isSubscript) kind = 'index';
    text.append(shape('tspan', {dy, class: kind}, shown.join('')));
    wasSubscript = run.isSubscript;
    length += shown.length;
    if (length > longestLabel) break;
  }
  return {text, width: length * characterWidth + 12};
}

/**
 * The locations worth drawing: those that this step is about, then the nearest to E and `so`.
 * @param {Snapshot} snapshot
 * @param {Frame} environment
 * @param {Heap} heap
 */
function chooseCells({state, cells, changed, read, result}, environment, heap) {
  const attributes = (/** @type {Value=} */ value) =>
      value?.object === undefined ? [] : heap.objects[value.object].bindings;
  const roots = [...environment.bindings, ...attributes(state.self), ...attributes(result)];
  const reachable = new Set(roots.map(binding => binding.location));
  for (const from of reachable) {
    for (const {location} of attributes(cells.get(from))) reachable.add(location);
  }
  const others = [...cells.keys()].filter(location => !reachable.has(location));
  const touched = [...read, ...changed].slice(0, cellsDrawn / 2);
  const wanted = new Set([...reachable, ...others.slice(-unreachableCellsDrawn), ...touched]);
  const chosen = new Set([...new Set([...touched, ...wanted])].slice(0, cellsDrawn));
  const drawn = [...wanted].filter(location => chosen.has(location));
  return {drawn, reachable, leftOut: reachable.size + others.length - drawn.length};
}

/** @typedef {{column: number, y: number, parts: Formula[], kind: string}} Box */

class Diagram {
  /**
   * @param {Snapshot} snapshot
   * @param {Frame} environment
   * @param {Heap} heap
   */
  constructor(snapshot, environment, heap) {
    this.snapshot = snapshot;
    this.heap = heap;
    this.choice = chooseCells(snapshot, environment, heap);
    /** @type {Box[]} */
    this.boxes = [];
    /** @type {{from: Box, to: () => Box | undefined}[]} */
    this.arrows = [];
    /** @type {Map<number, Box>} */
    this.cellBoxes = new Map();
    /** @type {Map<number, Box>} */
    this.objectBoxes = new Map();
    this.y = boxHeight + 2;

    const {state: {self}, result} = snapshot;
    this.box(1, 0, 'heading store', [snapshot.store]);
    this.pointFrom(this.box(0, this.y, 'self', ['so'], heap.brief(self)), self);
    this.addEnvironment(environment, this.y + boxHeight + 4);
    this.addObject(self.object);
    if (self.object === undefined) this.y += boxHeight + 8;
    // Locations that belong to no object are formals and local variables.
    const variables = this.choice.drawn.filter(location => !heap.owners.has(location));
    for (const location of variables.filter(l => this.choice.reachable.has(l)))
      this.addCell(location);
    for (const location of this.choice.drawn) {
      this.addObject(heap.owners.get(location));
      this.addObject(snapshot.cells.get(location)?.object);
    }
    this.addObject(result?.object);
    this.y += 6;
    for (const location of variables.filter(l => !this.cellBoxes.has(l))) this.addCell(location);
  }

  /**
   * @param {number} column
   * @param {number} y
   * @param {string} kind
   * @param {...Formula} parts  a title, or a name and what it has
   */
  box(column, y, kind, ...parts) {
    const box = {column, y, kind, parts};
    this.boxes.push(box);
    return box;
  }

  /**
   * @param {Box} from
   * @param {Value=} value
   */
  pointFrom(from, value) {
    const object = value?.object;
    if (object !== undefined) this.arrows.push({from, to: () => this.objectBoxes.get(object)});
  }

  /**
   * @param {number} column
   * @param {number} y
   * @param {Frame['bindings'][0]} binding
   */
  addBinding(column, y, {name, location}) {
    const kind = column === 0 ? 'binding' : 'attribute';
    const from = this.box(column, y, kind, ['', name], [`l${location}`]);
    this.arrows.push({from, to: () => this.cellBoxes.get(location)});
  }

  /**
   * @param {Frame} environment
   * @param {number} y
   */
  addEnvironment({name, bindings}, y) {
    const drawn = bindings.filter(({location}) => this.choice.drawn.includes(location));
    this.box(0, y, 'heading environment', [bindings.length > 0 ? name : `${name} = [ ]`]);
    drawn.forEach((binding, index) => this.addBinding(0, y + (index + 1) * boxHeight, binding));
  }

  /** @param {number|undefined} object */
  addObject(object) {
    if (object === undefined || this.objectBoxes.has(object)) return;
    const {name, bindings} = this.heap.objects[object];
    const drawn = bindings.filter(({location}) => this.choice.drawn.includes(location));
    const shortName = this.heap.names.get(object)?.join('');
    if (this.objectBoxes.size > 0) this.y += 6;
    const title =
        [shortName ? `${shortName} = ` : '', name, drawn.length < bindings.length ? '(…)' : ''];
    this.objectBoxes.set(object, this.box(2, this.y, 'object', title));
    this.y += boxHeight;
    for (const binding of drawn) {
      this.addBinding(2, this.y, binding);
      this.addCell(binding.location);
    }
  }

  /** @param {number} location */
  addCell(location) {
    const {cells, changed, read} = this.snapshot;
    const value = cells.get(location);
    let mark = read.has(location) ? ' read' : '';
    if (changed.has(location)) mark = ' changed';
    const kind = `cell${mark}${this.choice.reachable.has(location) ? '' : ' unreachable'}`;
    const box = this.box(1, this.y, kind, [`l${location}`], this.heap.brief(value));
    this.cellBoxes.set(location, box);
    this.pointFrom(box, value);
    this.y += boxHeight;
  }

  draw() {
    const labels = this.boxes.map(box => box.parts.map(label));
    const columns = [0, 1, 2].map(column => {
      const own = labels.filter((_, index) => this.boxes[index].column === column);
      const widest = (/** @type {number} */ size, /** @type {number} */ part) => Math.max(
          0, ...own.filter(parts => parts.length === size).map(parts => parts[part].width));
      const split = widest(2, 0);
      return {left: 4, split, width: Math.max(split + widest(2, 1), widest(1, 0))};
    });
    columns[1].left = columns[0].left + columns[0].width + columnGap;
    columns[2].left = columns[1].left + columns[1].width + columnGap;

    const groups = this.boxes.map(({column, y, kind, parts}, index) => {
      const {left, split, width} = columns[column];
      const words = parts.map(part => part.join('')).join(': ');
      const group = shape('g', {class: kind, role: 'img'}, shape('title', {}, words));
      labels[index].forEach(({text}, part) => {
        const x = left + part * split;
        const own = parts.length === 1 ? width : [split, width - split][part];
        text.setAttribute('x', String(x + 6));
        text.setAttribute('y', String(y + 15));
        const frame =
            kind.includes('heading') ? [] : [shape('rect', {x, y, width: own, height: boxHeight})];
        group.append(shape('g', {class: part === 0 ? 'label' : ''}, ...frame, text));
      });
      return group;
    });
    const arrows = this.arrows.flatMap(({from, to}) => {
      const target = to();
      return target ? [arrow(from, target, columns)] : [];
    });

    const width = columns[2].left + columns[2].width + 4;
    const height = Math.max(...this.boxes.map(box => box.y)) + boxHeight + 4;
    const svg = shape('svg', {viewBox: `0 0 ${width} ${height}`}, ...groups, ...arrows);
    // It shrinks a little to fit its pane, and beyond that the pane scrolls.
    svg.style.width = `clamp(${width / 19}rem, 100% - 1rem, ${width / 14}rem)`;
    return svg;
  }
}

/**
 * @param {Box} from
 * @param {Box} to
 * @param {{left: number, width: number}[]} columns
 */
function arrow(from, to, columns) {
  const direction = Math.sign(to.column - from.column);
  const [source, target] = [columns[from.column], columns[to.column]];
  const x1 = direction > 0 ? source.left + source.width : source.left;
  const x2 = direction > 0 ? target.left : target.left + target.width;
  // A cell's arrow leaves below the one that comes to it from its object.
  const y1 = from.y + boxHeight / 2 + (from.column === 1 ? 6 : 0);
  const y2 = to.y + boxHeight / 2;
  const headX = x2 - direction * 7;
  const middle = (x1 + headX) / 2;
  return shape(
      'g', {class: to.kind === 'object' ? 'arrow to-object' : 'arrow'},
      shape('path', {d: `M${x1},${y1} C${middle},${y1} ${middle},${y2} ${headX},${y2}`}),
      shape('polygon', {points: `${x2},${y2} ${headX},${y2 - 3.5} ${headX},${y2 + 3.5}`}));
}

/**
 * @param {Snapshot} snapshot
 * @param {Frame} environment
 * @param {Heap} heap
 */
function showDiagram(snapshot, environment, heap) {
  const pane = byId('state');
  const diagram = new Diagram(snapshot, environment, heap);
  const {leftOut} = diagram.choice;
  pane.replaceChildren(diagram.draw());
  if (leftOut > 0) pane.append(element('p', 'aside', `and ${counted(leftOut, 'more location')}`));
  const highlighted = pane.querySelector('.read') ?? pane.querySelector('.changed');
  pane.scrollTop = 0;
  if (highlighted &&
      highlighted.getBoundingClientRect().bottom > pane.getBoundingClientRect().bottom) {
    scrollWithin(pane, highlighted);
  }
}
