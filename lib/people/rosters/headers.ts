import type { ColumnRole } from "../../browser/roster-columns.ts";

/** Without case, accents, punctuation or a plural's "(s)". */
export const plainWords = (text: string) =>
  text
    .normalize("NFKD")
    .replace(/\p{M}|\(s\)|\/a\b/giu, "")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();

const OF_STUDENT = "(?: (?:del? )?(?:alumno|estudiante))?";
const NUMBER_OF = "(?:(?:numero|num|nro|no|n) (?:de )?)";

/** Tried in order. Where two columns want one role, the one that matches earlier gets it. */
const HEADERS: readonly (readonly [ColumnRole, string])[] = [
  [
    "externalId",
    "sis user id|sis id|id (?:de usuario )?(?:del? )?sis|identificacion de usuario (?:del? )?sis",
  ],
  ["login", "sis login id|(?:id|identificacion) de (?:inicio de sesion|acceso) (?:del? )?sis"],
  [
    "email",
    "(?:student |institutional |university )?e ?mail(?: address)?|(?:direccion (?:de )?)?(?:correo(?: electronico| e)?|e ?mail)(?: institucional| universitario)?|mail",
  ],
  ["email", "(?!.*\\b(?:display|verified|confirmed|mostrar)\\b).*\\b(?:e ?mail|correo)\\b.*"],
  [
    "name",
    `full ?name|display name|student name|nombre completo${OF_STUDENT}|nombres? (?:y )?apellidos?|apellidos? (?:y )?nombres?|(?:last name|surname) (?:first )?name|nombre (?:del? )?(?:alumno|estudiante)`,
  ],
  [
    "firstName",
    "(?:student )?(?:(?:first|given|middle) ?names?|forenames?)|first|(?:primer|segundo) nombre|nombre de pila",
  ],
  [
    "lastName",
    `(?:student )?(?:(?:last|family) ?names?|surnames?)|last|(?:primer |segundo |1er |2o )?apellidos?(?: ?[12]| paterno| materno)?${OF_STUDENT}`,
  ],
  ["firstName", "names?|nombres?"],
  ["name", "students?|participants?|alumn[oa]s?|estudiantes?|participantes?"],
  [
    "externalId",
    `id ?number|(?:student|external|university|org ?defined) ?(?:id|number|no)|${NUMBER_OF}(?:id|identificacion|estudiante|alumno|cuenta|control)|${NUMBER_OF}?(?:matricula|expediente|carnet?|legajo|nia|niu|niub|padron)|(?:id|codigo) (?:del? )?(?:alumno|estudiante)`,
  ],
  [
    "externalId",
    `id|user id|identifier|identificador|identificacion|codigo|${NUMBER_OF}?(?:dni|nif|nie|rut|cedula|documento)|dni (?:nie|pasaporte)`,
  ],
  ["login", "login(?: id)?|user ?name|netid|(?:nombre de )?usuario"],
  ["section", "sections?|seccion(?:es)?|groups?|grupos?|(?:section|group) ?(?:name|1)"],
  ["section", "class|clase|comision|paralelo|turno|cohort|subgrupo|grupo de \\p{L}+"],
];
const PATTERNS = HEADERS.map(([role, pattern]) => ({ role, pattern: new RegExp(`^(?:${pattern})$`, "u") }));
const LONGEST_HEADER = 80;

/** A name may be spread over several columns. Every other role has one. */
export const isRepeatable = (role: ColumnRole) =>
  role === "ignored" || role === "firstName" || role === "lastName";

export function rolesOfHeader(cells: readonly string[]): ColumnRole[] {
  const words = cells.map((cell) => (cell.length > LONGEST_HEADER ? "" : plainWords(cell)));
  const ranks = words.map((text) => PATTERNS.findIndex(({ pattern }) => pattern.test(text)));
  const wanted = ranks.map((rank) => PATTERNS[rank]?.role ?? "ignored");
  // Beside Canvas's SIS columns, "ID" is Canvas's own number.
  const isCanvas = ranks.some((rank) => rank === 0 || rank === 1);
  const outranked = (role: ColumnRole, column: number) =>
    wanted.some(
      (other, index) => other === role && ((ranks[index] ?? 0) - (ranks[column] ?? 0) || index - column) < 0,
    );

  return wanted.map((role, column) => {
    if (isCanvas && (words[column] === "id" || words[column] === "identificacion")) return "lmsId";
    const isPlainName = role === "firstName" && /^(name|nombre)s?$/.test(words[column] ?? "");
    if (isPlainName && outranked(role, column)) return "ignored";
    if (isPlainName && !wanted.includes("lastName") && !wanted.includes("name")) return "name";
    return isRepeatable(role) || !outranked(role, column) ? role : "ignored";
  });
}

export const recognisedIn = (cells: readonly string[]) =>
  cells.some((cell) => cell.includes("@"))
    ? 0
    : rolesOfHeader(cells).filter((role) => role !== "ignored").length;
