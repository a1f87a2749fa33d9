import { use } from "react";
import type { Choice } from "@/app/_components/forms/fields.tsx";
import type { SwitchOffer } from "@/app/_components/forms/switch-fields.tsx";
import type { AskPlan, QuestionDesign } from "@/lib/coursework/questions/plan.ts";
import type { AnyRules } from "@/lib/engine/rules/switch-set.ts";
import type { Dimension, Extent } from "@/lib/exercises/size.ts";
import { AUTHORING_EDITORS } from "./authoring-editors.ts";
import { CatalogueOfCourse } from "./course-context.ts";

/** A kind as plain data, so that the engine stays on the server. */
export interface KindOffer {
  readonly id: string;
  readonly topic: string;
  readonly title: string;
  readonly summary: string;
  /** The setting that holds the problem, if the instructor writes it. */
  readonly authoredSetting?: string;
  /** The field for a subject of the instructor's own, if the kind takes one. Kinds with the same `id` can share it. */
  readonly subject?: { readonly id: number; readonly label: string; readonly help: string };
  readonly sizes: readonly (Extent & { readonly name: Dimension })[];
  readonly aims: readonly Choice[];
  readonly switches: readonly SwitchOffer<AnyRules>[];
  /** What holds where the ask changes nothing. */
  readonly courseRules: AnyRules;
  readonly options: readonly {
    readonly id: string;
    readonly label: string;
    readonly choices: readonly Choice[];
    readonly several?: true;
    readonly under?: string;
  }[];
}

export function useCatalogue() {
  const catalogue = use(CatalogueOfCourse);
  const kindOf = ({ kind }: Pick<AskPlan, "kind">) => catalogue.kinds.find(({ id }) => id === kind);
  const titleOf = ({ title, asks }: QuestionDesign) =>
    title || [...new Set(asks.map((ask) => kindOf(ask)?.title))].join(", ");
  return { ...catalogue, kindOf, titleOf };
}

export const newAsk = ({ id, authoredSetting }: KindOffer, options: AskPlan["options"] = {}): AskPlan => ({
  kind: id,
  ruleChanges: {},
  options,
  ...(authoredSetting && { [authoredSetting]: AUTHORING_EDITORS[authoredSetting]?.blank }),
});

export const newQuestion = (fields: Partial<QuestionDesign>): QuestionDesign => ({
  difficulty: "medium",
  points: 10,
  asks: [],
  ...fields,
});

export const moved = <T>(list: readonly T[], from: number, to: number) =>
  list.toSpliced(from, 1).toSpliced(to, 0, ...list.slice(from, from + 1));
