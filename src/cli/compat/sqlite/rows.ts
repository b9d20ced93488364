// Node 20 has no SQLite. Only `import` loads this module, and the WASM build with it.
import { readFileSync } from "node:fs";
import initSqlJs from "sql.js";
import wasm from "sql.js/dist/sql-wasm.wasm";

/** Works on a copy in memory, so the file is neither changed nor locked. */
export async function selectRows(path: string, sql: string): Promise<Record<string, unknown>[]> {
  const { Database } = await initSqlJs({ wasmBinary: new Uint8Array(wasm).buffer });
  const database = new Database(readFileSync(path));
  try {
    const [{ columns, values } = { columns: [], values: [] }] = database.exec(sql);
    return values.map((row) => Object.fromEntries(columns.map((column, at) => [column, row[at]])));
  } finally {
    database.close();
  }
}
