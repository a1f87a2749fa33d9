import type { MessageKey, Namespaces } from "../../language/catalogue.ts";
import type { Assignment } from "../../platform/database/generated/client.ts";
import {
  AssignmentMode,
  Counting,
  MarkRelease,
  SolutionRelease,
} from "../../platform/database/generated/enums.ts";

/*
 * Every setting of an assignment, declared once. The input's schema, the editor's field, the file, the audit log, a
 * copy's dates and the autosave's query all follow from its row here. Its label is the message `editor.<name>`, and
 * each choice's is `editor.<choice>`.
 */

/** Any other column of an assignment is a setting, and the table below does not compile without it. */
type OtherColumn =
  | "id"
  | "courseId"
  | "title"
  | "instructions"
  | "releasedAt"
  | "publishedAt"
  | "createdAt"
  | "forEveryone"
  | "followsUp";

export type Settings = Omit<Assignment, OtherColumn>;
export type SettingName = keyof Settings;
export type SettingValue = Settings[SettingName];
export type SettingChoice = Extract<Settings[Exclude<SettingName, "networks">], string>;

type TimeType = { readonly type: "time" };
type SwitchType = { readonly type: "switch" };
type NetworksType = { readonly type: "networks" };
type ChoiceType<Choice> = { readonly type: "choice"; readonly choices: readonly Choice[] };
type NumberType = {
  readonly type: "number";
  readonly min: number;
  readonly max: number;
  /** Said of anything but a whole number within the two. */
  readonly refusal: MessageKey;
};

type TypeFor<Value> = [Value] extends [Date]
  ? TimeType
  : [Value] extends [boolean]
    ? SwitchType
    : [Value] extends [number]
      ? NumberType
      : string extends Value
        ? NetworksType
        : ChoiceType<Value>;

interface Behaviour<Value> {
  /** For input that leaves it out, as every older file does. Without one it is required, and with null it may be empty. */
  readonly default?: Value;
  /** A mode that has no use for it, and the value that it is held to there. The editor does not offer it in that mode. */
  readonly fixedIn?: { readonly [Mode in AssignmentMode]?: Value };
  /** What the editor offers for a new assignment, if not the default. */
  readonly suggested?: Exclude<Value, Date>;
  /** What the editor offers when homework is turned into an exam. */
  readonly suggestedForExam?: Exclude<Value, Date>;
  readonly help?: keyof Namespaces["editor"];
  /** Left out of the audit log. */
  readonly unlogged?: true;
}

type SettingFor<Value> = TypeFor<NonNullable<Value>> &
  Behaviour<Value> &
  (null extends Value ? { readonly default: null } : unknown);

export type Setting = (TimeType | SwitchType | NumberType | NetworksType | ChoiceType<SettingChoice>) &
  Behaviour<SettingValue>;

/** In the order of an exported file. Audit entries name their settings for good, so none is ever renamed. */
const TABLE: { readonly [Name in SettingName]: SettingFor<Settings[Name]> } = {
  mode: {
    type: "choice",
    choices: Object.values(AssignmentMode),
    default: "homework",
    // It cannot change once anyone has started.
    unlogged: true,
  },
  opensAt: { type: "time" },
  dueAt: { type: "time" },
  lateUntil: { type: "time", default: null, fixedIn: { exam: null }, help: "lateUntilHelp" },
  latePercent: {
    type: "number",
    min: 0,
    max: 100,
    refusal: "policy.latePercent",
    default: 100,
    fixedIn: { exam: 100 },
    help: "latePercentHelp",
  },
  limitMinutes: {
    type: "number",
    min: 1,
    max: 1440,
    refusal: "policy.limit",
    default: null,
    fixedIn: { homework: null },
    suggestedForExam: 60,
    help: "limitMinutesHelp",
  },
  tries: {
    type: "number",
    min: 1,
    max: 20,
    refusal: "refusal.tries",
    default: 1,
    fixedIn: { exam: 1 },
    suggested: 3,
  },
  freshVariants: { type: "switch", default: false, fixedIn: { exam: false }, help: "freshVariantsHelp" },
  counting: {
    type: "choice",
    choices: Object.values(Counting),
    default: "best",
    // An exam that is reopened is marked again, so its last marking counts.
    fixedIn: { exam: "last" },
  },
  marks: {
    type: "choice",
    choices: Object.values(MarkRelease),
    default: "atOnce",
    suggestedForExam: "afterDue",
    help: "marksHelp",
  },
  solutions: {
    type: "choice",
    choices: Object.values(SolutionRelease),
    suggested: "whenFinished",
    suggestedForExam: "afterDue",
    help: "solutionsHelp",
  },
  closedBook: {
    type: "switch",
    default: false,
    fixedIn: { homework: false },
    suggestedForExam: true,
    help: "closedBookHelp",
  },
  shuffleQuestions: { type: "switch", default: false },
  closesPlayground: { type: "switch", default: false, help: "closesPlaygroundHelp" },
  needsStartCode: {
    type: "switch",
    default: false,
    fixedIn: { homework: false },
    help: "needsStartCodeHelp",
  },
  networks: { type: "networks", default: "", fixedIn: { homework: "" }, help: "networksHelp" },
};

export const SETTINGS: Readonly<Record<SettingName, Setting>> = TABLE;

export const SETTING_NAMES = Object.keys(SETTINGS) as SettingName[];

/** An object with a member for each setting. The caller names its type, as the compiler cannot follow a loop. */
export function mapSettings<Result extends Record<SettingName, unknown>>(
  memberFor: (setting: Setting, name: SettingName) => unknown,
): Result {
  return Object.fromEntries(SETTING_NAMES.map((name) => [name, memberFor(SETTINGS[name], name)])) as Result;
}

/** The settings alone, less what their mode has no use for. */
export const settled = (settings: Settings) =>
  mapSettings<Settings>(({ fixedIn }, name) => {
    const fixed = fixedIn?.[settings.mode];
    return fixed === undefined ? settings[name] : fixed;
  });
