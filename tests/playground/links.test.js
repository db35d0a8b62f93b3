// Links, and the work that the browser keeps.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const http = require('node:http');
const path = require('node:path');
const zlib = require('node:zlib');
const {address, folder, mainWith, openTab, shows, testPage, textOf, typeIn} = require('./browser');
const version1 = require('./version-1.json');

const linkTo = source => `${address}#source=${encodeURIComponent(source)}`;
const packed = text => `#v1=${zlib.deflateSync(text).toString('base64url')}`;

testPage('a shared link opens the same work, from a static host', async page => {
  const server = http.createServer((request, response) => {
    const type = {'.html': 'html', '.css': 'css', '.js': 'javascript'}[path.extname(request.url)];
    response.setHeader('Content-Type', `text/${type}`);
    response.end(fs.readFileSync(path.join(folder, path.basename(request.url))));
  });
  await new Promise(resolve => server.listen(0, '127.0.0.1', resolve));
  try {
    await page.goto(`http://127.0.0.1:${server.address().port}/course/index.html`);
    await typeIn(page, 'source', mainWith('out_string(in_string().concat("+&#%é"))'));
    await page.fill('#input', 'shared');
    await page.click('#share');
    await page.locator('#link').waitFor();
    const other = await page.context().newPage();
    await other.goto(await page.inputValue('#link'));
    await shows(other, '#output', 'shared+&#%é');
  } finally {
    server.close();
    server.closeAllConnections();
  }
});

testPage('a link of version 1 opens whole, and so does what was stored', async page => {
  await page.goto(address + version1.fragment);
  await shows(page, '#output', 'stored é');
  assert.deepEqual(await page.evaluate(() => work), version1.work);

  await page.evaluate(
      json => localStorage.setItem('cool-playground-1', json), JSON.stringify(version1.work));
  const later = await page.context().newPage();
  await later.goto(address);
  await shows(later, '#source', 'in_string');
  assert.deepEqual(await later.evaluate(() => work), version1.work);
});

testPage('work survives a reload, and a link never writes over it', async page => {
  await typeIn(page, 'source', '-- my own');
  await page.reload();
  await shows(page, '#source', 'my own');

  await page.goto(linkTo(mainWith('out_int(1 + 2)')));
  await shows(page, '#output', /^3$/);
  await typeIn(page, 'source', '-- theirs, changed');
  await page.reload();
  await shows(page, '#source', 'theirs, changed');
  const other = await page.context().newPage();
  await other.goto(address);
  await shows(other, '#source', 'my own');

  await page.click('#keep-link');
  await page.click('#undo');
  await page.reload();
  await shows(page, '#source', 'my own');
});

testPage('a damaged or oversized link gets a message', async page => {
  await typeIn(page, 'source', '-- my own');
  for (const [fragment, words] of [
           [version1.fragment.slice(0, -3), 'damaged'],
           ['#source=%E0%A4%', 'damaged'],
           ['#v2=abc', 'newer version'],
           ['#nonsense', 'damaged'],
           [packed('{"source": "", "tab": "__proto__"}'), 'damaged'],
           [packed('{"source": "", "repl": [1]}'), 'damaged'],
           [packed(' '.repeat(50_000_000)), 'too large'],
           [`#source=${'a'.repeat(1_000_001)}`, 'too large'],
  ]) {
    await page.goto(address + fragment);
    await shows(page, '#notice', words);
    assert.equal(await textOf(page, 'source'), '-- my own');
    await page.click('#dismiss');
  }
});

testPage('an endless program in a link can be stopped, in the REPL too', async page => {
  await page.goto(linkTo(mainWith('while true loop 0 pool')));
  await shows(page, '#run-status', 'Running');
  await page.click('#stop');
  await shows(page, '#run-status', 'Stopped');

  const repl = ['1', 'while true loop 0 pool', '3'];
  await page.goto(address + packed(JSON.stringify({source: '', tab: 'repl', repl})));
  await shows(page, '#transcript', 'while true');
  await page.click('#stop');
  assert.deepEqual(await page.evaluate(() => work.repl), ['1']);
});

testPage('the text of a link stays text in every tab', async page => {
  const markup = '</script><b id=injected>x</b>';
  const work = {
    source: mainWith(`out_string("${markup}")`),
    repl: [`"${markup}"`],
    answer: markup,
    rules: `${markup} [`,
    usesRules: false
  };
  await page.goto(address + packed(JSON.stringify(work)));
  await shows(page, '#output', markup);
  await openTab(page, 'Steps');
  await shows(page.frameLocator('iframe'), '#source', markup);
  assert.equal(await page.frameLocator('iframe').locator('#injected').count(), 0);
  for (const [tab, pane] of [
           ['MIPS', '#assembly'], ['REPL', '#transcript'], ['Rules', '#rules'],
           ['Exercise', '#answer']]) {
    await openTab(page, tab);
    await shows(page, pane, 'injected');
  }
  await page.click('#mark');
  await shows(page, '#marks', 'error');
  assert.equal(await page.locator('#injected').count(), 0);
});
