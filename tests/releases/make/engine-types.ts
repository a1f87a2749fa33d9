import { format } from "prettier";
import ts from "typescript";
import {
  isObject,
  isOptional,
  isOptionalParameter,
  loadModules,
  membersOf,
  TODAYS_ENGINE,
} from "../types/program.ts";

/** The name that the sources give a type, if any. `Partial<Rules>` becomes `PartialRules`. */
function sourceNameOf(type: ts.Type): string | undefined {
  if (!type.aliasSymbol) return type.isClassOrInterface() ? type.symbol.name : undefined;
  const names = [type.aliasSymbol.name, ...(type.aliasTypeArguments ?? []).map(sourceNameOf)];
  return names.every(Boolean) ? names.join("") : undefined;
}

/** The types of `interleave/engine` as one file that imports nothing, so that no later move can touch it. */
export function engineDeclarations(): Promise<string> {
  const { checker, exportsOf } = loadModules([TODAYS_ENGINE]);
  const exported = exportsOf(TODAYS_ENGINE);
  const names = new Map(exported.filter(({ isValue }) => !isValue).map(({ type, name }) => [type, name]));
  const helpers: string[] = [];

  function refer(type: ts.Type): string {
    if (names.has(type)) return names.get(type)!;
    let name = sourceNameOf(type);
    if (!name) return spellOut(type);
    while ([...names.values()].includes(name)) name += "_";
    names.set(type, name);
    helpers.push(`type ${name} = ${spellOut(type)};`);
    return name;
  }

  function union(members: ts.Type[]): string {
    return members.map(refer).join(" | ").replace("false | true", "boolean");
  }

  function declare(symbol: ts.Symbol, optional: boolean): string {
    const type = checker.getTypeOfSymbol(symbol);
    const name = /^\w+$/.test(symbol.name) ? symbol.name : JSON.stringify(symbol.name);
    if (!optional) return `${name}: ${refer(type)}`;
    return `${name}?: ${union(membersOf(type).filter(({ flags }) => !(flags & ts.TypeFlags.Undefined)))}`;
  }

  function spellOut(type: ts.Type): string {
    if (type.isUnion()) return union(type.types);
    if (!isObject(type)) return checker.typeToString(type);
    const elements = () => checker.getTypeArguments(type as ts.TypeReference).map(refer);
    if (checker.isTupleType(type)) return `readonly [${elements().join(", ")}]`;
    if (checker.isArrayType(type)) return `readonly (${elements()[0]})[]`;
    const fields = type.getProperties().map((field) => declare(field, isOptional(field)));
    const index = type.getStringIndexType();
    return `{ ${[...fields, ...(index ? [`[key: string]: ${refer(index)}`] : [])].join("; ")} }`;
  }

  function signature(call: ts.Signature): string {
    const parameters = call.parameters.map((one) => declare(one, isOptionalParameter(checker, one)));
    const guard = checker.getTypePredicateOfSignature(call);
    const result = guard ? `${guard.parameterName} is ${refer(guard.type!)}` : refer(call.getReturnType());
    return `(${parameters.join(", ")}): ${result}`;
  }

  const declarations = exported.flatMap(({ name, isValue, type }) => {
    if (!isValue) return `export type ${name} = ${spellOut(type)};`;
    const calls = type.getCallSignatures();
    if (calls.length === 0) return `export declare const ${name}: ${refer(type)};`;
    return calls.map((call) => `export declare function ${name}${signature(call)};`);
  });
  // Without the empty export, a declaration file exports its helpers too.
  const text = [...declarations, ...helpers, "export {};"].join("\n\n");
  return format(text, { parser: "typescript", printWidth: 110 });
}
