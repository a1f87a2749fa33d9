import type { Messages } from "../../language/locales.ts";

export const generateErrors = {
  kindNeeded: {
    en: "Name a kind of exercise with --kind. The kinds are: {known}.",
    es: "Indica un tipo de ejercicio con --kind. Los tipos son: {known}.",
  },
  unknownKind: {
    en: "There is no kind of exercise “{name}”. The kinds are: {known}.",
    es: "No existe el tipo de ejercicio «{name}». Los tipos son: {known}.",
  },
  misspeltKind: {
    en: "There is no kind of exercise “{name}”. Did you mean “{guess}”?",
    es: "No existe el tipo de ejercicio «{name}». ¿Querías decir «{guess}»?",
  },
  notForKind: {
    en: "“{name}” does not apply to {kind}, which takes {count, plural, =0 {no {flag}} other {{flag} for: {known}}}.",
    es: "«{name}» no se aplica a {kind}, que {count, plural, =0 {no admite {flag}} other {admite {flag} para: {known}}}.",
  },
} satisfies Messages;
