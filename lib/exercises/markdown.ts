import type { Nodes, RootContent } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import { list, type Wording } from "../language/message.ts";
import { bullets, heading, paragraph, type Block } from "./blocks.ts";

/* An instructor's Markdown as blocks, which pages and exports all know how to keep as text. HTML in it is shown as typed. */

/** Deeper nesting is shown as it was typed. */
const DEEPEST = 12;

function inline(
  node: Nodes,
  source: string,
  depth: number,
  style: { em?: true; strong?: true; href?: string } = {},
): Wording[] {
  const styled = (content: string, code = false): Wording =>
    code || Object.keys(style).length > 0 ? { styled: content, ...style, ...(code && { code }) } : content;
  if (depth > DEEPEST) return [source.slice(node.position?.start.offset, node.position?.end.offset)];
  if (node.type === "break") return [" "];
  // An image would make the reader's browser call another site.
  if (node.type === "image" || node.type === "imageReference") return [styled(node.alt ?? "")];
  if ("value" in node) return [styled(node.value, node.type === "inlineCode")];
  if (node.type === "definition") return [`${node.label}: ${node.url}`];
  const inner = {
    ...style,
    ...(node.type === "emphasis" && { em: true as const }),
    ...(node.type === "strong" && { strong: true as const }),
    ...(node.type === "link" && /^(https?:\/\/|mailto:)/i.test(node.url) && { href: node.url }),
  };
  return "children" in node ? node.children.flatMap((child) => inline(child, source, depth + 1, inner)) : [];
}

function blocksOf(node: RootContent, source: string, depth: number): Block[] {
  const words = (of: Nodes) => list(inline(of, source, depth), "none");
  const inside = (children: readonly RootContent[]) =>
    children.flatMap((child) => blocksOf(child, source, depth + 1));
  if (depth > DEEPEST) return [paragraph(words(node))];
  switch (node.type) {
    case "heading":
      return [heading(words(node))];
    case "code":
      return [{ type: "code", code: node.value }];
    case "blockquote":
      return inside(node.children);
    case "thematicBreak":
      return [];
    case "list":
      return node.children.flatMap(({ children }, index) => {
        const lead = children[0]?.type === "paragraph" ? children[0] : undefined;
        const text = lead ? words(lead) : "";
        const item = node.ordered
          ? paragraph(list([`${(node.start ?? 1) + index}.`, text], "space"))
          : bullets([{ text }]);
        return [item, ...inside(children.slice(lead ? 1 : 0))];
      });
    default:
      return [paragraph(words(node))];
  }
}

export function markdownBlocks(source: string): Block[] {
  const merged: Block[] = [];
  for (const block of fromMarkdown(source).children.flatMap((node) => blocksOf(node, source, 0))) {
    const last = merged.at(-1);
    if (last?.type === "list" && block.type === "list")
      merged[merged.length - 1] = bullets([...last.lines, ...block.lines]);
    else merged.push(block);
  }
  return merged;
}

/** For one line, such as an option. What would be a list or a heading, as "1. x" or "> 5" would, stays as typed. */
export function markdownLine(source: string): Wording {
  const [only, ...rest] = fromMarkdown(source).children;
  return only?.type === "paragraph" && rest.length === 0 ? list(inline(only, source, 0), "none") : source;
}
