import { requestLocale } from "@/app/_server/intl.ts";
import { route } from "@/app/_server/routes.ts";
import { exportOwnData } from "@/lib/people/personal-data/export.ts";
import { dataFile } from "../../data-file.ts";

export const GET = route(async (actor) => dataFile(await exportOwnData(actor, await requestLocale())));
