import type { TreeNode } from "@/lib/exercises/blocks.ts";
import type { Spoken } from "@/lib/language/spoken.ts";
import { Words } from "../words.tsx";

const STEM = "before:absolute before:top-0 before:left-1/2 before:h-3 before:border-l before:border-edge";
const CROSSBAR =
  "after:absolute after:inset-x-0 after:top-0 after:border-t after:border-edge first:after:left-1/2 last:after:right-1/2";

/** Nested lists drawn as a tree, so that the markup is its own text equivalent. */
export function TreeView({
  nodes,
  nested = false,
}: {
  nodes: readonly Spoken<TreeNode>[];
  nested?: boolean;
}) {
  return (
    <ul className={`relative mx-auto flex w-max ${nested ? `pt-3 ${STEM}` : "gap-4"}`}>
      {nodes.map((node, index) => (
        <li
          key={index}
          className={`relative flex flex-col items-center px-1 ${nested ? `pt-3 ${STEM} ${CROSSBAR}` : ""}`}
        >
          <div
            className={`min-w-9 rounded-md border px-1.5 py-0.5 text-center text-base ${node.stressed ? "border-2 border-accent bg-accent-wash" : "border-edge bg-sheet"}`}
          >
            <Words of={node.label} />
            {node.help && (
              <div className="text-[0.8125rem] leading-tight text-muted">
                <Words of={node.help} />
              </div>
            )}
          </div>
          {node.children.length > 0 && <TreeView nodes={node.children} nested />}
        </li>
      ))}
    </ul>
  );
}
