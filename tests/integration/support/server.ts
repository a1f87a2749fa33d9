import { withConnection } from "@/lib/platform/database/connect.ts";

export const TEMPLATE = "migrated";

export async function query(url: string, sql: string, values?: unknown[]) {
  return (await withConnection(url, (client) => client.query(sql, values))).rows;
}

export async function createDatabaseOn(serverUrl: string, name: string, options = "") {
  await query(serverUrl, `CREATE DATABASE ${name} ${options}`);
  return Object.assign(new URL(serverUrl), { pathname: name }).href;
}
