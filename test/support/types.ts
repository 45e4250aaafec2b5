// Strict TypeScript over the built packages, as a user's project sees them.
import { join } from 'node:path';
import ts from 'typescript';
import { LIBRARIES, manifestOf } from './npm';
import { ROOT } from './processes';

/** What users import, such as `@gurl/gurl/whatwg`, with its package's folder and its built types. */
export const ENTRIES = LIBRARIES.flatMap((folder) => {
  const { name, exports } = manifestOf(`packages/${folder}`);
  return Object.entries(exports)
    .filter(([subpath]) => !subpath.endsWith('.json'))
    .map(([subpath, target]) => ({
      folder,
      specifier: name + subpath.slice(1),
      types: join(ROOT, 'packages', folder, target.import.types),
    }));
});

const OPTIONS = {
  strict: true,
  declaration: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  lib: ['lib.es2023.d.ts'],
  types: [],
  typeRoots: [join(ROOT, 'node_modules/@types')],
  paths: Object.fromEntries(ENTRIES.map(({ specifier, types }) => [specifier, [types]])),
};

/** One program of the libraries and of `modules`, which has source text by name. */
export function compile(modules = {}, options = {}) {
  const pathOf = (name) => join(ROOT, `${name.replace(/\W/g, '-')}.ts`);
  const texts = new Map(Object.entries(modules).map(([name, text]) => [pathOf(name), text]));
  const settings = { ...OPTIONS, ...options };
  const host = ts.createCompilerHost(settings);
  host.readFile = (path) => texts.get(path) ?? ts.sys.readFile(path);
  const roots = [...texts.keys(), ...ENTRIES.map(({ types }) => types)];
  const program = ts.createProgram(roots, settings, host);

  /** The errors in one module, whose first line is line `firstLine`. */
  function errorsIn(name, firstLine = 1) {
    const file = program.getSourceFile(pathOf(name));
    return [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
      ...program.getDeclarationDiagnostics(file),
    ].map(({ start, messageText }) => {
      const line = firstLine + file.getLineAndCharacterOfPosition(start).line;
      return `line ${line}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
    });
  }
  return { program, errorsIn };
}
