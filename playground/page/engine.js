// Runs our commands in a worker, which can be ended whatever it is doing. playground/worker.js is
// the other side.

/**
 * @typedef {Object} Command
 * @property {string[]} args  those of commands/web/cool_web.cpp
 * @property {Record<string, string|Uint8Array>=} files
 * @property {string=} input
 *
 * @typedef {Object} Outcome
 * @property {number} status
 * @property {boolean=} isTooDeep  whether the browser's own stack ran out
 * @property {Record<string, Uint8Array>} files  that the command wrote in out/
 *
 * @typedef {(stream: string, text: string) => void} Listener
 */

const limits = {
  calls: 100_000,
  heapMiB: 256
};
const limitOptions = ['--max-depth', `${limits.calls}`, '--max-heap', `${limits.heapMiB}M`];
const aboutLimits =
    `In the browser a run may have ${limits.calls.toLocaleString('en-US')} open ` +
    `calls, and make ${
        limits.heapMiB} MiB of objects in all. The installed cool-run allows far more.`;
const statusOfLimit = 4;

// A page that is opened as a file cannot fetch, so engine.js carries both as text.
const workerAddress = URL.createObjectURL(new Blob([workerScript], {type: 'text/javascript'}));
const compiledModule =
    (async () => WebAssembly.compile(
         await transformBytes(fromBase64(packedModule), new DecompressionStream('gzip'))))();

/** One instance of the WebAssembly module. It keeps its memory from one command to the next. */
class Engine {
  constructor() {
    this.worker = new Worker(workerAddress);
    /** @type {((outcome: Outcome|undefined) => void)|undefined} */
    this.finish = undefined;
  }

  /**
   * @param {Command} command
   * @param {Listener} listener
   * @return {Promise<Outcome|undefined>} nothing, if it is stopped
   */
  run(command, listener) {
    return new Promise(resolve => {
      this.finish = resolve;
      const fail = (/** @type {{message: string}} */ {message}) => {
        listener('err', `error: this browser cannot run the playground: ${message}\n`);
        resolve({status: 70, files: {}});
      };
      this.worker.onerror = fail;
      this.worker.onmessage = ({data}) => {
        for (const [stream, text] of data.chunks) listener(stream, text);
        if (data.outcome) resolve(data.outcome);
      };
      compiledModule.then(module => this.worker.postMessage({module, command})).catch(fail);
    });
  }

  stop() {
    this.worker.onmessage = null;
    this.worker.terminate();
    this.finish?.(undefined);
  }
}

const messageIfTooDeep = 'error: stack overflow: this is nested too deeply for the browser\n';

/**
 * The evaluator recurses on the browser's stack, which has room for only about a thousand calls.
 * The rulebook is much slower but has a stack of its own, so a run that needs more starts again on
 * that.
 * @param {Command} command
 * @return {Command}
 */
function byRulebook({args, files, input}) {
  const name = 'unchanged.rules';
  return {args: [...args, '--rules', name], files: {...files, [name]: '// The manual.\n'}, input};
}

/** Runs one command at a time, each in a fresh instance. A new one ends the one before. */
class Runner {
  /** @param {(() => void)=} onStop  if it is given, the Stop button applies, and calls it */
  constructor(onStop) {
    this.onStop = onStop;
    /** @type {Engine|undefined} */
    this.engine = undefined;
  }

  /**
   * @param {Command} command
   * @param {Listener} listener
   */
  async run(command, listener) {
    let printed = 0;
    let outcome = await this.runAfresh(command, (stream, text) => {
      if (stream === 'out') printed += text.length;
      listener(stream, text);
    });
    if (outcome?.isTooDeep && command.args[0] === 'run') {
      outcome = await this.runAfresh(byRulebook(command), (stream, text) => {
        const repeated = stream === 'out' ? Math.min(printed, text.length) : 0;
        printed -= repeated;
        listener(stream, text.slice(repeated));
      });
    }
    if (outcome?.isTooDeep) listener('err', messageIfTooDeep);
    return outcome;
  }

  /**
   * @param {Command} command
   * @param {Listener} listener
   */
  async runAfresh(command, listener) {
    this.cancel();
    const engine = this.engine = new Engine();
    const outcome = await this.resume(command, listener);
    engine.stop();
    return outcome;
  }

  /**
   * In the instance that is there.
   * @param {Command} command
   * @param {Listener} listener
   */
  async resume(command, listener) {
    setBusy(this, true);
    const outcome = await this.engine?.run(command, listener);
    if (outcome) setBusy(this, false);
    return outcome;
  }

  /**
   * For output that is of use only when it is whole.
   * @param {Command} command
   */
  async collect(command) {
    /** @type {Record<string, string>} */
    const streams = {out: '', err: ''};
    const outcome = await this.run(command, (stream, text) => streams[stream] += text);
    return outcome && {...outcome, out: streams.out, err: streams.err};
  }

  cancel() {
    this.engine?.stop();
    setBusy(this, false);
  }
}

/** @type {Set<Runner>} */
const busyRunners = new Set();

/**
 * @param {Runner} runner
 * @param {boolean} isBusy
 */
function setBusy(runner, isBusy) {
  busyRunners.delete(runner);
  if (isBusy && runner.onStop) busyRunners.add(runner);
  byId('stop').setAttribute('aria-disabled', String(busyRunners.size === 0));
}

function stopAll() {
  for (const runner of [...busyRunners]) {
    runner.cancel();
    runner.onStop?.();
  }
}
