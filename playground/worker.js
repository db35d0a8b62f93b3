// The worker's side of page/engine.js: it gives a command its files and streams, and runs it.
// Emscripten's script comes before this one, and defines `createModule`.

/** Sends output at once, until there has been so much that the page would not keep up. */
class Outbox {
  constructor() {
    /** @type {[string, string][]} */
    this.chunks = [];
    this.messages = 0;
    this.sentAt = 0;
  }

  /**
   * @param {string} stream
   * @param {string} text
   */
  add(stream, text) {
    const last = this.chunks.at(-1);
    if (last?.[0] === stream) {
      last[1] += text;
    } else {
      this.chunks.push([stream, text]);
    }
    if (++this.messages < 20_000 || Date.now() - this.sentAt > 100) this.send();
  }

  /** @param {{status: number, files: Record<string, Uint8Array>}=} outcome */
  send(outcome) {
    postMessage({chunks: this.chunks.splice(0), outcome});
    this.sentAt = Date.now();
  }
}

const outbox = new Outbox();

/** @param {WebAssembly.Module} module */
async function instantiate(module) {
  const instance = await createModule({
    noFSInit: true,
    instantiateWasm: (imports, done) => {
      WebAssembly.instantiate(module, imports).then(done, reportError);
      return {};
    },
  });
  const {FS} = instance;
  for (const [index, stream] of ['out', 'err', 'prompts'].entries()) {
    const decoder = new TextDecoder('utf-8', {ignoreBOM: true});
    const device = FS.makedev(64, index);
    FS.registerDevice(device, {
      write: (_, memory, offset, length) => {
        outbox.add(
            stream, decoder.decode(memory.subarray(offset, offset + length), {stream: true}));
        return length;
      },
    });
    FS.mkdev(`/dev/${stream}`, device);
  }
  FS.mkdir('out');
  FS.writeFile('/dev/input', '');
  FS.open('/dev/input', 'r');  // in this order, they get the descriptors 0, 1 and 2
  FS.open('/dev/out', 'w');
  FS.open('/dev/err', 'w');
  return instance;
}

/**
 * @param {Instance} instance
 * @param {string[]} args
 * @return {{status: number, isTooDeep?: boolean}}
 */
function runCommand(instance, args) {
  try {
    return {status: instance.callMain(args)};
  } catch (error) {
    if (/call stack|recursion/i.test(String(error))) return {status: 4, isTooDeep: true};
    throw error;
  }
}

/** @type {Instance|undefined} */
let instance;

onmessage = async ({data: {module, command}}) => {
  try {
    instance ??= await instantiate(module);
    const {FS} = instance;
    for (const [name, contents] of Object.entries(command.files ?? {}))
      FS.writeFile(name, contents);
    FS.writeFile('/dev/input', command.input ?? '', {flags: 'a'});
    const ending = runCommand(instance, command.args);
    const written = FS.readdir('out').filter(name => !name.startsWith('.'));
    outbox.send({
      ...ending,
      files: Object.fromEntries(written.map(name => [name, FS.readFile(`out/${name}`)]))
    });
  } catch (error) {
    reportError(error);
  }
};
