// All that the engine takes from its platform beyond ECMAScript. Only tsconfig.engine.json reads this file.

declare class TextDecoder {
  constructor(encoding?: string, options?: { fatal?: boolean; ignoreBOM?: boolean });
  decode(bytes?: Uint8Array, options?: { stream?: boolean }): string;
}

declare class TextEncoder {
  encode(text: string): Uint8Array;
}

declare module "*?raw" {
  const text: string;
  export default text;
}
