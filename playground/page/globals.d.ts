// What the other scripts of the page define. playground/assemble.js writes the first three.
declare const workerScript: string;
declare const packedModule: string;
declare const examples: {
  programs: {title: string, source: string, input: string, language: string}[],
  rules: {title: string, rules: string, source: string}[],
};

// TypeScript 4 lacks these two.
declare const CompressionStream: {new (format: string): TransformStream};
declare const DecompressionStream: {new (format: string): TransformStream};
