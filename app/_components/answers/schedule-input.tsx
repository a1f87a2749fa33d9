import { useTranslations } from "next-intl";
import { useEffect, useId, useRef, useState } from "react";
import type { Echo } from "@/app/api/notation/route.ts";
import { TYPED_LIMITS } from "@/lib/browser/typed-schedule.ts";
import type { SchedulePart } from "@/lib/exercises/parts/part.ts";
import { ScheduleLine } from "../blocks/schedule-view.tsx";
import { ReadingWarnings } from "../reading-warnings.tsx";
import { sendJson } from "../send-json.ts";
import type { InputProps } from "./input-props.ts";
import { OperationPad } from "./operation-pad.tsx";
import { useLimit } from "./use-limit.tsx";

const PAUSE_MS = 300;

/** How the server reads the text, once typing pauses. Until then, the last reading stays, marked as stale. */
function useEcho(text: string) {
  const [last, setLast] = useState<{ text: string; echo: Echo | undefined }>();
  useEffect(() => {
    if (!text.trim()) return;
    let wanted = true;
    const timer = setTimeout(async () => {
      const reply = await sendJson<Echo>("POST", "/api/notation", { text }).catch(() => undefined);
      if (wanted) setLast({ text, echo: reply && "refused" in reply ? { problem: reply.refused } : reply });
    }, PAUSE_MS);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [text]);
  return text.trim() && last ? { echo: last.echo, stale: last.text !== text } : undefined;
}

function Reading({ echo }: { echo: Echo | undefined }) {
  const t = useTranslations("widgets");
  if (!echo) return <p className="note">{t("noEcho")}</p>;
  if ("problem" in echo) return <p className="text-base text-bad">{echo.problem}</p>;
  return (
    <>
      <p className="eyebrow">{t("readAs")}</p>
      <ScheduleLine steps={echo.steps} lit={[]} />
      <ReadingWarnings warnings={echo.warnings} />
    </>
  );
}

export function ScheduleInput({ part, value = "", onChange }: InputProps<SchedulePart, string>) {
  const t = useTranslations("widgets");
  const echoId = useId();
  const reading = useEcho(value);
  const limit = useLimit(TYPED_LIMITS.characters, onChange);
  const field = useRef<HTMLTextAreaElement>(null);
  const caret = useRef<number>(undefined);

  // Setting a field's text sends its caret to the end, and the pad goes on where it left off.
  useEffect(() => {
    if (caret.current !== undefined) field.current?.setSelectionRange(caret.current, caret.current);
    if (caret.current === value.length) field.current?.scrollTo({ top: field.current.scrollHeight });
    caret.current = undefined;
  }, [value]);

  /** The pad works after the word that has the caret. In a field that has not been entered, that is the last. */
  function edit(change: (before: string) => string) {
    const from = field.current?.selectionEnd || value.length;
    const at = /\s/.test(value.charAt(from - 1)) ? from : from + value.slice(from).search(/\s|$/);
    const before = change(value.slice(0, at).replace(/ +$/, ""));
    const after = value.slice(at);
    const text = before + (/^\S/.test(after) && before ? " " : "") + after;
    if (text.length > TYPED_LIMITS.characters) return;
    caret.current = before.length;
    onChange(text);
  }

  return (
    <div className="space-y-3">
      <textarea
        ref={field}
        rows={4}
        aria-label={t("schedule")}
        aria-describedby={echoId}
        value={value}
        onChange={limit.onChange}
        autoCapitalize="off"
        autoCorrect="off"
        spellCheck={false}
        className="input font-mono"
      />
      {limit.notice}
      {part.pads && (
        <OperationPad
          pads={part.pads}
          onWrite={(operation) => edit((before) => before + (/\S$/.test(before) ? " " : "") + operation)}
          onErase={() => edit((before) => before.replace(/\s*\S+\s*$/, ""))}
        />
      )}
      <div
        id={echoId}
        role="status"
        aria-busy={reading?.stale}
        className="min-h-18 rounded-lg border border-dashed border-transparent bg-paper px-3 py-2 aria-busy:border-edge"
      >
        {reading ? <Reading echo={reading.echo} /> : <p className="note">{t("typeSchedule")}</p>}
      </div>
    </div>
  );
}
