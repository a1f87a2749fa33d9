import { labelOf } from "@/lib/browser/edges.ts";
import { placedOf } from "@/lib/browser/placement.ts";
import { askedParts } from "@/lib/browser/progress.ts";
import { asideAt } from "@/lib/browser/table-cells.ts";
import { createSpeaker } from "@/lib/language/speaker.ts";

const valued = (scope, selector, id) => scope.locator(`${selector}[value=${JSON.stringify(id)}]`);

/** Naming whom a request waits for also says that it waits. */
const impliesOutcome = (row, column) =>
  column.pick === "many" && asideAt(row, column) !== undefined && !asideAt(row, column).carried;

/** The fewest pairs that name every lead and every tick. None if either cell is to stay empty. */
function pairsFor(cells, row, column) {
  const { id, beside } = column;
  const leads = [cells?.[beside.column] ?? []].flat().filter((lead) => beside.is?.includes(lead) ?? true);
  const brought = asideAt(row, column)?.holdsBeside?.[leads[0]] ?? [];
  const ticks = (cells?.[id] ?? []).filter((tick) => !brought.includes(tick));
  const length = leads.length * ticks.length && Math.max(leads.length, ticks.length);
  return Array.from({ length }, (_, at) => [leads[at % leads.length], ticks[at % ticks.length]]);
}

/** Presses no more than a student must, and says how often. A cell that has filled itself in rightly is left alone. */
export async function fillTable(card, rows, part, press = (button) => button.press("Space")) {
  let presses = 0;
  async function pressKey(row, column, option, lead) {
    const id = JSON.stringify(`${row.id}:${column.id}`);
    const line = lead ? card.locator(`[data-beside="${lead}"]`) : card;
    const key = valued(line, `[data-key-of=${id}]`, option).first();
    const closed = (await key.count()) === 0;
    if (closed) await press(card.locator(`[data-cell=${id}]`));
    await press(key);
    presses += closed ? 2 : 1;
  }
  for (const row of part.rows) {
    for (const column of part.columns.filter(({ beside }) => beside)) {
      for (const [lead, tick] of pairsFor(rows[row.id], row, column)) await pressKey(row, column, tick, lead);
    }
    const columns = part.columns.toSorted(
      (a, b) => Number(impliesOutcome(row, b)) - Number(impliesOutcome(row, a)),
    );
    for (const column of columns) {
      const value = rows[row.id]?.[column.id];
      if (!value?.length) continue;
      if (part.sentences) {
        await press(valued(card.locator(`[data-sentence="${row.id}"]`), "button", value));
        presses++;
        continue;
      }
      const id = JSON.stringify(`${row.id}:${column.id}`);
      const cell = card.locator(`[data-cell=${id}]`);
      if ((await cell.count()) === 0) continue;
      const held = [JSON.parse(await cell.getAttribute("data-holds"))].flat();
      if (column.accepts && !held.includes(value)) {
        await cell.fill(value);
        presses += value.length;
        continue;
      }
      for (const option of [value].flat().filter((each) => !held.includes(each)))
        await pressKey(row, column, option);
    }
  }
  return presses;
}

/** By part type. Each works a blank widget, by keyboard. */
const FILLERS = {
  async blanks(card, typed) {
    for (const [index, text] of typed.entries()) await card.locator(`[data-blank="${index}"]`).fill(text);
  },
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
  value: (card, text) => card.getByRole("textbox").fill(text),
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
