import type { Messages } from "../../locales.ts";

export const lms = {
  tab: { en: "LMS", es: "Campus virtual" },
  ownWindow: {
    en: "Interleave opens in a window of its own, where your work is saved safely.",
    es: "Interleave se abre en su propia ventana, donde tu trabajo se guarda con seguridad.",
  },
  open: { en: "Open in a new window", es: "Abrir en una ventana nueva" },
  refused: { en: "Interleave could not be opened", es: "No se pudo abrir Interleave" },
  notSetUp: {
    en: "Your instructor has not connected this course to Interleave yet.",
    es: "Tu docente aún no ha conectado este curso con Interleave.",
  },
  notPublished: {
    en: "Your instructor has not published this assignment yet.",
    es: "Tu docente aún no ha publicado esta tarea.",
  },
  alreadyTied: {
    en: "This course of the LMS has just been connected. Reload the page.",
    es: "Este curso del campus virtual acaba de conectarse. Recarga la página.",
  },
  chooseCourse: { en: "Connect your course", es: "Conecta tu curso" },
  chooseCourseIntro: {
    en: "Which course here goes with “{title}” in {platform}? Its students and staff join when they open a link.",
    es: "¿Qué curso de aquí corresponde a «{title}» de {platform}? Sus estudiantes y docentes entran al abrir un enlace.",
  },
  choose: { en: "Choose", es: "Elegir" },
  chooseNamed: { en: "Choose {title}", es: "Elegir {title}" },
  chooseAssignment: { en: "Choose an assignment", es: "Elige una tarea" },
  chooseAssignmentIntro: {
    en: "{platform} adds a link to it in “{title}”, with a column for its grades.",
    es: "{platform} añade un enlace a ella en «{title}», con una columna para sus notas.",
  },
  pointLinkIntro: {
    en: "This link of “{title}” in {platform} leads to no assignment of this course yet. Until it does, it opens the course.",
    es: "Este enlace de «{title}» en {platform} aún no lleva a ninguna tarea de este curso. Mientras tanto, abre el curso.",
  },
  noAssignments: {
    en: "This course has no assignment yet. Open the course to make one, and then refresh this list.",
    es: "Este curso aún no tiene tareas. Abre el curso para crear una y actualiza después esta lista.",
  },
  draft: { en: "Draft", es: "Borrador" },
  points: {
    en: "{points, plural, one {# point} other {# points}}",
    es: "{points, plural, one {# punto} other {# puntos}}",
  },
  openCourse: { en: "Open the course in a new tab", es: "Abrir el curso en otra pestaña" },
  refresh: { en: "Refresh the list", es: "Actualizar la lista" },
  returning: { en: "Sending your choice to {platform}…", es: "Enviando tu elección a {platform}…" },
  return: { en: "Continue to {platform}", es: "Continuar a {platform}" },
  noPlatform: {
    en: "No LMS is registered here. Ask the administrator to register your Moodle or Canvas, and grades can go to it by themselves.",
    es: "No hay ningún campus virtual registrado. Pide a la administración que registre tu Moodle o Canvas, y las notas le llegarán solas.",
  },
  untied: {
    en: "To connect this course, add Interleave as an external tool in your course in the LMS, and select its content.",
    es: "Para conectar este curso, añade Interleave como herramienta externa en tu curso del campus virtual y selecciona su contenido.",
  },
  roster: { en: "Roster", es: "Lista de clase" },
  noRoster: {
    en: "The LMS does not share its roster with Interleave. Students join when they open a link.",
    es: "El campus virtual no comparte su lista con Interleave. Los estudiantes entran al abrir un enlace.",
  },
  neverSynced: {
    en: "Students join when they open a link. Sync to see who has not yet.",
    es: "Los estudiantes entran al abrir un enlace. Sincroniza para ver quién falta.",
  },
  syncedAt: { en: "Last synced:", es: "Última sincronización:" },
  sync: { en: "Sync the roster", es: "Sincronizar la lista" },
  synced: {
    en: "The LMS lists {students, plural, one {# student} other {# students}}. New on the roster: {added}.",
    es: "El campus virtual tiene {students, plural, one {# estudiante} other {# estudiantes}}. Altas en la lista: {added}.",
  },
  rosterFailed: {
    en: "The LMS did not give its roster ({problem}). Nothing was changed.",
    es: "El campus virtual no entregó su lista ({problem}). No se ha cambiado nada.",
  },
  rosterUnreadable: {
    en: "The LMS sent a roster, or a link to its next page, that cannot be used. Nothing was changed.",
    es: "El campus virtual envió una lista, o un enlace a su página siguiente, que no se puede usar. No se ha cambiado nada.",
  },
  departed: {
    en: "No longer students in the LMS: {names}.",
    es: "Ya no son estudiantes en el campus virtual: {names}.",
  },
  removeThem: {
    en: "A sync removes nobody; you can, under People.",
    es: "Sincronizar no da de baja a nadie; puedes hacerlo en Personas.",
  },
  grades: { en: "Grades", es: "Notas" },
  gradesNote: {
    en: "A grade is sent once its student may see it, and again whenever it changes. A link is listed here once anyone has opened it from the LMS.",
    es: "Cada nota se envía cuando su estudiante puede verla, y de nuevo cada vez que cambia. Un enlace aparece aquí cuando alguien lo ha abierto desde el campus virtual.",
  },
  student: { en: "Student", es: "Estudiante" },
  grade: { en: "Grade", es: "Nota" },
  state: { en: "State", es: "Estado" },
  "state-sent": { en: "Sent", es: "Enviada" },
  "state-waiting": { en: "Waiting", es: "En cola" },
  "state-refused": { en: "Refused", es: "Rechazada" },
  "state-marking": { en: "Awaiting marking", es: "Pendiente de corregir" },
  "state-held": { en: "Not released", es: "Sin publicar" },
  "state-unknown": { en: "Not connected", es: "Sin conectar" },
  "state-none": { en: "No grade", es: "Sin nota" },
  "state-excused": { en: "Excused", es: "Con exención" },
  unknownHelp: {
    en: "They must open a link from the LMS once, or take the roster seat that a sync made for them.",
    es: "Debe abrir una vez un enlace desde el campus virtual, u ocupar la plaza que le dio la sincronización.",
  },
  noAccount: { en: "No account here", es: "Sin cuenta aquí" },
  missing: { en: "Missing work", es: "No entregada" },
  hideStudents: { en: "Hide the students", es: "Ocultar a los estudiantes" },
  zeroesOff: { en: "Missing work is left blank.", es: "Lo no entregado queda sin nota." },
  zeroesOn: { en: "Missing work gets a zero.", es: "Lo no entregado recibe un cero." },
  sendZeroes: { en: "Send zeros", es: "Enviar ceros" },
  sendZeroesConfirm: {
    en: "A student who hands in nothing gets a zero in the LMS, once their own time is over and marks are released. That includes past assignments, and synced students who have never come here. An excused student gets none. Go on?",
    es: "Quien no entregue nada recibirá un cero en el campus virtual cuando acabe su plazo y se publiquen las notas. Incluye las tareas pasadas y a los estudiantes sincronizados que nunca han entrado aquí, pero no a quien tenga una exención. ¿Continuar?",
  },
  stopZeroes: { en: "Stop sending zeros", es: "Dejar de enviar ceros" },
  stopZeroesConfirm: {
    en: "The zeros already sent for missing work are taken back. Go on?",
    es: "Se retirarán los ceros ya enviados por tareas no entregadas. ¿Continuar?",
  },
  syncHourly: { en: "Sync every hour", es: "Sincronizar cada hora" },
  stopSyncing: { en: "Stop syncing every hour", es: "Dejar de sincronizar cada hora" },
  syncsHourly: { en: "It syncs by itself every hour.", es: "Se sincroniza sola cada hora." },
  syncFailing: {
    en: "The last automatic sync failed. Sync now to see why.",
    es: "La última sincronización automática falló. Sincroniza ahora para ver el motivo.",
  },
  moreConflicts: { en: "And {count} more like these.", es: "Casos parecidos: {count} más." },
  matches: {
    en: "{count, plural, one {One student joined} other {# students joined}} without the LMS, under an email that it lists. Their grades are not sent until they are connected.",
    es: "{count, plural, one {Un estudiante entró} other {# estudiantes entraron}} sin pasar por el campus virtual, con un correo que figura en su lista. Sus notas no se envían hasta que haya conexión.",
  },
  connectMatches: { en: "Connect by email", es: "Conectar por correo" },
  connectConfirm: {
    en: "Anyone can type an email when they register. Each account’s grades will go to the student who has its email in the LMS. Go on?",
    es: "Cualquiera puede escribir un correo al registrarse. Las notas de cada cuenta irán al estudiante que tiene ese correo en el campus virtual. ¿Continuar?",
  },
  "state-differs": { en: "Differs in the LMS", es: "Distinta en el campus" },
  shows: { en: "The LMS shows", es: "El campus virtual muestra" },
  showsNone: { en: "The LMS shows no grade.", es: "El campus virtual no muestra ninguna nota." },
  showsOne: { en: "The LMS still shows a grade.", es: "El campus virtual sigue mostrando una nota." },
  differsHelp: {
    en: "The LMS accepted some grades and shows others. Moodle ignores ours once a grade has been edited or imported there. To use ours, clear that grade’s “Overridden” box in Moodle’s gradebook, then send all again.",
    es: "El campus virtual aceptó algunas notas, pero muestra otras. Moodle ignora las de aquí cuando una nota se ha editado o importado allí. Para usar las de aquí, quita la marca de modificación manual de esa nota en el calificador de Moodle y reenvíalas todas.",
  },
  unreadable: {
    en: "The LMS did not let its column be read back, so “Sent” means only that it accepted the grade.",
    es: "El campus virtual no permitió leer su columna, así que «Enviada» solo significa que aceptó la nota.",
  },
  "refused-notEnrolled": {
    en: "The LMS takes no grade for them. Check that they are still a student of its course (HTTP {status}).",
    es: "El campus virtual no admite notas de esta persona. Comprueba que sigue matriculada en el curso (HTTP {status}).",
  },
  "refused-newer": {
    en: "The LMS has a more recent grade for them (HTTP {status}).",
    es: "El campus virtual tiene una nota más reciente de esta persona (HTTP {status}).",
  },
  "refused-locked": {
    en: "The LMS could not store it. Check whether the grade is locked there (HTTP {status}).",
    es: "El campus virtual no pudo guardarla. Comprueba si la nota está bloqueada allí (HTTP {status}).",
  },
  gone: {
    en: "The LMS no longer has this link’s column: its activity was probably deleted. Forget this link, or restore the activity and press “Send now”.",
    es: "El campus virtual ya no tiene la columna de este enlace: probablemente se borró su actividad. Olvida este enlace, o restaura la actividad y pulsa «Enviar ahora».",
  },
  linkNamed: { en: "In the LMS: “{title}”", es: "En el campus virtual: «{title}»" },
  twinLink: {
    en: "In the LMS: “{title}”, link {number} of that name (ID {id}). Rename it there and open it to tell them apart.",
    es: "En el campus virtual: «{title}», enlace {number} con ese nombre (ID {id}). Cámbiale allí el nombre y ábrelo para distinguirlos.",
  },
  addTicked: { en: "Add the ticked assignments", es: "Añadir las tareas marcadas" },
  onlyOne: {
    en: "The LMS takes one assignment at a time here. Go back and choose one.",
    es: "Aquí el campus virtual admite las tareas de una en una. Vuelve atrás y elige una.",
  },
  conflict: {
    en: "In the LMS, {name} has “{value}”, which the roster gives to {holder}.",
    es: "En el campus virtual, {name} tiene «{value}», que la lista asigna a {holder}.",
  },
  syncedApart: {
    en: "{synced} {conflicts} Each keeps a line of their own. If the two are one person, remove the older line from the roster and sync again.",
    es: "{synced} {conflicts} Cada cual conserva su propia línea. Si son la misma persona, quita de la lista la línea más antigua y vuelve a sincronizar.",
  },
  eachStudent: { en: "Each student", es: "Cada estudiante" },
  noColumn: {
    en: "The LMS gave this link no gradebook column, so no grades are sent. Let it accept grades there, and open it again.",
    es: "El campus virtual no dio a este enlace una columna de calificaciones, así que no se envían notas. Permite allí que las acepte y vuelve a abrirlo.",
  },
  failing: {
    en: "The LMS is not taking grades ({problem}). None is lost: sending is tried again by itself.",
    es: "El campus virtual no está aceptando notas ({problem}). No se pierde ninguna: el envío se reintenta solo.",
  },
  failingSince: { en: "Since", es: "Desde" },
  sendNow: { en: "Send now", es: "Enviar ahora" },
  sendAll: { en: "Send all again", es: "Reenviar todas" },
  sendAllConfirm: {
    en: "This sends every grade again. Canvas then replaces a grade that was edited there; Moodle keeps it until its “Overridden” box is cleared. Go on?",
    es: "Esto reenvía todas las notas. Canvas sustituye las que se hayan editado allí; Moodle las conserva hasta que se quite su marca de modificación manual. ¿Continuar?",
  },
  forget: { en: "Forget this link", es: "Olvidar este enlace" },
  forgetConfirm: {
    en: "No more grades go to this column, unless someone opens its link again. Go on?",
    es: "No se enviarán más notas a esta columna, salvo que alguien vuelva a abrir su enlace. ¿Continuar?",
  },
  untie: { en: "Disconnect from the LMS", es: "Desconectar del campus virtual" },
  untieConfirm: {
    en: "Its links stop working and no more grades are sent. People and their work stay. Go on?",
    es: "Sus enlaces dejarán de funcionar y no se enviarán más notas. Las personas y su trabajo se conservan. ¿Continuar?",
  },
} satisfies Messages;

