// The kernel's entry points. Everything in this folder is written in the part of TypeScript that
// AssemblyScript also compiles, where each `number` is a 32-bit integer: see docs/architecture.md.
//
// A function that writes takes a range of the source and the address `at` in the output, and returns
// where its output ends.
export { escapeText } from './escape';
export { endsInNumber } from './ipv4';
export { writePart, writeParts } from './parts';
export { writeName } from './punycode';
export { writeURL } from './url';
