/** The file extensions, in order, with which a bundler makes each form of the kernel from the sources. */
export const FORMS = {
  WebAssembly: ['.node.ts', '.ts', '.js', '.json'],
  JavaScript: ['.ts', '.js', '.json'],
};
