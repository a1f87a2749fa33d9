import { dataFile } from "@/app/(accounts)/data-file.ts";
import { requestLocale } from "@/app/_server/intl.ts";
import { route } from "@/app/_server/routes.ts";
import { exportPerson } from "@/lib/people/personal-data/export.ts";

export const GET = route<"id">(async (actor, _request, { id }) =>
  dataFile(await exportPerson(actor, id, await requestLocale())),
);
