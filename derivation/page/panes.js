// The reader's say in the layout: how much room the state has, and on a phone, which pane is with
// it.

const mostObjectsInSmallPane = 10;

/**
 * @param {Heap} heap
 * @param {() => void} redraw
 */
function setUpPanes(heap, redraw) {
  const {classList} = document.getElementsByTagName('main')[0];
  const widen = (/** @type {boolean} */ isWide) =>
      byId('widen').setAttribute('aria-pressed', String(classList.toggle('wide', isWide)));
  const objects = heap.objects.filter(({bindings}) => bindings.length > 0);
  widen(objects.length > mostObjectsInSmallPane);
  byId('widen').addEventListener('click', () => {
    widen(!classList.contains('wide'));
    redraw();
  });

  const tabs = [...byId('tabs').getElementsByTagName('button')];
  const choose = (/** @type {HTMLButtonElement} */ chosen) => {
    for (const tab of tabs) {
      tab.setAttribute('aria-pressed', String(tab === chosen));
      byId(tab.value).classList.toggle('chosen', tab === chosen);
    }
  };
  choose(tabs[0]);
  for (const tab of tabs) tab.addEventListener('click', () => choose(tab));
}
