import { createRequire } from 'node:module';
import type TypeScript from 'typescript';

/** To import it, Node would first search its nine megabytes for exports, in the build of every package. */
export const ts: typeof TypeScript = createRequire(import.meta.url)('typescript');

/** Checks the package in the current folder and writes its declarations, as `tsc` would. Gives what is wrong. */
export function writeDeclarations(): string[] {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { fileNames, options, errors } = ts.parseJsonConfigFileContent(
    config,
    ts.sys,
    process.cwd(),
    { emitDeclarationOnly: true },
    `${process.cwd()}/tsconfig.json`,
  );
  const host = ts.createCompilerHost(options);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  const program = ts.createProgram(fileNames, options, host);
  const { diagnostics } = program.emit();
  const problems = [
    errors,
    program.getOptionsDiagnostics(),
    program.getSyntacticDiagnostics(),
    program.getSemanticDiagnostics(),
    diagnostics,
  ];
  return problems.flat().map((problem) => ts.formatDiagnostic(problem, host).trimEnd());
}
