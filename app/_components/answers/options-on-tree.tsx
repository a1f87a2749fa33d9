import type { ReactNode } from "react";
import { plainText, type Phrase } from "@/lib/browser/phrase.ts";
import type { Option } from "@/lib/exercises/parts/part.ts";
import type { Spoken } from "@/lib/language/spoken.ts";
import { figureName } from "../blocks/figure-name.ts";
import { isCrowded, nodesIn, TreeView, type Tree } from "../blocks/tree-view.tsx";

type Options = readonly Spoken<Option>[];

/** The one item or transaction that a label names, as S(p1) names p1. */
function subjectOf(label: Phrase): string | undefined {
  const symbols = label.filter((span) => typeof span === "object");
  return symbols.length === 1 ? plainText(symbols) : undefined;
}

/** The tree, if every option is about one of its nodes. */
export function treeFor(tree: Tree | undefined, options: Options): Tree | undefined {
  const names = nodesIn(tree?.roots ?? []).map(({ label }): string | undefined => plainText(label));
  return options.length > 1 && options.every(({ label }) => names.includes(subjectOf(label)))
    ? tree
    : undefined;
}

const withoutNode = (label: Phrase) =>
  label
    .filter((span) => typeof span === "string")
    .join("")
    .replace("()", "");

interface Props {
  tree: Tree;
  options: Options;
  /** `short` is the label without its node, for where there is no room to repeat that. */
  render: (option: Spoken<Option>, short?: string) => ReactNode;
}

/** An option that is a node takes the place of its name, and one that is about a node stands under it. */
export function OptionsOnTree({ tree, options, render }: Props) {
  const crowded = isCrowded(tree.roots);
  const about = (node: Phrase, itself: boolean) =>
    options.filter(
      ({ label }) =>
        subjectOf(label) === plainText(node) && (plainText(label) === plainText(node)) === itself,
    );
  return (
    <div data-figure={figureName(tree)} className="w-full min-w-0">
      <TreeView
        roots={tree.roots}
        name={({ label }) => about(label, true).map((option) => render(option))[0]}
        extra={({ label }) =>
          about(label, false).map((option) => render(option, crowded ? withoutNode(option.label) : undefined))
        }
      />
    </div>
  );
}
