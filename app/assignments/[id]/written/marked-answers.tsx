import { useTranslations } from "next-intl";
import { TextField } from "@/app/_components/forms/fields.tsx";
import { ActionButton } from "@/app/_components/forms/form.tsx";
import { FilterForm } from "@/app/_components/lists/filters.tsx";
import { Pager } from "@/app/_components/lists/pager.tsx";
import { Points } from "@/app/_components/points.tsx";
import { PAGE_SIZE, type ListQuery } from "@/lib/access/lists.ts";
import type { QueueOf } from "@/lib/coursework/written/queue.ts";
import type { QueueView } from "@/lib/coursework/written/view.ts";
import { openAnswer } from "../../written-actions.ts";

interface Props {
  of: QueueOf;
  queue: QueueView;
  query: ListQuery;
}

export function MarkedAnswers({ of, queue: { question, marked, part }, query }: Props) {
  const t = useTranslations("written");
  const searchLabel = useTranslations("results")("student");
  const nobody = useTranslations("statistics")("nobodyMatches");
  if (question.marked === 0) return null;
  return (
    <details
      id="marked"
      open={query.page !== undefined || query.search !== undefined}
      className="card scroll-mt-4"
    >
      <summary className="font-semibold">{t("marked", { count: question.marked })}</summary>
      {query.names === "shown" && question.marked > PAGE_SIZE && (
        <div className="mt-2">
          <FilterForm anchor="marked">
            <TextField label={searchLabel} name="search" type="search" defaultValue={query.search} />
            <input type="hidden" name="question" value={of.position} />
            <input type="hidden" name="names" value="shown" />
          </FilterForm>
        </div>
      )}
      <ul className="mt-2 divide-y text-base">
        {marked.answers.map(({ id, code, student, points, items }) => (
          <li key={id} className="flex flex-wrap items-center gap-x-4 gap-y-1 py-2">
            <span className="min-w-0 grow basis-48 wrap-anywhere">
              {student?.name ?? t("answer", { code })}
              <span className="note block">
                {part.rubric.flatMap((item) => (items.includes(item.id) ? item.text : [])).join(" · ")}
              </span>
            </span>
            <Points earned={points ?? 0} of={part.points} />
            <ActionButton
              action={openAnswer.bind(null, of, id, student !== undefined)}
              className="button button-small"
            >
              {t("reopen")}
            </ActionButton>
          </li>
        ))}
      </ul>
      {marked.count === 0 && <p className="text-muted">{nobody}</p>}
      <Pager page={marked.page} pages={marked.pages} query={query} anchor="marked" />
    </details>
  );
}