/** Why a launch failed. A public page shows any of these, chosen by its address. */
export const lmsRefusal = {
  other: {
    en: "Something went wrong here. Wait a minute, go back to your course and open the link again.",
    es: "Algo ha fallado aquí. Espera un minuto, vuelve a tu curso y abre el enlace de nuevo.",
  },
  notALaunch: {
    en: "This is not an LTI 1.3 launch. Open the link from your course; if you did, the tool may be set up for an older version of LTI.",
    es: "Esto no es un inicio de LTI 1.3. Abre el enlace desde tu curso; si ya lo hiciste, puede que la herramienta esté configurada para una versión anterior de LTI.",
  },
  unregistered: {
    en: "This LMS is not registered here. The administrator should check its issuer and client ID.",
    es: "Este campus virtual no está registrado aquí. La administración debe revisar su emisor y su ID de cliente.",
  },
  declined: {
    en: "The LMS did not confirm who you are. Reload your course’s page and open the link again.",
    es: "El campus virtual no confirmó quién eres. Recarga la página de tu curso y abre el enlace de nuevo.",
  },
  state: {
    en: "This launch has expired or was not started here. Go back to your course and open the link again.",
    es: "Este acceso ha caducado o no se inició aquí. Vuelve a tu curso y abre el enlace de nuevo.",
  },
  nonce: {
    en: "This launch has already been used. Go back to your course and open the link again.",
    es: "Este acceso ya se ha usado. Vuelve a tu curso y abre el enlace de nuevo.",
  },
  spentButton: {
    en: "That button has been used. If Interleave is not open in another window, close this one, reload your course’s page and press the button again.",
    es: "Ese botón ya se ha usado. Si Interleave no está abierto en otra ventana, cierra esta, recarga la página de tu curso y pulsa el botón de nuevo.",
  },
  staleButton: {
    en: "Your course’s page has been open too long. Close this window, reload that page and press the button again.",
    es: "La página de tu curso lleva demasiado tiempo abierta. Cierra esta ventana, recarga esa página y pulsa el botón de nuevo.",
  },
  cookie: {
    en: "This browser did not start this launch, or keeps no cookies. Allow this site’s cookies, and open the link from your course again.",
    es: "Este navegador no inició este acceso o no guarda cookies. Permite las cookies de este sitio y abre de nuevo el enlace desde tu curso.",
  },
  keys: {
    en: "The LMS’s public keys could not be read. Try again; if it goes on, the administrator should check the keyset URL.",
    es: "No se pudieron leer las claves públicas del campus virtual. Inténtalo de nuevo; si persiste, la administración debe revisar la URL de las claves.",
  },
  signature: {
    en: "The launch is not signed by the LMS. The administrator should check the keyset URL.",
    es: "El acceso no lleva la firma del campus virtual. La administración debe revisar la URL de las claves.",
  },
  issuer: {
    en: "The launch names another issuer than the registered one. Tell the administrator.",
    es: "El acceso indica un emisor distinto del registrado. Avisa a la administración.",
  },
  audience: {
    en: "The launch is meant for another tool. The administrator should check the client ID.",
    es: "El acceso va dirigido a otra herramienta. La administración debe revisar el ID de cliente.",
  },
  deployment: {
    en: "This deployment of the tool is not registered here. The administrator should add its deployment ID.",
    es: "Este despliegue de la herramienta no está registrado aquí. La administración debe añadir su ID de despliegue.",
  },
  expiry: {
    en: "The launch is out of date. Open the link again; if it goes on, the administrator should check both servers’ clocks.",
    es: "El acceso está fuera de plazo. Abre el enlace de nuevo; si persiste, la administración debe revisar los relojes de ambos servidores.",
  },
  claim: {
    en: "The launch’s “{claim}” claim is missing or cannot be used. Open the link from inside a course; if you did, tell the administrator.",
    es: "El dato «{claim}» del acceso falta o no se puede usar. Abre el enlace desde dentro de un curso; si ya lo hiciste, avisa a la administración.",
  },
  role: {
    en: "Only the students, assistants and instructors of a course can open it.",
    es: "Solo pueden abrir un curso sus estudiantes, ayudantes y docentes.",
  },
} satisfies Messages;
