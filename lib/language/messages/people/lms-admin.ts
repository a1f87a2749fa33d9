import type { Messages } from "../../locales.ts";

export const lmsAdmin = {
  accounts: { en: "Accounts", es: "Cuentas" },
  first: {
    en: "Or by hand: 1. Add Interleave to the LMS",
    es: "O a mano: 1. Añade Interleave al campus virtual",
  },
  firstHelp: {
    en: "Add it as an LTI 1.3 tool with these addresses. Turn on deep linking, the grade service and the roster service, and share names and emails. In Moodle, set “Tool configuration usage” to show it in the activity chooser, or teachers will not see it.",
    es: "Añádelo como herramienta LTI 1.3 con estas direcciones. Activa los enlaces profundos, el servicio de calificaciones y el de listas, y comparte nombres y correos. En Moodle, haz que se muestre en el selector de actividades, o los docentes no la verán.",
  },
  launch: {
    en: "Tool, redirection and deep linking URL",
    es: "URL de la herramienta, de redirección y de enlaces profundos",
  },
  login: { en: "Login initiation URL", es: "URL de inicio de sesión" },
  keys: { en: "Public keyset URL", es: "URL de las claves públicas" },
  second: { en: "2. Register the LMS here", es: "2. Registra aquí el campus virtual" },
  secondHelp: {
    en: "Its instructors can then make a course here for each one that they teach there.",
    es: "Sus docentes podrán crear aquí un curso por cada uno que impartan allí.",
  },
  name: { en: "Name", es: "Nombre" },
  nameHelp: { en: "What people at your university call it.", es: "Como se le llama en tu universidad." },
  issuer: { en: "Issuer", es: "Emisor" },
  issuerHelp: { en: "Moodle calls it the platform ID.", es: "Moodle lo llama ID de la plataforma." },
  clientId: { en: "Client ID", es: "ID de cliente" },
  clientIdHelp: {
    en: "In Canvas, the number of the developer key.",
    es: "En Canvas, el número de la clave de desarrollador.",
  },
  deploymentIds: { en: "Deployment IDs", es: "ID de despliegue" },
  deploymentIdsHelp: {
    en: "Separated by spaces. You can add them later.",
    es: "Separados por espacios. Puedes añadirlos más tarde.",
  },
  authorizationUrl: { en: "Authentication request URL", es: "URL de solicitud de autenticación" },
  authorizationUrlHelp: {
    en: "In Moodle it ends in /mod/lti/auth.php.",
    es: "En Moodle termina en /mod/lti/auth.php.",
  },
  tokenUrl: { en: "Access token URL", es: "URL del token de acceso" },
  tokenUrlHelp: {
    en: "In Moodle it ends in /mod/lti/token.php.",
    es: "En Moodle termina en /mod/lti/token.php.",
  },
  keysUrl: { en: "The LMS’s keyset URL", es: "URL de las claves del campus virtual" },
  keysUrlHelp: {
    en: "In Moodle it ends in /mod/lti/certs.php.",
    es: "En Moodle termina en /mod/lti/certs.php.",
  },
  tokenAudience: { en: "Token audience", es: "Audiencia del token" },
  tokenAudienceHelp: {
    en: "Usually empty. Brightspace gives one, as “OAuth2 Audience”.",
    es: "Suele quedar vacía. Brightspace da una, como «OAuth2 Audience».",
  },
  badAudience: {
    en: "The token audience must be plain text of up to 2,000 characters.",
    es: "La audiencia del token debe ser texto de hasta 2000 caracteres.",
  },
  canvas: {
    en: "For a Canvas developer key, this JSON URL sets them all",
    es: "Para una clave de desarrollador de Canvas, esta URL de JSON lo configura todo",
  },
  automatic: { en: "Register with one address", es: "Registrar con una sola dirección" },
  automaticHelp: {
    en: "Paste it into the LMS, and the two set each other up. In Moodle: Site administration → Plugins → Manage tools → Tool URL → Add LTI Advantage. In Canvas: Developer Keys → LTI Registration.",
    es: "Pégala en el campus virtual y ambos se configuran solos. En Moodle: Administración del sitio → Extensiones → Gestionar herramientas → URL de la herramienta → Añadir LTI Advantage. En Canvas: Claves de desarrollador → Registro de LTI.",
  },
  makeAddress: { en: "Make a registration address", es: "Crear una dirección de registro" },
  addressMade: {
    en: "It works once, within 7 days. Whoever has it can register an LMS here, so give it only to the LMS’s administrator.",
    es: "Sirve una sola vez, durante 7 días. Quien la tenga puede registrar aquí un campus virtual, así que dásela solo a quien lo administre.",
  },
  toolRegistered: { en: "Interleave is registered", es: "Interleave está registrado" },
  toolNotRegistered: { en: "Interleave was not registered", es: "Interleave no se ha registrado" },
  backToLms: { en: "Back to the LMS", es: "Volver al campus virtual" },
  register: { en: "Register", es: "Registrar" },
  added: { en: "{name} is registered.", es: "Se ha registrado {name}." },
  registered: {
    en: "An LMS with this issuer and client ID is already registered.",
    es: "Ya hay un campus virtual registrado con ese emisor y ese ID de cliente.",
  },
  badAddress: {
    en: "The issuer and the three URLs must each be a whole address that starts with https://.",
    es: "El emisor y las tres URL deben ser direcciones completas que empiecen por https://.",
  },
  badName: {
    en: "Give the LMS a name of up to 100 characters.",
    es: "Da al campus virtual un nombre de hasta 100 caracteres.",
  },
  badClientId: {
    en: "The client ID must have 1 to 255 characters.",
    es: "El ID de cliente debe tener entre 1 y 255 caracteres.",
  },
  badDeployments: {
    en: "The deployment IDs must be plain text of up to 10,000 characters.",
    es: "Los ID de despliegue deben ser texto de hasta 10 000 caracteres.",
  },
  courses: {
    en: "{count, plural, =0 {No course is connected yet} one {One course is connected} other {# courses are connected}}",
    es: "{count, plural, =0 {Aún no hay cursos conectados} one {Hay un curso conectado} other {Hay # cursos conectados}}",
  },
  noDeployment: {
    en: "Launches are refused until you add a deployment ID.",
    es: "Los accesos se rechazan hasta que añadas un ID de despliegue.",
  },
  edit: { en: "Change or remove", es: "Cambiar o quitar" },
  remove: { en: "Remove this LMS", es: "Quitar este campus virtual" },
  removeConfirm: {
    en: "Its links stop working and no more grades are sent. Accounts, courses and work stay. Go on?",
    es: "Sus enlaces dejarán de funcionar y no se enviarán más notas. Las cuentas, los cursos y el trabajo se conservan. ¿Continuar?",
  },
} satisfies Messages;

