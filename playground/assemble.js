// usage: node playground/assemble.js MODULE-FOLDER OUT
//
// Writes the playground's folder. A page that is opened as a file can load scripts and styles but
// cannot fetch, so the WebAssembly module, the worker and the examples all become scripts.
const fs = require('node:fs');
const path = require('node:path');
const zlib = require('node:zlib');

const [moduleFolder, out] = process.argv.slice(2);
const root = path.join(__dirname, '..');
const codemirror = process.env.CODEMIRROR ?? '/usr/share/javascript/codemirror';

const scripts = [
  'dom',
  'work',
  'link',
  'storage',
  'engine',
  'commands',
  'console',
  'files',
  'menus',
  'editor/modes',
  'editor/text_editor',
  'editor/problems',
  'editor/program',
  'tabs/run',
  'tabs/derivation',
  'tabs/mips',
  'tabs/repl',
  'tabs/rules',
  'tabs/marking',
  'main',
];

const programs = [
  ['Hello, world', 'examples/hello.cl'],
  ['Counters and SELF_TYPE', 'examples/counter.cl'],
  ['A list, sorted', 'examples/list.cl'],
  ['Expression trees', 'examples/expressions.cl'],
  ['Six queens', 'examples/queens.cl'],
  ['A calculator, with input', 'examples/calculator.cl'],
  ['Counters in SOOL', 'docs/samples/systems/count.sool'],
  ['Counters in typed KOOL', 'docs/samples/systems/count.kool'],
];

/** @param {...string} parts  of a path, from the root of the checkout unless it is absolute */
function read(...parts) {
  return fs.readFileSync(path.resolve(root, ...parts), 'utf8');
}

/**
 * The comments that hold an example's input and output are for the tests.
 * @param {string[]} entry
 */
function exampleProgram([title, file]) {
  const text = read(file);
  return {
    title,
    language: file.endsWith('.cl') ? 'cool' : path.extname(file).slice(1),
    source: text.replaceAll(/^-- (in|out):.*\n/gm, '').trimEnd() + '\n',
    input: [...text.matchAll(/^-- in: (.*\n)/gm)].map(match => match[1]).join(''),
  };
}

/** @param {string} file */
function exampleRules(file) {
  const title = path.basename(file, '.rules');
  const text = read('examples/rules', file);
  const base = /^\/\/ Use it after (\S+\.rules)/m.exec(text)?.[1];
  const rules = base ? `${read('examples/rules', base)}\n${text}` : text;
  return {title, rules, source: read('examples/rules', `${title}.cl`)};
}

const library =
    fs.readdirSync(path.join(root, 'examples/rules')).filter(file => file.endsWith('.rules'));
const examples = {
  programs: programs.map(exampleProgram),
  rules: library.sort().map(exampleRules)
};
const workerScript = read(moduleFolder, 'cool-web.js') + read('playground/worker.js');
const wasm = fs.readFileSync(path.join(moduleFolder, 'cool-web.wasm'));

const files = {
  'index.html': read('playground/page/index.html'),
  'playground.css': read('playground/page/playground.css'),
  'playground.js': `'use strict';\nconst examples = ${JSON.stringify(examples)};\n` +
      scripts.map(name => read(`playground/page/${name}.js`)).join('\n'),
  'engine.js': `const workerScript = ${JSON.stringify(workerScript)};\n` +
      `const packedModule = '${zlib.gzipSync(wasm, {level: 9}).toString('base64')}';\n`,
  'codemirror.css': read(codemirror, 'lib/codemirror.css'),
  'codemirror.js': ['lib/codemirror', 'addon/edit/matchbrackets', 'addon/display/placeholder']
                       .map(name => read(codemirror, `${name}.js`))
                       .join('\n'),
  'copyright.txt': read('packaging/copyright') +
      ['libjs-codemirror', 'emscripten']
          .map(name => `\n==== ${name} ====\n\n${read('/usr/share/doc', name, 'copyright')}`)
          .join(''),
};
fs.mkdirSync(out, {recursive: true});
for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(out, name), text);
