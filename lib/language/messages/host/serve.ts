import type { Messages } from "../../locales.ts";

export const serve = {
  description: {
    en: "run the web application (settings: PORT, DATABASE_URL, INTERLEAVE_DATA; see docs/deployment.md)",
    es: "ejecuta la aplicación web (ajustes: PORT, DATABASE_URL, INTERLEAVE_DATA; consulta docs/deployment.md)",
  },
  building: {
    en: "Building Interleave. This takes a minute or two, and is not repeated until the code changes.",
    es: "Compilando Interleave. Tarda un par de minutos y no se repite hasta que cambie el código.",
  },
  starting: {
    en: "Interleave is starting. Try again in a moment.",
    es: "Interleave se está iniciando. Vuelve a intentarlo en un momento.",
  },
  ready: { en: "Interleave is running at {url}", es: "Interleave está en marcha en {url}" },
  loopbackOnly: {
    en: "Only this computer can reach it. To let students in, set INTERLEAVE_HOST=0.0.0.0 (see docs/deployment.md).",
    es: "Solo es accesible desde este equipo. Para dar acceso a tus estudiantes, define INTERLEAVE_HOST=0.0.0.0 (consulta docs/deployment.md).",
  },
  setupLink: {
    en: "Create the administrator with this link, which works once: {url}",
    es: "Crea la cuenta de administración con este enlace de un solo uso: {url}",
  },
  stopped: { en: "Interleave has stopped.", es: "Interleave se ha detenido." },

  badSetting: { en: "{name} must be {expected}.", es: "{name} debe ser {expected}." },
  expectedPort: { en: "a number from 0 to 65535", es: "un número entre 0 y 65535" },
  expectedDatabaseUrl: {
    en: "an address like postgresql://user:password@host:5432/database",
    es: "una dirección como postgresql://usuario:clave@servidor:5432/base",
  },
  expectedSmtpUrl: {
    en: "an address like smtps://user:password@mail.example.edu",
    es: "una dirección como smtps://usuario:clave@correo.example.edu",
  },
  expectedSender: { en: "an email address", es: "una dirección de correo" },
  neededForMail: {
    en: "With INTERLEAVE_SMTP_URL, {name} must be set too.",
    es: "Con INTERLEAVE_SMTP_URL también hay que definir {name}.",
  },
  expectedUrl: {
    en: "an address without a path, like https://interleave.example.edu",
    es: "una dirección sin ruta, como https://interleave.example.edu",
  },
  expectedSecret: { en: "at least 32 characters long", es: "un texto de al menos 32 caracteres" },
  expectedProxies: {
    en: "the number of proxies in front of Interleave, from 0 to 9",
    es: "el número de proxies que hay delante de Interleave, entre 0 y 9",
  },
  expectedProcesses: {
    en: "a number from 1 to 64, or auto for one on each core",
    es: "un número entre 1 y 64, o auto para usar uno por núcleo",
  },
  expectedLogLevel: {
    en: "debug, info, warn, error or silent",
    es: "debug, info, warn, error o silent",
  },

  portTaken: {
    en: "Port {port} is already in use: stop the program that uses it, or set PORT to another number.",
    es: "El puerto {port} ya está en uso: detén el programa que lo ocupa o elige otro con PORT.",
  },
  cannotListen: {
    en: "Interleave cannot listen on {host}, port {port} ({reason}): check INTERLEAVE_HOST and PORT.",
    es: "Interleave no puede escuchar en {host}, puerto {port} ({reason}): revisa INTERLEAVE_HOST y PORT.",
  },
  folderInUse: {
    en: "Interleave is already running on the data folder {folder} (process {pid}): stop it, or set INTERLEAVE_DATA to another folder.",
    es: "Interleave ya está en marcha con la carpeta de datos {folder} (proceso {pid}): detenlo o elige otra carpeta con INTERLEAVE_DATA.",
  },
  folderUnusable: {
    en: "The data folder {folder} cannot be used ({reason}): set INTERLEAVE_DATA to a folder you can write to.",
    es: "No se puede usar la carpeta de datos {folder} ({reason}): elige con INTERLEAVE_DATA una en la que puedas escribir.",
  },
  folderInPackage: {
    en: "The data folder {folder} is inside the installed package, which an upgrade erases: set INTERLEAVE_DATA to a folder outside it.",
    es: "La carpeta de datos {folder} está dentro del paquete instalado, que se borra al actualizar: elige otra con INTERLEAVE_DATA.",
  },
  secretMissing: {
    en: "The file {file} is missing or empty: restore it from a copy of the data folder.",
    es: "Falta el archivo {file} o está vacío: recupéralo de una copia de la carpeta de datos.",
  },
  otherMajor: {
    en: "The database in {folder} is from PostgreSQL {found} and this release has PostgreSQL {expected}, so it was left untouched: run the release that made it, or move the data as “Upgrades” in docs/deployment.md describes.",
    es: "La base de datos de {folder} es de PostgreSQL {found} y esta versión incluye PostgreSQL {expected}, así que no se ha tocado: usa la versión que la creó o traslada los datos como explica «Upgrades» en docs/deployment.md.",
  },
  noBinaries: {
    en: "The built-in PostgreSQL cannot run on this computer ({reason}): install PostgreSQL {major}, or set DATABASE_URL to a PostgreSQL server.",
    es: "El PostgreSQL integrado no funciona en este equipo ({reason}): instala PostgreSQL {major} o indica un servidor PostgreSQL con DATABASE_URL.",
  },
  postgresFailed: {
    en: "The built-in PostgreSQL did not start ({reason}): its log is {log}",
    es: "El PostgreSQL integrado no ha arrancado ({reason}): su registro está en {log}",
  },
  databaseUnreachable: {
    en: "The database at {place} cannot be reached ({reason}): check that it is running and that DATABASE_URL is right.",
    es: "No se puede conectar con la base de datos de {place} ({reason}): comprueba que está en marcha y que DATABASE_URL es correcta.",
  },
  tooFewConnections: {
    en: "{processes} app processes need {needed} connections, and the database allows {allowed}: lower INTERLEAVE_PROCESSES, or raise its max_connections or connection limit.",
    es: "{processes} procesos de la aplicación necesitan {needed} conexiones y la base de datos admite {allowed}: reduce INTERLEAVE_PROCESSES o aumenta su max_connections o su límite de conexiones.",
  },
  processFailed: {
    en: "An app process ended while it was starting ({reason}). Any reason that it gave is shown above.",
    es: "Un proceso de la aplicación ha terminado mientras se iniciaba ({reason}). Si ha indicado el motivo, se muestra arriba.",
  },
  databaseEncoding: {
    en: "The database uses the encoding {encoding}, which cannot hold every name: create it with ENCODING UTF8.",
    es: "La base de datos usa la codificación {encoding}, que no admite todos los nombres: créala con ENCODING UTF8.",
  },
  migrationFailed: {
    en: "The database could not be brought up to date, and the step {name} was undone ({reason}).",
    es: "No se ha podido actualizar la base de datos y se ha deshecho el paso {name} ({reason}).",
  },
  migrationUnknown: {
    en: "The database belongs to a newer Interleave or to another program (it has the migration {name}): upgrade Interleave, or use another database.",
    es: "La base de datos es de un Interleave más reciente o de otro programa (tiene la migración {name}): actualiza Interleave o usa otra base de datos.",
  },
  migrationChanged: {
    en: "The migration {name} was edited after this database applied it: restore the file, or use a new database.",
    es: "La migración {name} se modificó después de aplicarse a esta base de datos: restaura el archivo o usa una base de datos nueva.",
  },
  migrationUnfinished: {
    en: "The migration {name} was left half done by Prisma: settle it with “prisma migrate resolve”.",
    es: "Prisma dejó a medias la migración {name}: resuélvela con «prisma migrate resolve».",
  },
  packageUnbuilt: {
    en: "This package was made without its build: install it again, without --ignore-scripts.",
    es: "Este paquete se creó sin compilar: vuelve a instalarlo sin --ignore-scripts.",
  },
  buildFailed: {
    en: "The build failed, for the reason shown above. Its output is kept in {file}.",
    es: "La compilación ha fallado por el motivo que se muestra arriba. Su salida se guarda en {file}.",
  },
  expectedIssuer: {
    en: "an HTTPS address, like https://login.example.edu",
    es: "una dirección HTTPS, como https://login.example.edu",
  },
  expectedSwitch: { en: "on or off", es: "on u off" },
  neededForSingleSignOn: {
    en: "With INTERLEAVE_OIDC_ISSUER, {name} must be set too.",
    es: "Con INTERLEAVE_OIDC_ISSUER también hay que definir {name}.",
  },
} satisfies Messages;
