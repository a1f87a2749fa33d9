import type { Messages } from "../../locales.ts";

export const account = {
  signIn: { en: "Sign in", es: "Iniciar sesión" },
  signUp: { en: "Create an account", es: "Crear una cuenta" },
  createAccount: { en: "Create my account", es: "Crear mi cuenta" },
  newHere: { en: "New here?", es: "¿Es tu primera vez?" },
  haveAccount: { en: "Already have one?", es: "¿Ya tienes una?" },
  name: { en: "Full name", es: "Nombre completo" },
  email: { en: "Email", es: "Correo electrónico" },
  password: { en: "Password", es: "Contraseña" },
  passwordHelp: { en: "At least 8 characters.", es: "Al menos 8 caracteres." },
  newPassword: { en: "New password", es: "Contraseña nueva" },
  currentPassword: { en: "Current password", es: "Contraseña actual" },
  changePassword: { en: "Change password", es: "Cambiar la contraseña" },
  changePasswordHelp: {
    en: "This signs you out on every other device.",
    es: "Se cerrará tu sesión en los demás dispositivos.",
  },
  passwordChanged: { en: "Your password is changed.", es: "Tu contraseña se ha cambiado." },
  changeEmail: { en: "Change email", es: "Cambiar el correo" },
  changeEmailHelp: {
    en: "You will sign in with the new one. Your courses and your work stay as they are.",
    es: "Iniciarás sesión con el nuevo. Tus cursos y tu trabajo no cambian.",
  },
  askForEmail: {
    en: "You sign in through your university, so ask this site’s administrator to change your email.",
    es: "Inicias sesión a través de tu universidad, así que pide a la administración del sitio que cambie tu correo.",
  },
  yourPassword: { en: "Your password, to confirm", es: "Tu contraseña, para confirmar" },
  emailChanged: { en: "The email is changed.", es: "El correo se ha cambiado." },
  sameEmail: { en: "The account already has that email.", es: "La cuenta ya tiene ese correo." },
  emailInUse: { en: "Another account has that email.", es: "Otra cuenta tiene ese correo." },
  forgotten: { en: "Forgotten your password?", es: "¿Has olvidado tu contraseña?" },
  askAdministrator: {
    en: "This site sends no mail. Ask its administrator for a link to set a new password.",
    es: "Este sitio no envía correo. Pide a su administración un enlace para elegir otra contraseña.",
  },
  mailResetLink: { en: "Mail me a link", es: "Enviarme un enlace" },
  resetLinkMailed: {
    en: "If that address has an account with a password, a link is on its way. It works once, for a day.",
    es: "Si esa dirección tiene una cuenta con contraseña, recibirás un enlace. Sirve una sola vez, durante un día.",
  },
  resetTitle: { en: "Choose a new password", es: "Elige una contraseña nueva" },
  setupTitle: { en: "Set up Interleave", es: "Configura Interleave" },
  setupIntro: {
    en: "This account will be the administrator. It can create courses, and decides who else may.",
    es: "Esta cuenta será la de administración. Puede crear cursos y decide quién más puede hacerlo.",
  },
  setupDone: { en: "Create the administrator", es: "Crear la cuenta de administración" },
  setupSpent: {
    en: "This set-up link has been used or has expired. If there is no administrator yet, restart Interleave and it prints a new one.",
    es: "Este enlace de configuración ya se ha usado o ha caducado. Si aún no hay cuenta de administración, reinicia Interleave y mostrará otro.",
  },
  providerFailed: {
    en: "Signing in with {name} did not finish. Try again, and tell the administrator if it keeps happening.",
    es: "El inicio de sesión con {name} no se completó. Inténtalo de nuevo y, si se repite, avisa a la administración.",
  },
  onlyFromLms: {
    en: "Open Interleave from your course in the university’s learning platform.",
    es: "Abre Interleave desde tu curso en el campus virtual.",
  },
  signInByLink: {
    en: "This link signs you in once. Then connect your university sign-in, for next time.",
    es: "Este enlace inicia tu sesión una sola vez. Conecta después tu acceso de la universidad, para la próxima.",
  },
} satisfies Messages;

export const admin = {
  intro: {
    en: "Anyone can make an account and join a course by its code. You decide who may create courses.",
    es: "Cualquiera puede crear una cuenta y unirse a un curso con su código. Tú decides quién puede crear cursos.",
  },
  search: { en: "Name or email", es: "Nombre o correo" },
  shown: {
    en: "{total, plural, =0 {No account matches. Ask them to create one first.} one {One account} other {# accounts}}",
    es: "{total, plural, =0 {Ninguna cuenta coincide. Pídele que cree una primero.} one {Una cuenta} other {# cuentas}}",
  },
  "order-rights": { en: "Rights", es: "Permisos" },
  "order-name": { en: "Name", es: "Nombre" },
  "order-newest": { en: "Newest", es: "Más recientes" },
  "order-title": { en: "Title", es: "Título" },
  "order-students": { en: "Students", es: "Estudiantes" },
  administrator: { en: "Administrator", es: "Administración" },
  createsCourses: { en: "Creates courses", es: "Crea cursos" },
  allow: { en: "Let them create courses", es: "Permitir crear cursos" },
  forbid: { en: "Stop them creating courses", es: "No permitir crear cursos" },
  resetLink: { en: "Make a password link", es: "Crear enlace de contraseña" },
  resetLinkMade: {
    en: "Give them this link to set a new password. It works once, for a day.",
    es: "Dale este enlace para que elija otra contraseña. Sirve una sola vez, durante un día.",
  },
  changeEmailHelp: {
    en: "Their courses, work and connected sign-ins stay. Password links made so far stop working.",
    es: "Conserva sus cursos, su trabajo y sus accesos conectados. Los enlaces de contraseña creados hasta ahora dejan de servir.",
  },
  courses: { en: "Courses", es: "Cursos" },
  coursesIntro: {
    en: "You cannot open a course that you are not in. You can give it an instructor, yourself included.",
    es: "No puedes abrir un curso al que no perteneces, pero sí nombrarle docente, también a ti.",
  },
  searchCourses: { en: "Course title or instructor", es: "Título del curso o docente" },
  coursesShown: {
    en: "{total, plural, =0 {No course matches.} one {One course} other {# courses}}",
    es: "{total, plural, =0 {Ningún curso coincide.} one {Un curso} other {# cursos}}",
  },
  taughtBy: { en: "Taught by {names}", es: "Lo imparte: {names}" },
  appoint: { en: "Appoint an instructor", es: "Nombrar docente" },
  appointTo: { en: "Email of a new instructor for {title}", es: "Correo de quien impartirá {title}" },
  soleInstructor: { en: "Courses that only they teach", es: "Cursos que solo imparte esta persona" },
  soleInstructorHelp: {
    en: "Each needs another instructor before this person can be erased.",
    es: "Cada uno necesita otra persona docente antes de poder borrar a esta.",
  },
  signInLink: { en: "Make a sign-in link", es: "Crear enlace de acceso" },
  signInLinkMade: {
    en: "Give them this link to sign in. It works once, for a day.",
    es: "Dale este enlace para iniciar sesión. Sirve una vez, durante un día.",
  },
} satisfies Messages;
