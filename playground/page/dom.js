// Making and finding elements. Every string becomes a text node; none is ever parsed as HTML.

/** @param {string} id */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * A field, a checkbox or a menu.
 * @param {string} id
 */
function control(id) {
  return /** @type {HTMLInputElement} */ (byId(id));
}

/**
 * @param {string} tag
 * @param {string} className
 * @param {...(Node|string)} children
 */
function make(tag, className, ...children) {
  const made = Object.assign(document.createElement(tag), {className});
  made.append(...children);
  return made;
}

/**
 * @param {string} label
 * @param {() => void} action
 */
function makeButton(label, action) {
  const button = make('button', '', label);
  button.addEventListener('click', action);
  return button;
}

/**
 * @param {string} id
 * @param {() => void} action
 */
function onClick(id, action) {
  byId(id).addEventListener('click', action);
}

/**
 * @param {string} id  of a form
 * @param {() => void} action
 */
function onSubmit(id, action) {
  byId(id).addEventListener('submit', event => {
    event.preventDefault();
    action();
  });
}

/**
 * A message, with what it has in backquotes as code.
 * @param {string} message
 */
function withCode(message) {
  return message.split('`').map((part, index) => index % 2 ? make('code', '', part) : part);
}

/**
 * A function that does the action once it has not been called for a while.
 * @param {number} milliseconds
 * @param {() => void} action
 */
function debounced(milliseconds, action) {
  let timer = 0;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(action, milliseconds);
  };
}

/**
 * @param {string} text
 * @param {(() => void)=} undo
 */
function showNotice(text, undo) {
  byId('notice').hidden = false;
  byId('notice-text').textContent = text;
  byId('undo').hidden = !undo;
  byId('undo').onclick = () => {
    byId('notice').hidden = true;
    undo?.();
  };
}
