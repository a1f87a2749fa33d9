"use client";

import { useMemo, type ComponentProps } from "react";
import { Stepper } from "@/app/_components/stepper/stepper.tsx";
import { AskingStepper } from "./ask-class.tsx";

type Asking = ComponentProps<typeof AskingStepper>;

interface Props extends Omit<Asking, "replay"> {
  /** The replay as JSON. React would take a large one apart value by value, and hold the thread meanwhile. */
  json: string;
}

export function PackedRun({ json, run, courses }: Props) {
  const replay = useMemo(() => JSON.parse(json) as Asking["replay"], [json]);
  return courses.length === 0 ? (
    <Stepper replay={replay} />
  ) : (
    <AskingStepper replay={replay} run={run} courses={courses} />
  );
}
