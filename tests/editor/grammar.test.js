// The TextMate grammar, read by the library that VS Code uses.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const {test} = require('node:test');
const oniguruma = require('vscode-oniguruma');
const textmate = require('vscode-textmate');

const file = path.join(__dirname, '../../editor/vscode/cool.tmLanguage.json');
const grammar =
    new textmate
        .Registry({
          onigLib:
              oniguruma
                  .loadWASM(
                      fs.readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')).buffer)
                  .then(() => oniguruma),
          loadGrammar: async () => textmate.parseRawGrammar(fs.readFileSync(file, 'utf8'), file),
        })
        .loadGrammar('source.cool');

// The innermost scope at the start of each word, without `.cool`.
async function scopesOf(text, ...words) {
  const scopes = [];
  let state = textmate.INITIAL;
  for (const line of text.split('\n')) {
    const {tokens, ruleStack} = (await grammar).tokenizeLine(line, state);
    for (let at = 0; at <= line.length; ++at)
      scopes.push(tokens.find(token => at < token.endIndex)?.scopes.at(-1));
    state = ruleStack;
  }
  return words.map(word => scopes[text.indexOf(word)].replace('.cool', ''));
}

test('keywords may be in any case, but true and false start with a small letter', async () => {
  assert.deepEqual(
      await scopesOf(
          'CLASS iF tRUE True selfish self;', 'CLASS', 'iF', 'tRUE', 'True', 'selfish', 'self;'),
      [
        'storage.type', 'keyword.control', 'constant.language', 'entity.name.type',
        'variable.other', 'variable.language'
      ]);
});

test('names, calls, numbers and operators', async () => {
  assert.deepEqual(
      await scopesOf('in_int(x1 (* c *), 42) <- new_one', 'in_int', 'x1', '42', '<-', 'new_one'), [
        'entity.name.function', 'variable.other', 'constant.numeric', 'keyword.operator',
        'variable.other'
      ]);
});

test('comments nest, span lines, and hide strings and other comments', async () => {
  assert.deepEqual(
      await scopesOf('(* " (* -- *)\nP *) Q -- (*\nR', 'P', 'Q', 'R'),
      ['comment.block', 'entity.name.type', 'entity.name.type']);
});

test('a string has escapes, and ends with its line unless that is escaped', async () => {
  assert.deepEqual(
      await scopesOf('"-- \\" P\\\\" Q "open\nR "on\\\nS" T', '--', '\\"', 'P', 'Q', 'R', 'S', 'T'),
      [
        'string.quoted.double', 'constant.character.escape', 'string.quoted.double',
        'entity.name.type', 'entity.name.type', 'string.quoted.double', 'entity.name.type'
      ]);
});
