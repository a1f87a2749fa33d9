import type { Messages } from "../../locales.ts";

export const adminCommand = {
  description: {
    en: "recover a site’s administrator, and export or erase a person’s data",
    es: "recupera la administración de un sitio y exporta o borra los datos de una persona",
  },
  listDescription: {
    en: "print the administrators’ emails",
    es: "muestra los correos de las cuentas de administración",
  },
  recoverDescription: {
    en: "make an account an administrator, cancel its password and print a link that sets a new one",
    es: "da a una cuenta permisos de administración, anula su contraseña y muestra un enlace para elegir otra",
  },
  none: {
    en: "There is no administrator yet: “interleave serve” prints a link that creates one.",
    es: "Aún no hay cuenta de administración: «interleave serve» muestra un enlace para crearla.",
  },
  noAccount: {
    en: "No account has the email {email}: see “interleave admin list”, or create the account on the site first.",
    es: "Ninguna cuenta tiene el correo {email}: consulta «interleave admin list» o crea antes la cuenta en el sitio.",
  },
  recovered: {
    en: "{email} is an administrator, and its old password and sessions no longer work. Set a new password with this link, which works once within a day: {url}",
    es: "{email} tiene permisos de administración, y su contraseña y sus sesiones anteriores ya no valen. Elige otra contraseña con este enlace de un solo uso, que caduca en un día: {url}",
  },
  exportDescription: {
    en: "print everything that the site holds about a person, as JSON",
    es: "muestra en JSON todo lo que el sitio guarda sobre una persona",
  },
  eraseDescription: {
    en: "delete a person’s account, work and grades for good",
    es: "elimina para siempre la cuenta, el trabajo y las notas de una persona",
  },
  yesOption: { en: "confirm the erasure", es: "confirma el borrado" },
  needsYes: {
    en: "This would delete the account, work and grades of {name} ({email}) for good: add --yes to go ahead.",
    es: "Esto eliminaría para siempre la cuenta, el trabajo y las notas de {name} ({email}): añade --yes para continuar.",
  },
  noPerson: { en: "No account has the email {email}.", es: "Ninguna cuenta tiene el correo {email}." },
} satisfies Messages;
