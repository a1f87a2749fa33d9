import type { Messages } from "../../locales.ts";

export const people = {
  everyone: { en: "Everyone", es: "Todos" },
  joined: { en: "Joined", es: "En el curso" },
  notJoined: { en: "Not joined", es: "Sin unirse" },
  invited: { en: "Invited", es: "Con invitación" },
  bounced: { en: "Mail refused", es: "Correo rechazado" },
  unseated: { en: "No roster seat", es: "Sin plaza en la lista" },
  removed: { en: "Removed", es: "De baja" },
  counted: { en: "{label} ({count, number})", es: "{label} ({count, number})" },
  search: { en: "Name, email or ID", es: "Nombre, correo o ID" },
  name: { en: "Name", es: "Nombre" },
  role: { en: "Role", es: "Rol" },
  section: { en: "Section", es: "Grupo" },
  status: { en: "Status", es: "Estado" },
  anyRole: { en: "All roles", es: "Todos los roles" },
  inSection: { en: "Section {section}", es: "Grupo {section}" },
  listedAs: { en: "On the roster: {person}", es: "En la lista: {person}" },
  count: {
    en: "{count, plural, one {One person} other {# people}}",
    es: "{count, plural, one {Una persona} other {# personas}}",
  },
  staff: {
    en: "{count, plural, one {and one member of staff} other {and # staff}}",
    es: "{count, plural, one {y una persona} other {y # personas}} del equipo docente",
  },
  noMatch: { en: "Nobody matches.", es: "No hay nadie que coincida." },
  showAll: { en: "Show everyone", es: "Ver a todos" },
  manage: { en: "Manage", es: "Gestionar" },
  invite: { en: "Invite people", es: "Invitar" },
} satisfies Messages;
