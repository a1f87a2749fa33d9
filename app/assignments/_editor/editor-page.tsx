import { headers } from "next/headers";
import { ClientMessages } from "@/app/_server/client-messages.tsx";
import { requestSpeaker } from "@/app/_server/intl.ts";
import { offerSwitchesOf } from "@/app/_server/switches.ts";
import { rulesOfCourse } from "@/lib/access/course-rules.ts";
import type { CourseOfActor } from "@/lib/access/courses.ts";
import type { EditorState } from "@/lib/coursework/editor/saving.ts";
import { SETTINGS } from "@/lib/coursework/terms/settings.ts";
import type { Kind } from "@/lib/exercises/kind.ts";
import { QUESTION_KINDS } from "@/lib/exercises/kinds/index.ts";
import { DIMENSIONS } from "@/lib/exercises/size.ts";
import { nameTopic } from "@/lib/exercises/topics.ts";
import { rulesFor } from "@/lib/exercises/variant.ts";
import type { Speaker } from "@/lib/language/speaker.ts";
import { clientAddress } from "@/lib/platform/http/request.ts";
import type { KindOffer } from "./catalogue.ts";
import { Editor } from "./editor.tsx";

function offerSubject({ text }: Speaker, { adopt, subject }: Kind): KindOffer["subject"] {
  const { notation } = subject;
  const id = QUESTION_KINDS.findIndex((kind) => kind.subject === subject);
  return adopt && notation && { id, label: text(notation.label), help: text(notation.help) };
}

function offerKinds(
  speaker: Speaker,
  { preset, ruleChanges }: ReturnType<typeof rulesOfCourse>,
): KindOffer[] {
  return QUESTION_KINDS.map((kind) => ({
    id: kind.id,
    topic: speaker.text(nameTopic(kind.topic)),
    title: speaker.text(kind.title),
    summary: speaker.text(kind.summary),
    authoredSetting: kind.authoring?.setting,
    subject: offerSubject(speaker, kind),
    sizes: DIMENSIONS.flatMap((name) => {
      const extent = kind.sizes?.[name];
      return extent ? [{ ...extent, name }] : [];
    }),
    aims: kind.misconceptions.map(({ id, name }) => ({ value: id, label: speaker.text(name) })),
    switches: offerSwitchesOf(speaker, kind.subject.switches, kind.switches),
    courseRules: rulesFor(kind, preset, ruleChanges),
    options: (kind.options ?? []).map(({ id, label, values, several, under }) => ({
      id,
      several,
      under: under && speaker.text(under),
      label: speaker.text(label),
      choices: values.map((value) => ({ value: value.id, label: speaker.text(value.label) })),
    })),
  }));
}

export const EDITOR_MESSAGES = ["editor", "writing", "written", "ownFields", "difficulty"] as const;

export async function kindsOnOffer(course: CourseOfActor) {
  const rules = rulesOfCourse(course);
  return offerKinds(await requestSpeaker(rules.preset), rules);
}

export async function EditorPage({ course, state }: { course: CourseOfActor; state: EditorState }) {
  return (
    <ClientMessages also={EDITOR_MESSAGES}>
      <Editor
        courseId={course.id}
        kinds={await kindsOnOffer(course)}
        initial={state}
        settings={SETTINGS}
        timeZone={course.timeZone}
        playgroundOpen={course.playground}
        address={clientAddress(await headers())}
      />
    </ClientMessages>
  );
}
