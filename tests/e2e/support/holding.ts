import pg from "pg";

/** Makes a job slow, by holding a row that it needs until `during` is over. */
export async function holding(table: string, id: string, during: () => Promise<void>) {
  const client = new pg.Client(process.env.DATABASE_URL);
  await client.connect();
  try {
    await client.query("BEGIN");
    await client.query(`SELECT FROM "${table}" WHERE id = $1 FOR UPDATE`, [id]);
    await during();
  } finally {
    await client.end();
  }
}
