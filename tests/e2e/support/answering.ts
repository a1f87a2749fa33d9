import { labelOf } from "@/lib/browser/edges.ts";
import { placedOf } from "@/lib/browser/placement.ts";
import { askedParts } from "@/lib/browser/progress.ts";
import { createSpeaker } from "@/lib/language/speaker.ts";

const valued = (scope, selector, id) => scope.locator(`${selector}[value=${JSON.stringify(id)}]`);

async function fillTable(card, rows) {
  for (const [row, cells] of Object.entries(rows)) {
    for (const [column, value] of Object.entries(cells)) {
      const cell = card.locator(`[data-cell=${JSON.stringify(`${row}:${column}`)}]`);
      if ((await cell.count()) === 0) continue;
      if (typeof value === "string") await cell.locator("select").selectOption(value);
      else for (const id of value) await valued(cell, "button", id).press("Enter");
    }
  }
}

/** By part type. Each works a blank widget, by keyboard. */
const FILLERS = {
  choice: (card, id) => valued(card, "input", id).press("Space"),
  async set(card, ids) {
    for (const id of ids.length > 0 ? ids : [""]) await valued(card, "input", id).press("Space");
  },
  async graph(card, edges, { nodes }) {
    if (edges.length === 0) await valued(card, "input", "").press("Space");
    for (const id of edges.flatMap((edge) => edge.split(">"))) {
      await card
        .getByRole("button", { name: createSpeaker("en").text(labelOf(nodes, id)), exact: true })
        .press("Enter");
    }
  },
  async order(card, ids) {
    for (const id of ids) await valued(card, "button", id).press("Enter");
  },
  table: fillTable,
  schedule: (card, text) => card.getByRole("textbox").fill(text),
  text: (card, text) => card.getByRole("textbox").fill(text),
  async placement(card, ids) {
    for (const { gap, option } of ids.map(placedOf)) {
      await valued(card, "input", String(gap)).press("Space");
      await valued(card, "button", option).press("Enter");
    }
  },
};

/** Enters an answer through the widgets, as a student would. */
export async function enterAnswer(page, parts, answer) {
  for (const part of askedParts(parts, answer).filter(({ id }) => id in answer)) {
    await FILLERS[part.type](page.locator(`[data-part=${JSON.stringify(part.id)}]`), answer[part.id], part);
  }
}
