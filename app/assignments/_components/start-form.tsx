"use client";

import type { ComponentProps } from "react";
import { Form, type Outcome } from "@/app/_components/forms/form.tsx";
import { sendJson } from "@/app/_components/send-json.ts";

/** On a crowded server starts wait in line, and to try again is to go to the back. */
const PATIENCE_MS = 120_000;

/** A whole class starts at once, so this is a direct route and not a server action. */
export function StartForm({
  assignmentId,
  ...form
}: { assignmentId: string } & Omit<ComponentProps<typeof Form>, "action">) {
  const start = (fields: FormData) =>
    sendJson<Outcome>(
      "POST",
      `/api/assignments/${assignmentId}/start`,
      Object.fromEntries(fields),
      PATIENCE_MS,
    );
  return <Form action={start} {...form} />;
}
