import { useEffect, useRef, type ReactNode } from "react";
import type { Block, TreeNode } from "@/lib/exercises/blocks.ts";
import type { Spoken } from "@/lib/language/spoken.ts";
import { Scroller } from "../layout/scroller.tsx";
import { Words } from "../words.tsx";

export type Tree = Spoken<Extract<Block, { type: "tree" }>>;
type Node = Spoken<TreeNode>;

export const nodesIn = (nodes: readonly Node[]): Node[] =>
  nodes.flatMap((node) => [node, ...nodesIn(node.children)]);

/** More leaves than this fit a phone only with their nodes drawn narrow. */
const MOST_ROOMY_LEAVES = 6;

export const isCrowded = (roots: readonly Node[]) =>
  nodesIn(roots).filter(({ children }) => children.length === 0).length > MOST_ROOMY_LEAVES;

const STEM =
  "before:absolute before:top-0 before:left-1/2 before:h-(--stem) before:border-l before:border-edge";
const CROSSBAR =
  "after:absolute after:inset-x-0 after:top-0 after:border-t after:border-edge first:after:left-1/2 last:after:right-1/2";

interface Dressing {
  /** In place of a node's name, such as a button that bears it. */
  name?: (node: Node) => ReactNode;
  /** Under its name. */
  extra?: (node: Node) => ReactNode;
}

function NodeBox({ node, name, extra }: Dressing & { node: Node }) {
  const own = name?.(node);
  const frame = node.stressed ? "border-accent bg-accent-wash ring-1 ring-accent" : "border-edge bg-sheet";
  return (
    <div
      data-changed={node.changed ? "" : undefined}
      className={`tree-node mx-0.5 flex min-w-7 flex-col gap-0.5 rounded-md text-center leading-tight ${own ? "" : `border px-1 py-0.5 ${frame}`} ${node.changed ? "outline-3 outline-warn" : ""}`}
    >
      {own ?? <Words of={node.label} />}
      {node.help && (
        <div className="tree-note text-[0.8em] leading-tight text-muted">
          <Words of={node.help} />
        </div>
      )}
      {extra?.(node)}
    </div>
  );
}

function Branches({ nodes, nested, ...dressing }: Dressing & { nodes: readonly Node[]; nested: boolean }) {
  return (
    <ul className={`relative mx-auto flex w-max ${nested ? `pt-(--stem) ${STEM}` : "gap-4 py-1"}`}>
      {nodes.map((node, index) => (
        <li
          key={index}
          className={`relative flex flex-col items-center ${nested ? `pt-(--stem) ${STEM} ${CROSSBAR}` : ""}`}
        >
          <NodeBox node={node} {...dressing} />
          {node.children.length > 0 && <Branches nodes={node.children} nested {...dressing} />}
        </li>
      ))}
    </ul>
  );
}

/** A tree too wide for its place opens on its first root, not on its leftmost leaves, and follows what changes in it. */
function bringIntoView(drawing: HTMLDivElement | null) {
  const scroller = drawing?.parentElement;
  const changed = [...(drawing?.querySelectorAll("[data-changed]") ?? [])].at(-1);
  const node = (changed ?? drawing?.querySelector("li > div"))?.getBoundingClientRect();
  if (!scroller || !node) return;
  const view = scroller.getBoundingClientRect();
  scroller.scrollLeft += node.left + node.width / 2 - (view.left + view.width / 2);
}

/** Nested lists drawn as a tree, so that the markup is its own text equivalent. */
export function TreeView({
  roots,
  small = false,
  ...dressing
}: Dressing & { roots: readonly Node[]; small?: boolean }) {
  const drawing = useRef<HTMLDivElement>(null);
  const changes = nodesIn(roots)
    .map(({ changed }) => changed)
    .join();
  useEffect(() => bringIntoView(drawing.current), [changes]);
  return (
    <Scroller focusable={!small}>
      <div
        ref={drawing}
        data-crowded={isCrowded(roots) || undefined}
        className={small ? "text-sm [--stem:0.25rem]" : "text-base [--stem:0.625rem]"}
      >
        <Branches nodes={roots} nested={false} {...dressing} />
      </div>
    </Scroller>
  );
}
