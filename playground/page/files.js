// Opening and saving files.

const mostBytesInFile = 4_000_000;

/**
 * Our own reader knows the encodings and line ends. Throws an error for the user.
 * @param {File} file
 */
async function textOfFile(file) {
  if (file.size > mostBytesInFile) throw new Error(`${file.name} is larger than 4 MB.`);
  const files = {opened: new Uint8Array(await file.arrayBuffer())};
  const result = await new Runner().collect({args: ['decode', 'opened', '-o', 'out/text'], files});
  if (result?.status !== 0) throw new Error(`${file.name} is not a text file.`);
  try {
    return new TextDecoder('utf-8', {fatal: true}).decode(result.files.text);
  } catch {
    return new TextDecoder('windows-1252').decode(result.files.text);
  }
}

/**
 * Each file goes where its extension says. Several of one kind are joined.
 * @param {File[]} files
 */
async function openFiles(files) {
  /** @type {Record<string, string>} */
  const partOfExtension = {rules: 'rules', txt: 'answer', in : 'input'};
  /** @type {Record<string, string>} */
  const texts = {};
  /** @type {Partial<Work>} */
  const settings = {};
  for (const file of files) {
    const extension = file.name.toLowerCase().split('.').pop() ?? '';
    const part = Object.hasOwn(partOfExtension, extension) ? partOfExtension[extension] : 'source';
    try {
      texts[part] = (part in texts ? `${texts[part]}\n` : '') + await textOfFile(file);
    } catch (error) {
      return showNotice(`${/** @type {Error} */ (error).message} Nothing has changed.`);
    }
    if (part === 'source')
      settings.language = choicesOfWork.language.includes(extension) ? extension : 'cool';
    if (part === 'rules') settings.usesRules = true;
  }
  settings.tab = 'answer' in texts ? 'marking' : 'rules' in texts ? 'rules' : 'run';
  replaceWork({...texts, ...settings}, `Opened ${files.map(file => file.name).join(', ')}.`);
}

/**
 * @param {string} name
 * @param {string} text
 */
function saveFile(name, text) {
  const href = URL.createObjectURL(new Blob([text], {type: 'application/octet-stream'}));
  Object.assign(make('a', ''), {href, download: name}).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function setUpOpening() {
  const chooser = control('files');
  onClick('open', () => chooser.click());
  chooser.addEventListener('change', () => {
    if (chooser.files?.length) openFiles([...chooser.files]);
    chooser.value = '';
  });
  addEventListener('dragover', event => event.preventDefault());
  addEventListener('drop', event => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    event.stopPropagation();
    openFiles([...event.dataTransfer.files]);
  }, {capture: true});
}
