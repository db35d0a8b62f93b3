// The part of Emscripten's interface that worker.js uses.
interface Instance {
  callMain(args: string[]): number;
  FS: {
    makedev(major: number, minor: number): number,
    registerDevice(device: number, operations: {
      write(stream: unknown, memory: Int8Array, offset: number, length: number): number
    }): void,
    mkdev(path: string, device: number): void,
    mkdir(path: string): void,
    open(path: string, flags: string): unknown,
    readdir(path: string): string[],
    readFile(path: string): Uint8Array,
    writeFile(path: string, contents: unknown, options?: {flags: string}): void,
  };
}

declare function createModule(options: {
  noFSInit: boolean,
  instantiateWasm(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void):
      object,
}): Promise<Instance>;
