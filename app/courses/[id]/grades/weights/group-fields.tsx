"use client";

import { useTranslations } from "next-intl";
import { useState } from "react";
import { SelectField, TextField } from "@/app/_components/forms/fields.tsx";
import type { GradeGroup, Sort } from "@/lib/coursework/grades/groups.ts";

interface Props {
  stored: readonly GradeGroup[];
  assignments: readonly { id: string; title: string; sort: Sort; draft: boolean }[];
  sorts: readonly Sort[];
  most: { groups: number; dropped: number };
}

/** Numbers stay as they are typed until they are sent. */
interface TypedGroup {
  readonly title: string;
  readonly weight: string;
  readonly dropLowest: string;
  /** Assignments' ids, and sorts. */
  readonly members: readonly string[];
}

const typed = ({ title, weight, dropLowest, assignments, takes }: GradeGroup): TypedGroup => ({
  title,
  weight: String(weight),
  dropLowest: String(dropLowest),
  members: [...assignments, ...takes],
});

export function GroupFields({ stored, assignments, sorts, most }: Props) {
  const t = useTranslations("totals");
  const [groups, setGroups] = useState(stored.map(typed));
  const sent = groups.map(({ title, weight, dropLowest, members }) => ({
    title,
    weight: Number(weight),
    dropLowest: Number(dropLowest),
    assignments: assignments.map(({ id }) => id).filter((id) => members.includes(id)),
    takes: sorts.filter((sort) => members.includes(sort)),
  }));
  const field = <input type="hidden" name="groups" value={JSON.stringify(sent)} />;

  function suggest() {
    const group = (title: string, weight: string, takes: readonly Sort[]) => ({
      title,
      weight,
      dropLowest: "0",
      members: [...takes, ...assignments.filter(({ sort }) => takes.includes(sort)).map(({ id }) => id)],
    });
    setGroups([group(t("sort-homework"), "40", ["homework", "quiz"]), group(t("sort-exam"), "60", ["exam"])]);
  }

  if (groups.length === 0) {
    return (
      <div className="space-y-3">
        {field}
        <p>{t("bySum")}</p>
        <button type="button" className="button" onClick={suggest}>
          {t("useGroups")}
        </button>
      </div>
    );
  }

  const change = (at: number, part: Partial<TypedGroup>) =>
    setGroups(groups.map((group, index) => (index === at ? { ...group, ...part } : group)));

  /** What it held goes to the first that is left. */
  function remove(at: number) {
    const [first, ...others] = groups.filter((_, index) => index !== at);
    const orphans = groups[at]?.members ?? [];
    setGroups(first ? [{ ...first, members: [...first.members, ...orphans] }, ...others] : []);
  }

  function place(member: string, at: number) {
    setGroups(
      groups.map((group, index) => {
        const others = group.members.filter((one) => one !== member);
        return { ...group, members: index === at ? [...others, member] : others };
      }),
    );
  }

  const choices = groups.map(({ title }, at) => ({
    value: String(at),
    label: title.trim() || t("unnamed", { number: at + 1 }),
  }));
  const placing = (member: string, label: string) => (
    <SelectField
      key={member}
      label={label}
      choices={choices}
      value={Math.max(
        0,
        groups.findIndex(({ members }) => members.includes(member)),
      )}
      onChange={({ target }) => place(member, Number(target.value))}
    />
  );
  const allWeight = sent.reduce((sum, { weight }) => sum + weight, 0);

  return (
    <div className="space-y-6">
      {field}
      <p className="note">
        {t("byGroups")} {t("dropHelp")}
      </p>
      <ul className="divide-y border-y">
        {groups.map(({ title, weight, dropLowest }, at) => (
          <li key={at} className="grid grid-cols-2 items-start gap-3 py-3 sm:grid-cols-[1fr_9rem_11rem_auto]">
            <div className="max-sm:col-span-2">
              <TextField
                label={t("groupTitle", { number: at + 1 })}
                required
                maxLength={60}
                value={title}
                onChange={({ target }) => change(at, { title: target.value })}
              />
            </div>
            <TextField
              label={t("weight")}
              help={Number(weight) > 0 ? t("share", { share: Number(weight) / allWeight }) : t("notCounted")}
              type="number"
              min={0}
              step="any"
              required
              value={weight}
              onChange={({ target }) => change(at, { weight: target.value })}
            />
            <TextField
              label={t("dropLowest")}
              type="number"
              min={0}
              max={most.dropped}
              value={dropLowest}
              onChange={({ target }) => change(at, { dropLowest: target.value })}
            />
            <button
              type="button"
              aria-label={t("removeGroup", { number: at + 1 })}
              className="button button-small justify-self-start sm:mt-8"
              onClick={() => remove(at)}
            >
              {t("remove")}
            </button>
          </li>
        ))}
      </ul>
      <div className="flex flex-wrap gap-2">
        <button
          type="button"
          className="button"
          disabled={groups.length >= most.groups}
          onClick={() => setGroups([...groups, { title: "", weight: "10", dropLowest: "0", members: [] }])}
        >
          {t("addGroup")}
        </button>
        <button type="button" className="button" onClick={() => setGroups([])}>
          {t("useSum")}
        </button>
      </div>
      {assignments.length > 0 && (
        <fieldset>
          <legend className="mb-2 font-semibold">{t("placing")}</legend>
          <div className="grid items-end gap-3 sm:grid-cols-2">
            {assignments.map(({ id, title, draft }) => placing(id, draft ? t("draft", { title }) : title))}
          </div>
        </fieldset>
      )}
      <fieldset>
        <legend className="mb-2 font-semibold">{t("later")}</legend>
        <div className="grid items-end gap-3 sm:grid-cols-3">
          {sorts.map((sort) => placing(sort, t(`sort-${sort}`)))}
        </div>
      </fieldset>
    </div>
  );
}