/** How a dynamic registration went. A public page shows any of these, chosen by its address. */
export const lmsRegistration = {
  done: {
    en: "Turn it on in the LMS, and make it available to your courses.",
    es: "Actívalo en el campus virtual y ponlo a disposición de tus cursos.",
  },
  doneInMoodle: {
    en: "Teachers see it after two more steps in Moodle. Press “Activate” on its card. Then edit it, and set “Tool configuration usage” to “Show in activity chooser and as a preconfigured tool”. Setting “Default launch container” to “New window” saves students a click.",
    es: "Los docentes lo verán tras dos pasos más en Moodle. Pulsa «Activar» en su tarjeta. Después edítalo y, en el uso de la configuración de la herramienta, elige mostrarlo en el selector de actividades. Si eliges «Nueva ventana» como contenedor de inicio, los estudiantes se ahorran un clic.",
  },
  doneButDeployment: {
    en: "Turn it on and install it in the LMS, which then shows a deployment ID. Add that ID in Interleave, under Administration → LMS.",
    es: "Actívalo e instálalo en el campus virtual, que mostrará entonces un ID de despliegue. Añade ese ID en Interleave, en Administración → Campus virtual.",
  },
  spent: {
    en: "This address has been used or has expired. Make a new one in Interleave, under Administration → LMS.",
    es: "Esta dirección ya se ha usado o ha caducado. Crea otra en Interleave, en Administración → Campus virtual.",
  },
  notFromLms: {
    en: "Paste this address into the LMS’s form for registering a tool, and not into a browser. The LMS must be served over HTTPS.",
    es: "Pega esta dirección en el formulario del campus virtual para registrar herramientas, no en el navegador. El campus virtual debe servirse por HTTPS.",
  },
  failed: {
    en: "The LMS could not be reached from Interleave’s server, or refused the registration. Interleave’s log says which. The address still works.",
    es: "El servidor de Interleave no pudo conectar con el campus virtual, o este rechazó el registro. El log de Interleave indica la causa. La dirección sigue siendo válida.",
  },
  unusable: {
    en: "The LMS’s answer lacks something, or has an address without HTTPS. Register it by hand instead.",
    es: "A la respuesta del campus virtual le falta algo, o incluye una dirección sin HTTPS. Regístralo a mano.",
  },
  issuer: {
    en: "The LMS names an issuer on another host than its own. If that is right, register it by hand.",
    es: "El campus virtual indica un emisor en un servidor distinto del suyo. Si es correcto, regístralo a mano.",
  },
} satisfies Messages;
