import { getTranslations } from "next-intl/server";
import { TextField } from "@/app/_components/forms/fields.tsx";
import { Panel } from "@/app/_components/layout/sections.tsx";
import { Link } from "@/app/_components/link.tsx";
import { Notice } from "@/app/_components/notice.tsx";
import { Time } from "@/app/_components/time.tsx";
import { requestSpeaker } from "@/app/_server/intl.ts";
import { page } from "@/app/_server/pages.tsx";
import { CONTENTS } from "@/lib/coursework/paper/documents.ts";
import { previewMoodleExport } from "@/lib/coursework/paper/exports.ts";
import {
  MOST_PROBLEMS,
  MOST_VERSIONS,
  findByCode,
  listSets,
  newSet,
  setSchema,
} from "@/lib/coursework/paper/sets.ts";
import { AssignmentHeader } from "../../_components/assignment-header.tsx";
import { followMaking } from "./making.tsx";
import { FindKey, StoredSets } from "./stored-sets.tsx";

export default page<"id">(async (actor, { params: { id }, query }) => {
  const { assignment, sets } = await listSets(actor, id);
  if (query.making) {
    return (
      <>
        <AssignmentHeader assignment={assignment} tab="/paper" />
        <div className="max-w-3xl">{await followMaking(actor, id, query)}</div>
      </>
    );
  }
  const questions = await previewMoodleExport(actor, id);
  const here = `/assignments/${id}/paper`;
  const set = setSchema.safeParse(query.set).data ?? sets[0]?.set ?? newSet();
  const stored = sets.find((one) => one.set === set);
  const found = query.code ? await findByCode(actor, id, query.code) : undefined;
  const zone = assignment.course.timeZone;
  const t = await getTranslations("paper");
  const { text } = await requestSpeaker();
  const most = Math.min(MOST_VERSIONS, Math.floor(MOST_PROBLEMS / Math.max(1, questions.length)));

  return (
    <>
      <AssignmentHeader assignment={assignment} tab="/paper" />
      {(sets.length > 0 || found) && <FindKey here={here} code={query.code} found={found} />}
      <form key={set} action={`${here}/print`} className="max-w-3xl space-y-4">
        <input type="hidden" name="set" value={set} />
        <Panel title={t("title")} note={t("intro")}>
          <div>
            <h3>
              {stored ? (
                <>
                  {t("storedSet")} <Time of={stored.createdAt} zone={zone} />
                </>
              ) : (
                t("unstored")
              )}
            </h3>
            <p className="note">{t(stored ? "storedHelp" : "unstoredHelp")}</p>
          </div>
          {stored?.outdated && <Notice tone="warn">{t("outdated")}</Notice>}
          <div className="max-w-56">
            <TextField
              label={t("versions")}
              name="versions"
              type="number"
              min={1}
              max={Math.max(most, stored?.codes.length ?? 0)}
              required
              defaultValue={stored?.codes.length ?? query.versions ?? 4}
            />
          </div>
          <ul className="divide-y border-y">
            {CONTENTS.map((contents) => (
              <li key={contents} className="flex flex-wrap items-center gap-2 py-2">
                <span className="mr-auto">{t(contents)}</span>
                <button
                  name="contents"
                  value={contents}
                  aria-label={`${t("open")}: ${t(contents)}`}
                  className="button button-small"
                >
                  {t("open")}
                </button>
                <button
                  name="contents"
                  value={contents}
                  formAction={`${here}/export`}
                  aria-label={`LaTeX: ${t(contents)}`}
                  className="button button-small"
                >
                  LaTeX
                </button>
              </li>
            ))}
          </ul>
          <Link href={`${here}?set=${newSet()}`} className="button button-small">
            {t("newSet")}
          </Link>
        </Panel>
        {sets.length > 0 && <StoredSets here={here} sets={sets} shown={set} zone={zone} />}
        <Panel title="Moodle XML" note={t("moodleIntro")}>
          <ul className="space-y-2 text-base">
            {questions.map(({ position, title, leftOut, whole }) => (
              <li key={position}>
                <span className="font-semibold">
                  {position}. {text(title)}:
                </span>{" "}
                {t(whole ? "noPartKept" : leftOut.length > 0 ? "somePartsKept" : "allPartsKept")}
                <ul className="note list-disc pl-5">
                  {leftOut.map(({ label, objection }, index) => (
                    <li key={index}>{t(`leftOut-${objection}`, { part: text(label) })}</li>
                  ))}
                </ul>
              </li>
            ))}
          </ul>
          <button name="format" value="moodle" formAction={`${here}/export`} className="button">
            {t("downloadMoodle")}
          </button>
        </Panel>
      </form>
    </>
  );
});
