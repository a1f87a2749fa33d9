import { analyze } from "@/lib/api/index.ts";
import { engineRoute } from "../engine-route.ts";

export const POST = engineRoute(analyze);
