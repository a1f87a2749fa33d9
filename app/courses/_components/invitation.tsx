import { getTranslations } from "next-intl/server";
import { headers } from "next/headers";
import { CopyableLink } from "@/app/_components/copy-button.tsx";
import { ActionButton } from "@/app/_components/forms/form.tsx";
import { Panel } from "@/app/_components/layout/sections.tsx";
import type { CourseOfActor } from "@/lib/access/courses.ts";
import { displayJoinCode } from "@/lib/people/courses/join-code.ts";
import { publicUrl } from "@/lib/platform/http/request.ts";
import { changeJoinCode } from "../actions.ts";

export async function Invitation({ course }: { course: CourseOfActor }) {
  const t = await getTranslations("course");
  const code = displayJoinCode(course.joinCode);
  return (
    <Panel title={t("invite")} note={t("inviteHelp")}>
      <div>
        <p data-join-code className="font-mono text-3xl font-semibold tracking-wider">
          {code}
        </p>
        <CopyableLink url={`${publicUrl(await headers())}/join/${code}`} />
      </div>
      {course.role === "instructor" && (
        <ActionButton
          action={changeJoinCode.bind(null, course.id)}
          confirm={t("newCodeConfirm")}
          className="link text-base"
        >
          {t("newCode")}
        </ActionButton>
      )}
    </Panel>
  );
}
