// Keeps work across reloads. The user's own is in this tab's storage, and also in the browser's,
// for the next visit. What came from a link is only in this tab's, so it never writes over their
// own.

const ownKey = 'cool-playground-1';
const linkKey = 'cool-playground-1-link';

/** The fragment that the work came from, or '' if it is the user's own; at first, neither. */
let openLink = /** @type {string|undefined} */ (undefined);

function storeWork() {
  try {
    if (openLink) return sessionStorage.setItem(linkKey, JSON.stringify({...work, openLink}));
    for (const storage of [sessionStorage, localStorage])
      storage.setItem(ownKey, JSON.stringify(work));
  } catch {
    showNotice('This browser cannot keep your work. Use Save or Share before you leave.');
  }
}

/** @param {string} link  or '', for the user's own */
function storedWork(link) {
  try {
    const json = link ? sessionStorage.getItem(linkKey) :
                        sessionStorage.getItem(ownKey) ?? localStorage.getItem(ownKey);
    return json && (JSON.parse(json).openLink ?? '') === link ? parseWork(json) : undefined;
  } catch {
    return undefined;
  }
}

/** The user's own work, while a link is open in a browser that stores nothing. */
let setAside = /** @type {Work|undefined} */ (undefined);

/** Whether the page is only showing what is stored already. */
let isRestoring = false;

/**
 * @param {string} link
 * @param {Work} shown
 */
function showWorkOf(link, shown) {
  openLink = link;
  byId('shared').hidden = !link;
  isRestoring = true;
  changeWork(shown);
  isRestoring = false;
}

function ownWork() {
  return setAside ?? storedWork('') ?? {...emptyWork, source: examples.programs[0].source};
}

/** Opens the link in the address, or else the user's own work. Says whether it was a link. */
async function openAddress() {
  const link = location.hash;
  byId('notice').hidden = true;  // its Undo is for other work
  if (openLink === '') setAside = {...work};
  try {
    showWorkOf(link, link ? storedWork(link) ?? await workInLink(link) : ownWork());
  } catch (error) {
    showWorkOf('', ownWork());
    showNotice(`${/** @type {Error} */ (error).message} Your own work is shown instead.`);
  }
  return openLink !== '';
}

function setUpStorage() {
  watchersOfWork.push(() => isRestoring || storeWork());
  const leaveLink = () => {
    history.pushState(null, '', location.href.split('#')[0]);
    showWorkOf('', ownWork());
    byId('notice').hidden = true;
  };
  onClick('leave-link', leaveLink);
  onClick('keep-link', () => {
    const shared = {...work};
    leaveLink();
    replaceWork(shared, 'This has replaced your own work.');
  });
}
