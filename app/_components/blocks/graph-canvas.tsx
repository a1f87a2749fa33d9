"use client";

import type { ReactNode } from "react";
import { NODE_RADIUS, arrowBetween, layOut } from "@/lib/browser/graph-geometry.ts";
import { TransactionName, colourOf } from "../words.tsx";
import { usePointer } from "./spotlight.tsx";

const TONES = {
  plain: { colour: "var(--muted)", width: 1.8, dashes: undefined },
  stressed: { colour: "var(--ink)", width: 3.6, dashes: undefined },
  wrong: { colour: "var(--bad)", width: 2.4, dashes: "6 4" },
};

export interface DrawnEdge {
  readonly from: number;
  readonly to: number;
  readonly tone?: keyof typeof TONES;
  readonly positions?: readonly number[];
}

const NODE_CLASS = "grid size-full place-items-center rounded-full border-2 bg-sheet text-lg";

interface Props {
  nodes: readonly number[];
  edges: readonly DrawnEdge[];
  /** Replaces a node's plain disc, with a button say. */
  renderNode?: (node: number, className: string) => ReactNode;
}

/** The picture alone: whoever shows it also lists the edges in words. */
export function GraphCanvas({ nodes, edges, renderNode }: Props) {
  const pointAt = usePointer();
  const { width, height, placeOf } = layOut(nodes);
  const percent = (part: number, whole: number) => `${((100 * part) / whole).toFixed(2)}%`;
  return (
    <div aria-hidden={!renderNode} className="relative mx-auto w-full max-w-[19rem]">
      <svg aria-hidden viewBox={`0 0 ${width} ${height}`}>
        {edges.map(({ from, to, tone = "plain", positions }) => {
          const bent = edges.some((other) => other.from === to && other.to === from);
          const { shaft, head } = arrowBetween(placeOf(from), placeOf(to), bent);
          const { colour, width, dashes } = TONES[tone];
          return (
            <g key={`${from}>${to}`} data-edge={`${from}>${to}`} className="group" {...pointAt(positions)}>
              {positions && (
                <path
                  d={shaft}
                  fill="none"
                  strokeWidth={16}
                  className="stroke-transparent group-hover:stroke-lit"
                />
              )}
              <path d={shaft} fill="none" stroke={colour} strokeWidth={width} strokeDasharray={dashes} />
              <polygon points={head} fill={colour} />
            </g>
          );
        })}
      </svg>
      {nodes.map((node) => (
        <div
          key={node}
          className="absolute aspect-square -translate-1/2"
          style={{
            left: percent(placeOf(node).x, width),
            top: percent(placeOf(node).y, height),
            width: percent(2 * NODE_RADIUS, width),
            color: colourOf(node),
          }}
        >
          {renderNode?.(node, `${NODE_CLASS} border-current`) ?? (
            <div className={`${NODE_CLASS} border-current`}>
              <TransactionName tx={node} />
            </div>
          )}
        </div>
      ))}
    </div>
  );
}

export function EdgeName({ from, to }: { from: number; to: number }) {
  return (
    <span className="whitespace-nowrap">
      <TransactionName tx={from} /> → <TransactionName tx={to} />
    </span>
  );
}
