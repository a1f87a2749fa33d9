import { NODE_RADIUS, arrowBetween, layOut } from "../browser/graph-geometry.ts";
import { plainText, type Phrase, type Span } from "../browser/phrase.ts";
import type { GraphBlock, ScheduleBlock } from "../exercises/blocks.ts";
import type { Spoken } from "../language/spoken.ts";
import { escapeMarkup } from "./markup.ts";

/** The light theme's colours, since the file has no style sheet. */
const COLOURS = ["#1a5cb0", "#a3470a", "#0b6b5c", "#8437a8", "#ad235e", "#5a650a", "#4a49bd", "#6e5540"];
const INK = "#1f2229";
const ROW = 26;
const CHARACTER = 9;
const MARGIN = 24;

const colourOf = (tx: number | undefined) =>
  tx === undefined ? INK : COLOURS[(tx + COLOURS.length - 1) % COLOURS.length];
const lowered = (tx: number, after = "") =>
  `<tspan dy="4" font-size="12">${tx}</tspan><tspan dy="-4">${escapeMarkup(after)}</tspan>`;
const label = (x: number, y: number, tx: number | undefined, content: string) =>
  `<text x="${x}" y="${y}" fill="${colourOf(tx)}">${content}</text>`;

function typesetSpan(span: Span): string {
  if (typeof span === "string") return escapeMarkup(span);
  if (span.type === "transaction") return `T${lowered(span.tx)}`;
  if (span.type === "operation" && span.subscript)
    return escapeMarkup(span.before) + lowered(span.tx, span.after);
  return escapeMarkup(plainText([span]));
}

const typeset = (phrase: Phrase) => phrase.map(typesetSpan).join("");

function drawSchedule({ steps }: Spoken<ScheduleBlock>) {
  const transactions = [...new Set(steps.map(({ tx }) => tx))].sort((a, b) => a - b);
  const column = 24 + CHARACTER * Math.max(...steps.map(({ text }) => plainText(text).length));
  const middleOf = (tx: number) => column * (transactions.indexOf(tx) + 0.5);
  const width = column * transactions.length;
  const height = ROW * (steps.length + 1) + 10;
  const rules = [
    `M0,${ROW} H${width}`,
    ...transactions.slice(1).map((_, index) => `M${column * (index + 1)},0 V${height}`),
  ];
  const shapes = [
    `<path d="${rules.join(" ")}" stroke="#8a8578"/>`,
    ...transactions.map((tx) => label(middleOf(tx), ROW - 10, tx, `T${lowered(tx)}`)),
    ...steps.map(({ tx, text }, index) => label(middleOf(tx), ROW * (index + 2) - 4, tx, typeset(text))),
  ];
  return { width, height, shapes };
}

function drawGraph({ nodes, edges }: Spoken<GraphBlock>) {
  const { width, height, placeOf } = layOut(nodes);
  const arrows = edges.map(({ from, to, stressed }) => {
    const { shaft, head } = arrowBetween(
      placeOf(from),
      placeOf(to),
      edges.some((other) => other.from === to && other.to === from),
    );
    return `<path d="${shaft}" fill="none" stroke="${INK}" stroke-width="${stressed ? 3.4 : 1.6}"/><polygon points="${head}" fill="${INK}"/>`;
  });
  const discs = nodes.map((node) => {
    const { x, y } = placeOf(node.id);
    return `<circle cx="${x}" cy="${y}" r="${NODE_RADIUS}" fill="none" stroke="${colourOf(node.tx)}" stroke-width="2"/>${label(x, y + 5, node.tx, typeset(node.label))}`;
  });
  return { width, height, shapes: [...arrows, ...discs] };
}

/** A schedule in columns, with graphs beside it, as a file that stands alone. */
export function svgOf(
  title: string,
  schedule: Spoken<ScheduleBlock>,
  graphs: readonly Spoken<GraphBlock>[],
): string {
  const figures = [drawSchedule(schedule), ...graphs.map(drawGraph)];
  const leftOf = (index: number) =>
    figures.slice(0, index).reduce((x, { width }) => x + width + MARGIN, MARGIN);
  const width = leftOf(figures.length);
  const height = 2 * MARGIN + Math.max(...figures.map((figure) => figure.height));
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" role="img" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="Georgia, serif" font-size="17" text-anchor="middle">`,
    `<title>${escapeMarkup(title)}</title>`,
    `<rect width="100%" height="100%" fill="#ffffff"/>`,
    ...figures.map(
      ({ shapes }, index) =>
        `<g transform="translate(${leftOf(index)} ${MARGIN})">\n${shapes.join("\n")}\n</g>`,
    ),
    "</svg>\n",
  ].join("\n");
}
