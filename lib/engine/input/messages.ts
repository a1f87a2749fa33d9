import type { Messages } from "../../language/locales.ts";
import { sayFrom } from "../../language/message.ts";
import { labErrors } from "../lab/messages/errors.ts";
import { nestingErrors } from "../nested/messages/errors.ts";
import { runErrors } from "../protocols/messages/errors.ts";
import { notationErrors } from "../schedule/error-messages.ts";
import { treeErrors } from "../trees/messages/errors.ts";
import { generateErrors } from "./order-messages.ts";

export const input = {
  ...notationErrors,
  ...runErrors,
  ...generateErrors,
  ...treeErrors,
  ...nestingErrors,
  ...labErrors,
  located: { en: "Line {line}, column {column}: {problem}", es: "Línea {line}, columna {column}: {problem}" },

  tooManyTransactions: {
    en: "The schedule has more than the limit of {limit, number} transactions.",
    es: "La planificación supera el límite de {limit, number} transacciones.",
  },
  tooManyEdges: {
    en: "The precedence graph has more than the limit of {limit, number} edges. Use fewer transactions on the same items.",
    es: "El grafo de precedencia supera el límite de {limit, number} arcos. Usa menos transacciones sobre los mismos elementos.",
  },
  tooManyRangeItems: {
    en: "Together, the range reads cover more than the limit of {limit, number} items. Use fewer or narrower ranges.",
    es: "Entre todas, las lecturas de rango superan el límite de {limit, number} elementos. Usa menos rangos o rangos más estrechos.",
  },

  notJson: {
    en: "The request is not valid JSON. Send one object with a “schedule” field.",
    es: "La petición no es JSON válido. Envía un objeto con el campo «schedule».",
  },
  notAnObject: {
    en: "The request must be a JSON object with a “schedule” field.",
    es: "La petición debe ser un objeto JSON con el campo «schedule».",
  },
  missingField: { en: "The request needs “{field}”.", es: "La petición necesita «{field}»." },
  unknownField: {
    en: "A request has no field “{field}”. Check its spelling, or remove it.",
    es: "Una petición no tiene el campo «{field}». Revisa cómo está escrito o quítalo.",
  },
  unknownSwitch: {
    en: "There is no switch “{name}”. The switches are: {known}.",
    es: "No existe la regla «{name}». Las reglas son: {known}.",
  },
  misspeltSwitch: {
    en: "There is no switch “{name}”. Did you mean “{guess}”?",
    es: "No existe la regla «{name}». ¿Querías decir «{guess}»?",
  },
  wrongValue: {
    en: "“{field}” must be one of: {allowed}.",
    es: "«{field}» debe ser uno de estos valores: {allowed}.",
  },
  wrongType: {
    en: "“{field}” {expected, select, string {must be text} number {must be a number} int {must be a whole number} boolean {must be true or false} array {must be a list} object {must be an object} record {must be an object} name {must be a name of at most {length} letters, digits and _} transaction {must be the number of a transaction, such as 1} other {has a value that is not allowed}}.",
    es: "«{field}» {expected, select, string {debe ser un texto} number {debe ser un número} int {debe ser un número entero} boolean {debe ser true o false} array {debe ser una lista} object {debe ser un objeto} record {debe ser un objeto} name {debe ser un nombre de hasta {length} letras, cifras y _} transaction {debe ser el número de una transacción, por ejemplo 1} other {tiene un valor no permitido}}.",
  },
  tooSmall: {
    en: "“{field}” is below its minimum of {limit, number}.",
    es: "«{field}» no llega a su mínimo de {limit, number}.",
  },
  tooLarge: {
    en: "“{field}” is over its limit of {limit, number}.",
    es: "«{field}» supera su límite de {limit, number}.",
  },

  noSchedule: {
    en: "Give a schedule: in quotes after the command, with --file, or on standard input.",
    es: "Indica una planificación: entre comillas tras la orden, con --file o por la entrada estándar.",
  },
  twoSchedules: {
    en: "Give the schedule either after the command or with {option}, not both.",
    es: "Indica la planificación tras la orden o con {option}, pero no de las dos formas.",
  },
  badPair: {
    en: "{option} takes name=value, but got “{text}”.",
    es: "{option} espera nombre=valor, pero ha recibido «{text}».",
  },
  unreadableFile: {
    en: "Cannot read “{path}”: {reason, select, ENOENT {there is no such file} EISDIR {it is a folder} EACCES {permission is denied} other {the system reports {reason}}}.",
    es: "No se puede leer «{path}»: {reason, select, ENOENT {no existe ese archivo} EISDIR {es una carpeta} EACCES {no hay permiso} other {el sistema indica {reason}}}.",
  },
  notText: {
    en: "This is not a text file. Save it as plain text, or copy the schedule out of it.",
    es: "Esto no es un archivo de texto. Guárdalo como texto sin formato o copia de él la planificación.",
  },
  inputTooLarge: {
    en: "The input is larger than the limit of {limit, number} bytes.",
    es: "La entrada supera el límite de {limit, number} bytes.",
  },
} satisfies Messages;

export const say = sayFrom({ input });
export type MessageKey = Parameters<typeof say>[0];
