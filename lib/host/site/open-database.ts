import { existsSync } from "node:fs";
import { StartupError } from "../../platform/startup-error.ts";
import { clusterIn, runningDatabaseUrl, startEmbeddedPostgres } from "../postgres/embedded.ts";
import type { Configuration } from "./configuration.ts";
import { claimDataFolder } from "./data-folder.ts";

type Work<T> = (url: string) => Promise<T>;

async function withEmbedded<T>(dataFolder: string, work: Work<T>): Promise<T> {
  const postgres = await startEmbeddedPostgres(dataFolder);
  return work(postgres.url).finally(postgres.stop);
}

/** Lends the site's database while no server runs on its data folder. An embedded one is made if need be. */
export async function withDatabaseAlone<T>(
  { databaseUrl, dataFolder }: Configuration,
  work: Work<T>,
): Promise<T> {
  if (databaseUrl && !existsSync(dataFolder)) return work(databaseUrl);
  const release = await claimDataFolder(dataFolder, "backup.stopFirst");
  return (databaseUrl ? work(databaseUrl) : withEmbedded(dataFolder, work)).finally(release);
}

/** Lends the site's existing database, whether or not a server is running on it. */
export async function withDatabase<T>(configuration: Configuration, work: Work<T>): Promise<T> {
  const { databaseUrl, dataFolder: folder } = configuration;
  const url = databaseUrl ?? runningDatabaseUrl(folder);
  if (url) return work(url);
  if (!existsSync(clusterIn(folder))) throw new StartupError("backup.noDatabase", { folder });
  return withDatabaseAlone(configuration, work);
}
