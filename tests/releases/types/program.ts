import { join } from "node:path";
import ts from "typescript";

export const TODAYS_ENGINE = join(import.meta.dirname, "today.ts");

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2023,
  lib: ["lib.es2023.d.ts"],
  types: [],
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  paths: { "@/*": [join(import.meta.dirname, "../../../*")] },
};

/** Loads some modules together, so that their types can be compared. */
export function loadModules(files: string[]) {
  const program = ts.createProgram(files, OPTIONS);
  const checker = program.getTypeChecker();

  function exportedType(symbol: ts.Symbol) {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    const isValue = Boolean(target.flags & ts.SymbolFlags.Value);
    const type = isValue ? checker.getTypeOfSymbol(target) : checker.getDeclaredTypeOfSymbol(target);
    return { name: symbol.name, isValue, type };
  }

  return {
    checker,
    exportsOf: (file: string) =>
      checker
        .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!)
        .map(exportedType),
    errorsIn: (file: string) =>
      program
        .getSemanticDiagnostics(program.getSourceFile(file))
        .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n")),
  };
}

export type Modules = ReturnType<typeof loadModules>;

export const membersOf = (type: ts.Type) => (type.isUnion() ? type.types : [type]);

export const isObject = (type: ts.Type) => Boolean(type.flags & ts.TypeFlags.Object) || type.isIntersection();

export const isOptional = (field: ts.Symbol) => Boolean(field.flags & ts.SymbolFlags.Optional);

export const isOptionalParameter = (checker: ts.TypeChecker, parameter: ts.Symbol) =>
  checker.isOptionalParameter(parameter.valueDeclaration as ts.ParameterDeclaration);
