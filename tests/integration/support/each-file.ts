import { afterAll } from "vitest";
import { closeDatabase } from "@/lib/platform/database/client.ts";
import { createMigratedDatabase } from "./database.ts";

process.env.DATABASE_URL = await createMigratedDatabase();

afterAll(closeDatabase);
