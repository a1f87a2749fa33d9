import { getTranslations } from "next-intl/server";
import { Scroller } from "@/app/_components/layout/scroller.tsx";
import { Panel } from "@/app/_components/layout/sections.tsx";
import { requestSpeaker } from "@/app/_server/intl.ts";
import type { Actor } from "@/lib/access/actor.ts";
import { listQuizFindings } from "@/lib/study/quiz/findings.ts";

const HEADINGS = ["foundRule", "foundTested", "foundShowed", "foundStill"] as const;

interface Props {
  actor: Actor;
  courseId: string;
  section: string | undefined;
}

export async function QuizFindings({ actor, courseId, section }: Props) {
  const findings = await listQuizFindings(actor, courseId, section);
  if (findings.length === 0) return null;
  const t = await getTranslations("quiz");
  const { text } = await requestSpeaker();
  return (
    <Panel title={t("found")} note={t("foundNote")}>
      <Scroller>
        <table className="ruled">
          <thead>
            <tr>
              {HEADINGS.map((heading) => (
                <th key={heading} scope="col">
                  {t(heading)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {findings.map(({ id, name, tested, showed, still }) => (
              <tr key={id}>
                <th scope="row">{text(name)}</th>
                <td>{tested}</td>
                <td>{showed}</td>
                <td>{still}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
    </Panel>
  );
}
