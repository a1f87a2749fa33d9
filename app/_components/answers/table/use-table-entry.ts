import { useEffect, useRef, useState, type KeyboardEvent } from "react";
import { idsIn, pairsIn, withPair, type Pair } from "@/lib/browser/paired-cells.ts";
import { optionsAt, withCell } from "@/lib/browser/table-cells.ts";
import type { Cell, TableAnswer, TablePart } from "@/lib/exercises/parts/part.ts";
import { toggled, type InputProps } from "../input-props.ts";
import {
  cellAt,
  idOf,
  inPlay,
  isDone,
  neighbour,
  nextInPlay,
  nextUndone,
  openCellIn,
  placesOf,
  type Place,
} from "./cursor.ts";
import { keysOf, readKeys } from "./keys.ts";

interface Cursor {
  readonly at?: string;
  /** A row that the cursor has left while more could still be ticked in it. Its keys stay out. */
  readonly lingering?: string;
  /** The digits so far of a number that is being typed. */
  readonly typed?: string;
  /** The cell that takes the focus, once the student has begun. */
  readonly focus?: string;
}

/** A cursor that moves on by itself, so that a cell takes one tap or one key. */
export function useTableEntry({ part, value: answer = {}, onChange }: InputProps<TablePart, TableAnswer>) {
  const box = useRef<HTMLDivElement>(null);
  const [cursor, setCursor] = useState<Cursor>(() => {
    const first = nextUndone(part, answer);
    return { at: first && idOf(first) };
  });
  const [tapped, setTapped] = useState<Readonly<Record<string, readonly Pair[]>>>({});

  useEffect(() => {
    if (cursor.focus === undefined) return;
    const cell = box.current?.querySelector<HTMLElement>(`[data-cell="${CSS.escape(cursor.focus)}"]`);
    cell?.focus({ preventScroll: true });
    [...(box.current?.querySelectorAll("[data-keypad]") ?? [])].at(-1)?.scrollIntoView({ block: "nearest" });
    cell?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [cursor]);

  const goTo = (place: Place, more?: Cursor) => setCursor({ at: idOf(place), focus: idOf(place), ...more });

  function set(place: Place, cell: Cell | undefined): TableAnswer {
    const next = withCell(part, answer, place, cell);
    onChange(next);
    return next;
  }

  function choose(place: Place, id: string): TableAnswer {
    const held = cellAt(answer, place);
    return set(place, place.column.pick === "many" ? toggled(typeof held === "object" ? held : [], id) : id);
  }

  function tap(place: Place, id: string) {
    const isTakenBack = place.column.pick === "one" && cellAt(answer, place) === id;
    moveOn(place, isTakenBack ? set(place, undefined) : choose(place, id));
  }

  const pairedCells = (lead: Place, place: Place) => ({
    leads: idsIn(cellAt(answer, lead)),
    ticks: idsIn(cellAt(answer, place)),
  });

  const pairsAt = (lead: Place, place: Place) => pairsIn(pairedCells(lead, place), tapped[idOf(place)] ?? []);

  function tapPair(lead: Place, place: Place, pair: Pair) {
    const { pick } = lead.column;
    const { leads, ticks, pairs } = withPair(pairedCells(lead, place), pairsAt(lead, place), pair, pick);
    const led = withCell(part, answer, lead, pick === "one" ? leads[0] : leads);
    // A new lead may bring a tick of its own, or take away the last one's.
    const isNewLead = !idsIn(cellAt(answer, lead)).includes(pair[0]);
    const next = withCell(
      part,
      led,
      place,
      isNewLead ? [...new Set([...idsIn(cellAt(led, place)), pair[1]])] : ticks,
    );
    setTapped({ ...tapped, [idOf(place)]: pairs });
    onChange(next);
    moveOn(place, next);
  }

  function moveOn(place: Place, next: TableAnswer) {
    const { row, column } = place;
    if (!isDone(part, next, row))
      return goTo(column.pick === "many" ? place : (openCellIn(part, next, row) ?? place));
    if (row.id === cursor.lingering) return;
    // Someone who came back to correct a row may not have finished with it.
    if (isDone(part, answer, row)) return goTo(place);
    const following = nextUndone(part, next, row);
    const takesMore = inPlay(part, next, row).some((each) => each.column.pick === "many");
    if (following) goTo(following, { lingering: takesMore ? row.id : undefined });
    else goTo(place, takesMore || part.rows.length === 1 ? {} : { at: undefined });
  }

  function type(place: Place, character: string): boolean {
    const keys = keysOf(optionsAt(place.row, place.column));
    const typed = [(cursor.typed ?? "") + character, character].find((each) => {
      const { id, more } = readKeys(keys, each);
      return id !== undefined || more;
    });
    if (typed === undefined) return false;
    const { id, more } = readKeys(keys, typed);
    const many = place.column.pick === "many";
    const held = cellAt(answer, place);
    // The 1 of 11 has ticked T1 on its way, which is taken back.
    const passed = many && typed.length > 1 ? readKeys(keys, typed.slice(0, -1)).id : undefined;
    const ticked = typeof held === "object" ? held : [];
    const next =
      id === undefined
        ? answer
        : set(place, many ? toggled(passed ? toggled(ticked, passed) : ticked, id) : id);
    if (more || many) goTo(place, { typed: more ? typed : undefined });
    else goTo(nextInPlay(part, next, place) ?? place);
    return true;
  }

  function press(place: Place, event: KeyboardEvent) {
    const { key } = event;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (key === "Enter") goTo(nextInPlay(part, answer, place) ?? place);
    else if (key.startsWith("Arrow")) goTo(neighbour(part, place, key) ?? place);
    else if (key === "Backspace" || key === "Delete") {
      set(place, undefined);
      goTo(place);
    } else if (key.length !== 1 || !type(place, key.toLowerCase())) return;
    event.preventDefault();
  }

  const current = placesOf(part).find((place) => idOf(place) === cursor.at);
  /** By the Tab key, and not because the cursor has just put the focus there. */
  const arrive = (place: Place) => idOf(place) !== cursor.focus && goTo(place);
  const { lingering, typed } = cursor;
  const isRowDone = ({ row }: Place) => isDone(part, answer, row);
  return {
    box,
    answer,
    isRowDone,
    current,
    lingering,
    typed,
    goTo,
    arrive,
    set,
    tap,
    tapPair,
    pairsAt,
    press,
  };
}

export type TableEntry = Omit<ReturnType<typeof useTableEntry>, "box">;
