// Where objects stand, on a grid. An object is in the column after the one that first refers to it,
// so a list is a row and a tree fans out. A list that reaches the edge turns back along the next
// row.

/**
 * @typedef {Map<number, number[]>} Graph  each object's targets, in the order of its attributes
 * @typedef {{object: number, parent?: number}[][]} Layers  by distance from a root
 * @typedef {{column: number, row: number}} Place
 * @typedef {Map<number, Place>} Places
 */

/**
 * Splits the graph into trees. Objects that nothing refers to are the first to become roots.
 * @param {Graph} graph
 * @return {Layers[]}
 */
function spanningTrees(graph) {
  const referred = new Set([...graph].flatMap(([from, all]) => all.filter(to => to !== from)));
  const objects = [...graph.keys()];
  const seen = new Set();
  const isNew = (/** @type {number} */ object) => !seen.has(object) && Boolean(seen.add(object));
  const trees = [];
  for (const root of [...objects.filter(object => !referred.has(object)), ...objects]) {
    if (!isNew(root)) continue;
    /** @type {Layers} */
    const layers = [];
    /** @type {Layers[0]} */
    let layer = [{object: root}];
    while (layer.length > 0) {
      layers.push(layer);
      layer = layer.flatMap(
          ({object: parent}) =>
              graph.get(parent)?.filter(isNew).map(object => ({object, parent})) ?? []);
    }
    trees.push(layers);
  }
  return trees;
}

/**
 * Rows for the objects of a layer: in order, and each as near to the row it wants as there is room.
 * @param {number[]} wanted
 * @param {number} rows
 */
function nearestRows(wanted, rows) {
  let row = -1;
  return wanted.map((wish, index) => {
    const lowest = rows - wanted.length + index;  // leaves room for those after it
    row = Math.min(Math.max(wish, row + 1), lowest);
    return row;
  });
}

/** @param {Layers} layers */
function heightOf(layers) {
  return Math.max(...layers.map(layer => layer.length));
}

/**
 * The tallest layer fills its column. After it, objects stand level with their parents, and before
 * it, level with their middle children.
 * @param {Layers} layers
 * @return {Map<number|undefined, number>} each object's row
 */
function rowsOf(layers) {
  const height = heightOf(layers);
  const tallest = layers.findIndex(layer => layer.length === height);
  const rows = new Map();
  const settle = (/** @type {Layers[0]} */ layer, /** @type {number[]} */ wanted) =>
      nearestRows(wanted, height).forEach((row, index) => rows.set(layer[index].object, row));
  for (const layer of layers.slice(tallest))
    settle(layer, layer.map(({parent}) => rows.get(parent) ?? 0));
  for (let depth = tallest - 1; depth >= 0; --depth) {
    settle(layers[depth], layers[depth].map(({object}) => {
      const children = layers[depth + 1].filter(({parent}) => parent === object);
      return rows.get(children[Math.floor((children.length - 1) / 2)]?.object) ?? 0;
    }));
  }
  return rows;
}

/**
 * @param {Layers} layers
 * @param {number} columns  a bushy tree may take more, since turning would tangle it
 * @return {Places}
 */
function placeTree(layers, columns) {
  const isThin = heightOf(layers) <= 2 || layers.length > 2 * heightOf(layers);
  const perBand = isThin ? columns : layers.length;
  /** @type {Places} */
  const places = new Map();
  for (let first = 0, top = 0; first < layers.length; first += perBand) {
    const band = layers.slice(first, first + perBand);
    const runsLeftwards = first / perBand % 2 === 1;
    const rows = rowsOf(band);
    band.forEach((layer, depth) => {
      const column = runsLeftwards ? perBand - 1 - depth : depth;
      for (const {object} of layer)
        places.set(object, {column, row: top + Number(rows.get(object))});
    });
    top += heightOf(band);
  }
  return places;
}

/**
 * Puts each tree beside or under the earlier ones, as high up as it can go.
 * @param {Layers[]} trees
 * @param {number} columns
 * @return {Places}
 */
function placeTrees(trees, columns) {
  /** @type {Places} */
  const places = new Map();
  /** @type {number[]} the first free row of each column */
  const skyline = Array(columns).fill(0);
  for (const tree of trees) {
    const own = [...placeTree(tree, columns)];
    const width = 1 + Math.max(...own.map(([, place]) => place.column));
    while (skyline.length < width) skyline.push(0);
    const tops =
        skyline.slice(width - 1).map((_, at) => Math.max(...skyline.slice(at, at + width)));
    const top = Math.min(...tops);
    const left = tops.indexOf(top);
    for (const [object, place] of own) {
      const [column, row] = [left + place.column, top + place.row];
      places.set(object, {column, row});
      skyline[column] = Math.max(skyline[column], row + 1);
    }
  }
  return places;
}
