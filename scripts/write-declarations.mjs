import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { generateDtsBundle } from 'dts-bundle-generator';
import ts from 'typescript';

const root = path.resolve(import.meta.dirname, '..');
const entry = 'server/src/fronts/library/index';

/** Writes the library's types as one file. */
export function writeDeclarations(file) {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'rerank-types-'));
  try {
    // Pass declaration files to the bundler. With source files, it would also compile the whole implementation.
    const modules = new Set([entry]);
    for (const module of modules)
      for (const imported of writeModuleDeclarations(module, scratch)) modules.add(imported);

    const preferredConfigPath = path.join(scratch, 'tsconfig.json');
    fs.writeFileSync(preferredConfigPath, JSON.stringify({ compilerOptions: { types: [], skipLibCheck: true } }));
    const output = { noBanner: true, exportReferencedTypes: false };
    const filePath = path.join(scratch, `${entry}.d.ts`);
    fs.writeFileSync(path.join(root, file), generateDtsBundle([{ filePath, output }], { preferredConfigPath })[0]);
  } finally {
    fs.rmSync(scratch, { recursive: true });
  }
}

/** Writes a module's declarations below `folder`, and returns the modules that they import. */
function writeModuleDeclarations(module, folder) {
  const source = fs.readFileSync(path.join(root, `${module}.ts`), 'utf8');
  const { outputText, diagnostics } = ts.transpileDeclaration(source, { reportDiagnostics: true });
  const errors = diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
  if (errors.length > 0) throw new Error(`${module}.ts: ${errors.join('\n')}`);
  const file = path.join(folder, `${module}.d.ts`);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, outputText);
  return ts.preProcessFile(outputText).importedFiles.map(({ fileName }) => {
    if (!fileName.startsWith('.')) throw new Error(`${module}.ts makes the library's types depend on ${fileName}.`);
    return path.posix.join(module, '..', fileName);
  });
}
