"use client";

import type { ComponentProps } from "react";
import { Form, type Outcome } from "@/app/_components/forms/form.tsx";
import { IN_LINE, sendJson } from "@/app/_components/send-json.ts";

/** A whole class starts at once, so this is a direct route and not a server action. */
export function StartForm({
  assignmentId,
  ...form
}: { assignmentId: string } & Omit<ComponentProps<typeof Form>, "action">) {
  const start = (fields: FormData) =>
    sendJson<Outcome>("POST", `/api/assignments/${assignmentId}/start`, Object.fromEntries(fields), {
      ...IN_LINE,
      outlivesPage: false,
    });
  return <Form action={start} {...form} />;
}
