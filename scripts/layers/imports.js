import { posix } from "node:path";
import ts from "typescript";

function specifierOf(node) {
  // `import { type A }` still loads its module, so only `import type` is left out.
  if (ts.isImportDeclaration(node))
    return node.importClause?.phaseModifier === ts.SyntaxKind.TypeKeyword ? undefined : node.moduleSpecifier;
  if (ts.isExportDeclaration(node)) return node.isTypeOnly ? undefined : node.moduleSpecifier;
  const isDynamic = ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword;
  return isDynamic ? node.arguments[0] : undefined;
}

function targetOf(file, specifier) {
  if (specifier.startsWith("@/")) return posix.normalize(specifier.slice(2));
  return specifier.startsWith(".") ? posix.join(posix.dirname(file), specifier) : specifier;
}

/** A module's leading "use client" or "use server", and what it loads at run time, each with its place in the text. */
export function readModule(file, text) {
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest);
  const imports = [];
  function visit(node) {
    const specifier = specifierOf(node);
    if (specifier && ts.isStringLiteralLike(specifier))
      imports.push({ target: targetOf(file, specifier.text), at: specifier.getStart(source) });
    ts.forEachChild(node, visit);
  }
  visit(source);
  const [first] = source.statements;
  const isDirective = first && ts.isExpressionStatement(first) && ts.isStringLiteral(first.expression);
  return { directive: isDirective ? first.expression.text : undefined, imports };
}
