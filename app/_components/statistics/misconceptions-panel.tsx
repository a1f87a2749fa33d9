import { getTranslations } from "next-intl/server";
import { requestSpeaker } from "@/app/_server/intl.ts";
import { rulesOfCourse } from "@/lib/access/course-rules.ts";
import type { CourseOfActor } from "@/lib/access/courses.ts";
import type { Scope } from "@/lib/coursework/statistics/scope.ts";
import type { ListedMisconception } from "@/lib/coursework/statistics/examples.ts";
import { say } from "@/lib/language/catalogue.ts";
import { Legend } from "../charts/stacked-bar.tsx";
import { Link } from "../link.tsx";
import { Words } from "../words.tsx";
import { ChartPanel } from "./chart-panel.tsx";
import { FirstFew } from "./first-few.tsx";
import { FollowUpButtons } from "./follow-up-buttons.tsx";
import { exampleHref, submissionsHref } from "./places.ts";

const STILL = "bg-accent";
const MOVED = "bg-accent/35";

interface Props {
  title: string;
  misconceptions: readonly ListedMisconception[];
  course: CourseOfActor;
  scope: Scope;
}

export async function MisconceptionsPanel({ title, misconceptions, course, scope }: Props) {
  const t = await getTranslations();
  const speaker = await requestSpeaker(rulesOfCourse(course).preset);
  const most = Math.max(...misconceptions.map(({ tested }) => tested));
  const width = (students: number, of: number) => ({ width: `${(100 * students) / of}%` });

  const items = misconceptions.map(
    ({ id, name, correction, still, showed, tested, example, followUpId }, index) => (
      <li key={id} className="grid grid-cols-1 gap-x-8 gap-y-2 py-4 md:grid-cols-2">
        <div>
          <h3>
            <span className="text-muted">{index + 1}.</span> <Words of={speaker.phrase(name)} />
          </h3>
          <p className="text-base">
            <Words of={speaker.phrase(correction)} />
          </p>
          {!example && <p className="note mt-1">{t("statistics.quizOnly")}</p>}
          {example?.bitesAt !== undefined && (
            <p className="note mt-1">
              <Words
                of={speaker.phrase(
                  say("statistics.exampleAt", { question: example.question.title, place: example.bitesAt }),
                )}
              />
            </p>
          )}
        </div>
        <div className="space-y-2">
          <Link
            href={submissionsHref(scope, { misconception: id })}
            className="block rounded py-1 hover:bg-wash"
          >
            <span className="text-base tabular-nums">
              {t("statistics.holders", { still, showed, tested })}
            </span>
            <span
              aria-hidden
              className="mt-1 flex h-2.5 overflow-hidden rounded-full bg-wash"
              style={width(tested, most)}
            >
              <span className={STILL} style={width(still, tested)} />
              <span className={MOVED} style={width(showed - still, tested)} />
            </span>
          </Link>
          <div className="flex flex-wrap items-start gap-2 print:hidden">
            {example && (
              <Link href={exampleHref(scope, id)} className="button button-small">
                {t("statistics.example")}
              </Link>
            )}
            {course.role === "instructor" && (
              <FollowUpButtons
                scope={scope}
                misconception={{ id, still, followUpId }}
                className="button button-small"
                primary={index === 0}
              />
            )}
          </div>
        </div>
      </li>
    ),
  );

  return (
    <ChartPanel title={title} note={t("statistics.teachHelp")} scope={scope} table="misconceptions">
      {items.length === 0 ? (
        <p className="text-muted">{t("statistics.noMisconceptions")}</p>
      ) : (
        <div>
          <Legend
            series={[
              { label: t("statistics.still"), paint: STILL },
              { label: t("statistics.moved"), paint: MOVED },
            ]}
          />
          <FirstFew count={3} items={items} />
        </div>
      )}
    </ChartPanel>
  );
}
