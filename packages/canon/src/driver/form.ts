// The form of the kernel that this build runs: here, JavaScript alone. Under the `node` export
// condition, form.node.ts takes this file's place.
export {
  endsInNumber,
  escapeText,
  writeName,
  writePart,
  writeParts,
  writeURL,
} from '../kernel/index';
export { close, load, open, readOutput, readText } from './plain';
