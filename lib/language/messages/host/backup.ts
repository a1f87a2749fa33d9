import type { Messages } from "../../locales.ts";

export const backup = {
  description: {
    en: "save the whole database to a file, even while serving",
    es: "guarda toda la base de datos en un archivo, incluso con el servidor en marcha",
  },
  fileArgument: {
    en: "the file to write, or a folder for a file named after the time (default: this folder)",
    es: "el archivo que se crea, o una carpeta para un archivo con la fecha en el nombre (por defecto, esta carpeta)",
  },
  restoreDescription: {
    en: "load a backup into the database",
    es: "carga una copia de seguridad en la base de datos",
  },
  restoreArgument: {
    en: "a file written by “interleave backup”",
    es: "un archivo creado con «interleave backup»",
  },
  overwriteOption: {
    en: "replace the data that is there, which is then lost",
    es: "sustituye los datos actuales, que se pierden",
  },
  progress: {
    en: "{share, number, percent}: {done, number} of {total, number} rows",
    es: "{share, number, percent}: {done, number} de {total, number} filas",
  },
  saved: {
    en: "Saved {rows, plural, one {# row} other {# rows}} to {file}",
    es: "{rows, plural, one {Se ha guardado # fila} other {Se han guardado # filas}} en {file}",
  },
  restored: {
    en: "Restored {rows, plural, one {# row} other {# rows}} from the backup of {time} UTC into {place}",
    es: "{rows, plural, one {Se ha restaurado # fila} other {Se han restaurado # filas}} de la copia del {time} UTC en {place}",
  },
  migrated: {
    en: "The backup was from an older release, so {count, plural, one {# migration was} other {# migrations were}} applied.",
    es: "La copia era de una versión anterior, así que se {count, plural, one {ha aplicado # migración} other {han aplicado # migraciones}}.",
  },
  interrupted: {
    en: "Interrupted. Nothing was changed.",
    es: "Operación interrumpida. No se ha cambiado nada.",
  },

  noDatabase: {
    en: "There is no database in {folder}: set INTERLEAVE_DATA or DATABASE_URL as you do for the server.",
    es: "No hay ninguna base de datos en {folder}: define INTERLEAVE_DATA o DATABASE_URL igual que para el servidor.",
  },
  nothingThere: {
    en: "This database holds no Interleave data: set INTERLEAVE_DATA or DATABASE_URL as you do for the server.",
    es: "Esta base de datos no contiene datos de Interleave: define INTERLEAVE_DATA o DATABASE_URL igual que para el servidor.",
  },
  unsupported: {
    en: "No backup was made, because it could not hold “{object}”: remove that from the database, or use pg_dump.",
    es: "No se ha hecho la copia porque no podría incluir «{object}»: quítalo de la base de datos o usa pg_dump.",
  },
  fileExists: {
    en: "The file {file} already exists: choose another name.",
    es: "El archivo {file} ya existe: elige otro nombre.",
  },
  unwritable: {
    en: "No backup was made, because {file} cannot be written ({reason}).",
    es: "No se ha hecho la copia porque no se puede escribir {file} ({reason}).",
  },
  failed: { en: "No backup was made ({reason}).", es: "No se ha hecho la copia ({reason})." },

  unreadable: {
    en: "The file {file} cannot be read ({reason}).",
    es: "No se puede leer el archivo {file} ({reason}).",
  },
  notABackup: {
    en: "The file {file} is not a backup as “interleave backup” writes them, or its start is damaged.",
    es: "El archivo {file} no es una copia como las que crea «interleave backup», o tiene dañado el principio.",
  },
  damaged: {
    en: "The backup {file} is damaged or cut short, so nothing was restored.",
    es: "La copia {file} está dañada o incompleta, así que no se ha restaurado nada.",
  },
  fromNewerRelease: {
    en: "The backup {file} is from a newer Interleave, so nothing was restored: upgrade first.",
    es: "La copia {file} es de un Interleave más reciente, así que no se ha restaurado nada: actualiza primero.",
  },
  notEmpty: {
    en: "The database already holds Interleave data, so nothing was restored: add --overwrite to replace it, or set INTERLEAVE_DATA to a new folder.",
    es: "La base de datos ya contiene datos de Interleave, así que no se ha restaurado nada: añade --overwrite para sustituirlos o elige una carpeta nueva con INTERLEAVE_DATA.",
  },
  foreignDatabase: {
    en: "The database holds another program’s data, so nothing was restored: give Interleave an empty database.",
    es: "La base de datos contiene datos de otro programa, así que no se ha restaurado nada: usa para Interleave una base de datos vacía.",
  },
  stopFirst: {
    en: "Interleave is running on the data folder {folder} (process {pid}): stop it first.",
    es: "Interleave está en marcha con la carpeta de datos {folder} (proceso {pid}): detenlo primero.",
  },
  stillServing: {
    en: "An Interleave server is connected to this database, so nothing was restored: stop every one first.",
    es: "Hay un servidor de Interleave conectado a esta base de datos, así que no se ha restaurado nada: detenlos todos primero.",
  },
  restoreFailed: {
    en: "The restore failed, and the database is as it was ({reason}).",
    es: "La restauración ha fallado y la base de datos sigue como estaba ({reason}).",
  },
} satisfies Messages;
