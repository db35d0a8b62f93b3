// `so` and E of the current judgment, and the calls that wait for it. They have panes of their own,
// so they stay in view while the objects scroll.

const variablesListed = 60;
const variablesListedOfCaller = 12;
const callersListed = 24;

/**
 * @param {Scene} scene
 * @param {Call} call
 */
function currentFrame(scene, {title, self, environment: {name, bindings}}) {
  const so = element(
      'tr', 'self', element('th', '', 'so'), element('td', ''), valueCell(scene.heap, self));
  const heading = element('th', '', typeset([bindings.length > 0 ? name : `${name} = [ ]`]));
  heading.setAttribute('colspan', '3');
  const rows = cellRows(scene, bindings, variablesListed);
  const frame = box('frame', [element('span', 'cut', typeset(title))], rows);
  frame.lastElementChild?.prepend(element('thead', '', so, element('tr', 'environment', heading)));
  return frame;
}

/**
 * Attributes are left to the box of the caller's `so`.
 * @param {Scene} scene
 * @param {Call} call
 * @param {() => void} visit
 */
function callerFrame(scene, {title, self, environment: {name, bindings}}, visit) {
  const link = element('button', 'cut', typeset(title));
  link.title = 'Go to the start of this call';
  link.addEventListener('click', visit);
  const so = self.object === undefined || scene.isIdle(self) ?
      [] :
      [objectName(scene.heap, self.object), ' '];
  const variables = bindings.filter(({location}) => !scene.heap.owners.has(location));
  return box(
      'frame', [link, ' ', ...so, typeset([name])],
      cellRows(scene, variables, variablesListedOfCaller));
}

/**
 * @param {Scene} scene
 * @param {(step: number) => void} go
 */
function showFrames(scene, go) {
  const [current, ...callers] = scene.calls;
  const scope = byId('scope');
  scope.replaceChildren(currentFrame(scene, current));
  const loose = scene.looseLocations().map(location => ({name: '', location}));
  if (loose.length > 0) {
    scope.append(box('loose', ['also in S'], cellRows(scene, loose, variablesListed)));
  }
  const touched = scope.querySelector('.read') ?? scope.querySelector('.changed');
  if (touched) scrollWithin(scope, touched);

  const frames = callers.slice(0, callersListed)
                     .map(call => callerFrame(scene, call, () => go(call.body.firstStep)));
  if (callers.length > callersListed) {
    frames.push(element('p', 'aside', `⋮ ${counted(callers.length - callersListed, 'more call')}`));
  }
  byId('callers').replaceChildren(element('p', 'aside', 'called from'), ...frames);
  byId('callers').classList.toggle('empty', callers.length === 0);
}
