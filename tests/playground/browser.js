// The built playground in headless Chromium. A test fails if the page throws, breaks its content
// security policy, or asks for anything outside its folder.
const assert = require('node:assert/strict');
const {execFileSync} = require('node:child_process');
const path = require('node:path');
const {after, test} = require('node:test');
const {pathToFileURL} = require('node:url');
const {chromium} = require('playwright-core');

const root = path.join(__dirname, '../..');
const folder = path.join(root, 'build/playground');
const address = pathToFileURL(path.join(folder, 'index.html')).href;

const executablePath = execFileSync('sh', ['-c', 'command -v chromium'], {encoding: 'utf8'}).trim();
const browser = chromium.launch({executablePath});
after(async () => (await browser).close());

function testPage(name, body, options = {}) {
  test(name, async () => {
    const context =
        await (await browser).newContext({viewport: {width: 1366, height: 768}, ...options});
    context.setDefaultTimeout(60_000);
    const faults = [];
    context.on('weberror', fault => faults.push(fault.error().message));
    context.on('console', message => message.type() === 'error' && faults.push(message.text()));
    context.on('request', request => {
      const isOurs = /^(file:|blob:|data:|http:\/\/127\.0\.0\.1:)/.test(request.url());
      if (!isOurs) faults.push(`asked for ${request.url()}`);
    });
    try {
      const page = await context.newPage();
      await page.goto(address);
      await body(page);
      assert.deepEqual(faults, []);
    } finally {
      await context.close();
    }
  });
}

const shows = (page, selector, text) =>
    page.locator(selector).filter({hasText: text}).first().waitFor();
const openTab = (page, name) => page.getByRole('tab', {name}).click();
const textOf = (page, id) =>
    page.locator(`#${id} .CodeMirror`).evaluate(node => node.CodeMirror.getValue());
const mainWith = (body, features = '') =>
    `class Main inherits IO {\n  main() : Object { ${body} };\n${features}};\n`;

async function typeIn(page, id, text) {
  await page.locator(`#${id} .CodeMirror`).click();
  await page.keyboard.press('Control+a');
  await page.keyboard.insertText(text);
  await page.waitForFunction(([key, wanted]) => work[key] === wanted, [id, text]);
}

module.exports = {
  address,
  folder,
  mainWith,
  openTab,
  root,
  shows,
  testPage,
  textOf,
  typeIn
};
