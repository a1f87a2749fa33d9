import { useTranslations } from "next-intl";
import { ActionButton } from "@/app/_components/forms/form.tsx";
import { Panel } from "@/app/_components/layout/sections.tsx";
import type { AssignmentView } from "@/lib/coursework/progress/assignment-view.ts";
import { release } from "../actions.ts";

export function ReleasePanel({ assignment: { id, marks, releasedAt } }: { assignment: AssignmentView }) {
  const t = useTranslations("assignment");
  return (
    <Panel
      title={t(marks === "onRelease" ? "releaseBoth" : "releaseSolutions")}
      note={t(releasedAt ? "releasedHelp" : "heldHelp")}
    >
      <ActionButton
        action={release.bind(null, id, !releasedAt)}
        className={releasedAt ? "button" : "button button-primary"}
      >
        {t(releasedAt ? "holdBack" : "release")}
      </ActionButton>
    </Panel>
  );
}
