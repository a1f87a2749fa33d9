import type { CSSProperties } from "react";
import { plainText } from "@/lib/browser/phrase.ts";
import { ScratchStep } from "../scratch/step.tsx";
import { colourOf, TransactionName } from "../words.tsx";
import { isStatement, type Steps } from "./step-text.tsx";

/*
 * A column for each transaction. A row has one step, so the columns may overlap where there is little room,
 * and any number of them fits a phone.
 */

export function lanesOf(steps: Steps) {
  const transactions = [...new Set(steps.map(({ tx }) => tx))].sort((a, b) => a - b);
  const widest = `${Math.max(0, ...steps.map(({ text }) => plainText(text).length)) * 0.5 + 0.25}rem`;
  const style = {
    "--step": `max(${widest}, 100% / ${transactions.length})`,
    minWidth: `calc(${widest} + ${Math.min(transactions.length - 1, 4) * 0.625}rem)`,
  } as CSSProperties;
  return { steps, transactions, sql: steps.some(isStatement), style };
}

type Lanes = ReturnType<typeof lanesOf>;

/** Where the columns overlap too much for names, they bear just their numbers, or nothing. */
export function LaneHeads({ lanes: { transactions, sql, style } }: { lanes: Lanes }) {
  if (sql) return null;
  const tight =
    transactions.length > 6 ? "@max-xs:invisible" : transactions.length > 3 ? "@max-[9rem]:text-[0px]" : "";
  return (
    <div aria-hidden style={style} className="@container">
      <div className="flex justify-between px-[calc(var(--step)/2)]">
        {transactions.map((tx) => (
          <span key={tx} className={`flex w-0 justify-center text-base [&_sub]:text-xs ${tight}`}>
            <TransactionName tx={tx} />
          </span>
        ))}
      </div>
    </div>
  );
}

/** SQL needs its width, so each session is only set in by what the statements leave over. */
function SqlLane({
  lanes: { steps, transactions },
  position,
  tx,
  named,
}: Props & { tx: number; named: boolean }) {
  const indent = `clamp(0.25rem, (100cqw - 28rem) / ${transactions.length}, 4rem)`;
  return (
    <div
      className="my-0.5 flex min-w-36 items-baseline gap-1.5 border-l-2 pl-1.5"
      style={{ borderColor: colourOf(tx), marginLeft: `calc(${transactions.indexOf(tx)} * ${indent})` }}
    >
      {named && <TransactionName tx={tx} />}
      <ScratchStep steps={steps} position={position} />
    </div>
  );
}

interface Props {
  lanes: Lanes;
  position: number;
}

/** Goes in a cell that is `relative`, whose height its lines take. */
export function Lane({ lanes, position }: Props) {
  const { steps, transactions, sql, style } = lanes;
  const step = steps[position];
  if (!step) return null;
  if (sql) return <SqlLane lanes={lanes} position={position} tx={step.tx} named={isStatement(step)} />;
  const lane = transactions.indexOf(step.tx);
  return (
    <div style={style} className="flex items-center">
      <div aria-hidden className="absolute inset-y-0 right-2 left-0">
        <div className="flex h-full justify-between px-[calc(var(--step)/2)]">
          {transactions.map((tx) => (
            <span key={tx} className={`border-l ${tx === step.tx ? "invisible" : ""}`} />
          ))}
        </div>
      </div>
      <span style={{ flexGrow: lane }} />
      <div className="relative flex w-(--step) shrink-0 justify-center py-0.5">
        <ScratchStep steps={steps} position={position} />
      </div>
      <span style={{ flexGrow: transactions.length - 1 - lane }} />
    </div>
  );
}
