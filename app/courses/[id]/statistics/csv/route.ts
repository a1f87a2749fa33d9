import { scopeIn } from "@/app/_components/statistics/places.ts";
import { download, queryOf } from "@/app/_server/download.ts";
import { requestLocale } from "@/app/_server/intl.ts";
import { route } from "@/app/_server/routes.ts";
import { exportTable } from "@/lib/coursework/statistics/tables.ts";
import { CSV_TYPE } from "@/lib/formats/csv.ts";

export const GET = route<"id">(async (actor, request, { id }) => {
  const query = queryOf(request);
  const { name, csv } = await exportTable(actor, scopeIn(id, query), query.table, await requestLocale());
  return download(name, CSV_TYPE, csv);
});
