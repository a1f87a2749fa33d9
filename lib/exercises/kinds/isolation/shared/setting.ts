import { LEVELS, type Level, type ModelName } from "../../../../engine/isolation/levels.ts";
import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Message } from "../../../../language/message.ts";
import type { KindOption } from "../../../kind.ts";
import { say } from "./messages/index.ts";
import { nameModel } from "./stated-rules.ts";

/** All that a schedule is run under. */
export interface Setting {
  readonly model: ModelName;
  readonly level?: Level;
  readonly rules: Rules;
}

/** As in SQL, and so the same in every language. */
export const levelName = (level: Level) => level.replace("-", " ").toUpperCase();

export const modelName = (model: ModelName | "textbook") => say(`isolationRules.model-${model}`);

export function settingName({ model, level }: Pick<Setting, "model" | "level">): Message {
  return level
    ? say("isolationRules.modelAtLevel", { model: modelName(model), level: levelName(level) })
    : modelName(model);
}

export const levelOptions = (levels: readonly Level[]) => levels.map((id) => ({ id, label: levelName(id) }));

/** How statistics name a problem's level, which need not be one that the editor offers. */
export const LEVEL_NAMES = new Map(LEVELS.map((id) => [id, levelName(id)]));

export function modelOption(models: readonly (ModelName | "textbook")[]): KindOption {
  return {
    id: "model",
    label: say("isolationRules.model"),
    values: models.map((id) => ({ id, label: nameModel(id) })),
  };
}

/** The value that the instructor fixed for an option, alone; or else the values that the generator may choose from. */
export function allowedBy<Value extends string>(
  fixed: string | undefined,
  all: readonly Value[],
  open: readonly Value[] = all,
): readonly Value[] {
  const chosen = all.filter((value) => value === fixed);
  return chosen.length > 0 ? chosen : open;
}
