// The objects of a scene as boxes and arrows. The boxes are made and measured first, and then put
// on the grid that fits the pane best.

const attributesListed = 12;
const mostColumns = 12;
const smallestScale = 0.8;  // beyond that, the pane scrolls
const largestScale = 1.15;

/**
 * @param {Scene} scene
 * @param {number} object
 */
function objectBox(scene, object) {
  const {name, bindings} = scene.heap.objects[object];
  const title = [objectName(scene.heap, object), ' ', identifier(name)];
  const aliases = scene.aliasesOf(object).join(', ');
  if (aliases) title.push(' ', element('span', 'aliases', identifier(aliases)));
  const kind = scene.reachableObjects.has(object) ? 'object' : 'object unreachable';
  return standingFor(box(kind, title, cellRows(scene, bindings, attributesListed)), object);
}

/**
 * @param {Map<number, HTMLElement>} boxes
 * @return {Reference[]}
 */
function referencesAmong(boxes) {
  const middle = (/** @type {Element} */ part, /** @type {Element} */ whole) => {
    const {top, height} = part.getBoundingClientRect();
    return top + height / 2 - whole.getBoundingClientRect().top;
  };
  return [...boxes].flatMap(([from, source]) => {
    return [...source.querySelectorAll('.value .reference')].flatMap(name => {
      const to = Number(name.getAttribute('data-object'));
      const target = boxes.get(to);
      return target ?
          {from, to, start: middle(name, source), end: middle(target.children[0], target)} :
          [];
    });
  });
}

/**
 * Of the grids with different numbers of columns, the widest that need not shrink, or else the one
 * that shrinks least. If all must scroll, it is better to scroll down than sideways.
 * @param {Map<number, Size>} sizes
 * @param {Reference[]} references
 * @param {Size} room
 */
function bestGrid(sizes, references, room) {
  /** @type {Graph} */
  const graph = new Map([...sizes.keys()].map(object => [object, []]));
  for (const {from, to} of references) graph.get(from)?.push(to);
  const trees = spanningTrees(graph);
  const candidates = Array.from({length: mostColumns}, (_, fewer) => {
    const grid = new Grid(placeTrees(trees, mostColumns - fewer), sizes, references);
    const [across, down] = [room.width / grid.width, room.height / grid.height];
    const fit = Math.min(largestScale, across, down);
    const scale = Math.max(smallestScale, fit);
    return {grid, scale, merit: across < smallestScale ? across - smallestScale : Math.min(1, fit)};
  });
  return candidates.reduce((best, next) => next.merit > best.merit ? next : best);
}

class DiagramView {
  constructor() {
    this.pane = byId('heap');
    /** @type {number|undefined} */
    this.self = undefined;
    const objectAt = (/** @type {Event} */ {target}) =>
        /** @type {Element} */ (target).closest('[data-object]')?.getAttribute('data-object');
    byId('state').addEventListener('pointerover', event => this.single(objectAt(event)));
    byId('state').addEventListener('click', event => this.reveal(this.boxOf(objectAt(event))));
  }

  /** @param {Scene} scene */
  show(scene) {
    const {scrollLeft, scrollTop} = this.pane;
    const boxes = new Map(scene.objects.map(object => [object, objectBox(scene, object)]));
    const picture = element('div', 'picture', ...boxes.values());
    const holder = element('div', 'holder', picture);
    this.pane.replaceChildren(holder);
    if (scene.objectsLeftOut > 0) {
      this.pane.append(
          element('p', 'aside', `and ${counted(scene.objectsLeftOut, 'more object')}`));
    }

    const sizes = new Map([...boxes].map(([object, it]) => [object, it.getBoundingClientRect()]));
    const references = referencesAmong(boxes);
    const caption = this.pane.querySelector('p')?.offsetHeight ?? 0;
    const room = {width: this.pane.clientWidth - 1, height: this.pane.clientHeight - caption - 1};
    const {grid, scale} = bestGrid(sizes, references, room);
    for (const [object, {style}] of boxes) {
      const {left, right, top} = grid.frameOf(object);
      Object.assign(style, {left: `${left}px`, top: `${top}px`, width: `${right - left}px`});
    }
    picture.append(drawArrows(grid, references));
    picture.style.scale = String(scale);
    Object.assign(
        holder.style, {width: `${grid.width * scale}px`, height: `${grid.height * scale}px`});

    this.pane.scrollTo(scrollLeft, scrollTop);
    this.follow(scene);
  }

  /**
   * Scrolls to what this very step reads or changes, or else to a new `so`.
   * @param {Scene} scene
   */
  follow({calls: [{self}], snapshot: {row, lastChange}}) {
    const touched = this.pane.querySelector(row === lastChange ? '.changed' : '.read');
    const newSelf = self.object === this.self ? null : this.boxOf(self.object);
    this.reveal(touched?.closest('.object') ?? newSelf);
    this.self = self.object;
  }

  /** @param {number|string|null|undefined} object */
  boxOf(object) {
    return this.pane.querySelector(`.object[data-object="${object}"]`);
  }

  /**
   * Singles out an object's box, its name wherever it stands, and the arrows to it.
   * @param {string|null|undefined} object
   */
  single(object) {
    for (const part of byId('state').querySelectorAll('[data-object]')) {
      part.classList.toggle('singled', part.getAttribute('data-object') === object);
    }
  }

  /** @param {Element|null} target */
  reveal(target) {
    if (!target) return;
    scrollWithin(this.pane, target);
    const [frame, {left, right}] = [this.pane, target].map(it => it.getBoundingClientRect());
    if (left < frame.left || right > frame.right) {
      this.pane.scrollLeft += (left + right - frame.left - frame.right) / 2;
    }
  }
}
