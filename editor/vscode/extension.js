// Starts cool-lsp, and adds the two commands.
const path = require('node:path');
const vscode = require('vscode');
const {LanguageClient} = require('vscode-languageclient/node');

/** @type {LanguageClient} */
let client;

/** @param {string} name */
function setting(name) {
  return vscode.workspace.getConfiguration('cool').get(name, '');
}

/** @param {string} command */
function pathOf(command) {
  return path.join(setting('binFolder'), command);
}

/**
 * With the files that supply its missing classes. No shell reads their names.
 * @param {vscode.TextEditor} editor
 */
async function run({document}) {
  await vscode.workspace.saveAll();
  if (document.uri.scheme !== 'file') throw new Error('Save the program as a .cl file first.');
  const textDocument = client.code2ProtocolConverter.asTextDocumentIdentifier(document);
  /** @type {string[]} */
  const files = await client.sendRequest('cool/programFiles', {textDocument});
  const process = new vscode.ProcessExecution(
      pathOf('cool-run'), ['--dialect', setting('dialect'), ...files],
      {cwd: path.dirname(document.fileName)});
  await vscode.tasks.executeTask(new vscode.Task(
      {type: 'process'}, vscode.TaskScope.Workspace, path.basename(document.fileName), 'Cool',
      process));
}

/** @param {vscode.TextEditor} editor */
async function showDerivation({document, selection}) {
  const params =
      client.code2ProtocolConverter.asTextDocumentPositionParams(document, selection.active);
  /** @type {string} */
  const page = await client.sendRequest('cool/derivation', params);
  const panel = vscode.window.createWebviewPanel(
      'cool.derivation', 'Derivation', vscode.ViewColumn.Beside, {enableScripts: true});
  panel.webview.html = page;
}

/** @param {vscode.ExtensionContext} context */
async function activate(context) {
  client = new LanguageClient('cool', 'Cool', {command: pathOf('cool-lsp')}, {
    documentSelector: ['cool', 'sool', 'kool', 'coolrules'],
    initializationOptions: {dialect: setting('dialect')},
    synchronize: {
      configurationSection: 'cool',
      fileEvents: vscode.workspace.createFileSystemWatcher('**/*.cl'),
    },
  });
  for (const [name, action] of Object.entries(
           {'cool.run': run, 'cool.showDerivation': showDerivation})) {
    context.subscriptions.push(vscode.commands.registerCommand(name, () => {
      const editor = vscode.window.activeTextEditor;
      return editor && action(editor).catch(error => vscode.window.showErrorMessage(error.message));
    }));
  }
  try {
    await client.start();
  } catch {
    vscode.window.showErrorMessage(
        'cool-lsp could not be started. Name its folder in the setting cool.binFolder.');
  }
}

function deactivate() {
  return client?.isRunning() ? client.stop() : undefined;
}

module.exports = {
  activate,
  deactivate
};
