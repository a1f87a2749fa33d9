import type { Messages } from "../../../../language/locales.ts";
import { sayFrom } from "../../../../language/message.ts";
import { isolationFeatures } from "../shared/messages/features.ts";
import { isolationScripts } from "../shared/messages/scripts.ts";

export const input = {
  noInvariant: {
    en: "End the programs with one invariant, on a line of its own, such as “INVARIANT (SELECT SUM(balance) FROM accounts) = 300;”.",
    es: "Termina los programas con un invariante, en una línea aparte, como «INVARIANTE (SELECT SUM(saldo) FROM cuentas) = 300;».",
  },
} satisfies Messages;

export const fixTheRace = {
  title: { en: "Fix the race", es: "Corrige la condición de carrera" },
  summary: {
    en: "Order the statements of SQL programs so that an invariant fails, then mend them as cheaply as you can.",
    es: "Ordena las sentencias de unos programas SQL para que falle un invariante, y arréglalos con el menor coste posible.",
  },
  lessonIdea: {
    en: "A program reads, decides and writes. Run alone, it keeps the rules of the business. But between its read and its write another can change what it read, and the decision then rests on something that is no longer true.",
    es: "Un programa lee, decide y escribe. Si se ejecuta solo, respeta las reglas del negocio. Pero entre su lectura y su escritura otro puede cambiar lo leído, y la decisión se apoya entonces en algo que ya no es cierto.",
  },
  lessonMends: {
    en: "There are three cures. An atomic update reads and writes its row in one statement. A locking read keeps others from changing what was read, though it can lock only rows that exist, unless the database locks gaps too. A stronger level covers the whole transaction, at the price of more waits and failures.",
    es: "Hay tres remedios. Una actualización atómica lee y escribe su fila en una sola sentencia. Una lectura con bloqueo impide que otros cambien lo leído, aunque solo puede bloquear filas que existen, salvo que la base de datos bloquee también los huecos. Un nivel más fuerte cubre toda la transacción, a costa de más esperas y fallos.",
  },
  lessonMethod: {
    en: "To break programs, let each read before the other commits. To mend them, ask what each decision rests on and who else writes it, and protect just that, with the cheapest cure that reaches it.",
    es: "Para romper unos programas, deja que cada uno lea antes de que el otro confirme. Para arreglarlos, pregúntate en qué se apoya cada decisión y quién más lo escribe, y protege solo eso, con el remedio más barato que lo cubra.",
  },
  subject: { en: "Your own programs", es: "Tus propios programas" },
  subjectHelp: {
    en: "CREATE TABLE and INSERT; two or three programs, with “T1:” before their statements; and a last line such as INVARIANT (SELECT SUM(balance) FROM accounts) = 300;",
    es: "CREATE TABLE e INSERT; dos o tres programas, con «T1:» delante de sus sentencias; y una última línea como INVARIANTE (SELECT SUM(saldo) FROM cuentas) = 300;",
  },
  storyOption: { en: "Story", es: "Historia" },
  "option-stock": { en: "Orders from stock", es: "Pedidos de existencias" },
  "option-transfer": { en: "Transfers", es: "Transferencias" },
  "option-doctors": { en: "Doctors on call", es: "Médicos de guardia" },
  "option-overdraft": { en: "A joint overdraft", es: "Un descubierto conjunto" },
  "option-seats": { en: "The last seat", es: "La última plaza" },
  "option-rooms": { en: "A meeting room", es: "Una sala de reuniones" },
  "option-audit": { en: "An audit", es: "Una auditoría" },
  "feature-cost": { en: "Cost of the cheapest mend", es: "Coste del arreglo más barato" },

  "story-stock": {
    en: "Two customers order the same product. Every unit must be either in stock or sold, and the stock may not go below zero.",
    es: "Dos clientes piden el mismo producto. Cada unidad debe estar en existencias o vendida, y las existencias no pueden bajar de cero.",
  },
  "story-transfer": {
    en: "Two transfers run at the same time. The total must be unchanged, and no balance may go below zero.",
    es: "Dos transferencias se ejecutan a la vez. El total no debe cambiar, y ningún saldo puede bajar de cero.",
  },
  "story-doctors": {
    en: "Two doctors each ask to go off call{count, plural, =3 {, while a clerk corrects a name} other {}}. At least one doctor must stay on call.",
    es: "Dos médicos piden dejar la guardia{count, plural, =3 {, mientras un administrativo corrige un nombre} other {}}. Al menos un médico debe seguir de guardia.",
  },
  "story-overdraft": {
    en: "A couple each withdraw from their own account{count, plural, =3 {, while a deposit comes in} other {}}. One account may be overdrawn, but the two together may not.",
    es: "Los dos miembros de una pareja retiran dinero, cada uno de su cuenta{count, plural, =3 {, mientras llega un ingreso} other {}}. Una cuenta puede quedar en descubierto, pero las dos juntas no.",
  },
  "story-seats": {
    en: "Two passengers try to book the last seat on a flight. There may not be more bookings than seats.",
    es: "Dos pasajeros intentan reservar la última plaza de un vuelo. No puede haber más reservas que plazas.",
  },
  "story-rooms": {
    en: "Two people try to book the meeting room for the same hour. It may be booked only once.",
    es: "Dos personas intentan reservar la sala de reuniones para la misma hora. Solo puede reservarse una vez.",
  },
  "story-audit": {
    en: "An audit adds up two accounts while money moves between them. Its report must show the true total.",
    es: "Una auditoría suma dos cuentas mientras se mueve dinero entre ellas. Su informe debe dar el total verdadero.",
  },
  "story-own": {
    en: "These {count} programs run at the same time.",
    es: "Estos {count} programas se ejecutan a la vez.",
  },
  setting: {
    en: "The programs run under {setting}, and their statements may arrive in any order. Once all have ended, this invariant must be true: {invariant}",
    es: "Los programas se ejecutan con {setting}, y sus sentencias pueden llegar en cualquier orden. Cuando todos han terminado, debe cumplirse este invariante: {invariant}",
  },
  programs: { en: "The programs", es: "Los programas" },
  markingRule: {
    en: "A mend must keep the invariant in every order, and the programs must still do their work. Transactions may fail. Working earns {share, number, percent}, and cheapness the rest.",
    es: "Un arreglo debe mantener el invariante en cualquier orden, y los programas deben seguir haciendo su trabajo. Las transacciones pueden fallar. Que funcione vale el {share, number, percent}; el resto depende del coste.",
  },
  step: { en: "{tx}, step {step}", es: "{tx}, paso {step}" },
  stepOf: { en: "{step} ({verb})", es: "{step} ({verb})" },
  break: {
    en: "Break it: order the statements so that the invariant fails.",
    es: "Rómpelo: ordena las sentencias para que falle el invariante.",
  },
  breakHelp: {
    en: "Keep each program’s own order. Its BEGIN goes with its first statement.",
    es: "Respeta el orden de cada programa. Su BEGIN va con su primera sentencia.",
  },
  mend: {
    en: "Mend it: change the programs so that no order breaks the invariant.",
    es: "Arréglalo: cambia los programas para que ningún orden rompa el invariante.",
  },
  mendHelp: {
    en: "Cheaper mends earn more. Rewriting an UPDATE costs {atomic} and a locking read {lock}. Changing a program’s level costs {committed} for READ COMMITTED, {repeatable} for REPEATABLE READ and {serializable} for SERIALIZABLE. A step left blank stays as it is.",
    es: "Los arreglos más baratos puntúan más. Reescribir un UPDATE cuesta {atomic}, y una lectura con bloqueo, {lock}. Cambiar el nivel de un programa cuesta {committed} a READ COMMITTED, {repeatable} a REPEATABLE READ y {serializable} a SERIALIZABLE. Un paso en blanco se queda como está.",
  },
  way: { en: "With", es: "Con" },
  asItIs: { en: "No change", es: "Sin cambios" },

  misordered: {
    en: "A program sends its statements in its own order, and this answer changes that order.",
    es: "Un programa envía sus sentencias en su propio orden, y esta respuesta lo altera.",
  },
  survives: { en: "In this order the invariant holds.", es: "En este orden el invariante se cumple." },
  "mend-breaks": {
    en: "With this mend, some order still breaks the invariant.",
    es: "Con este arreglo, algún orden sigue rompiendo el invariante.",
  },
  "mend-idle": {
    en: "With this mend the programs no longer do their work: even one at a time, they leave other values than before.",
    es: "Con este arreglo los programas ya no hacen su trabajo: incluso de uno en uno, dejan valores distintos de los de antes.",
  },
  dear: {
    en: "This mend keeps the invariant in every order. It costs {cost}, and the cheapest costs {least}.",
    es: "Este arreglo mantiene el invariante en cualquier orden. Cuesta {cost}, y el más barato cuesta {least}.",
  },
  nearOrder: {
    en: "Swapping two neighbouring statements would make it right, so it earns part of the marks.",
    es: "Bastaría con intercambiar dos sentencias contiguas, así que puntúa en parte.",
  },
  nearMend: {
    en: "Another choice at one step would make it a cheapest mend, so it earns part of the marks.",
    es: "Con otra opción en un solo paso sería un arreglo de coste mínimo, así que puntúa en parte.",
  },
  yourMend: { en: "your mend", es: "tu arreglo" },
  yourOrder: { en: "What happens in your order", es: "Qué pasa en tu orden" },
  counterexample: { en: "An order that defeats your mend", es: "Un orden en el que falla tu arreglo" },
  breaking: { en: "An order that breaks it", es: "Un orden que lo rompe" },
  mending: { en: "A cheapest mend", es: "Un arreglo de coste mínimo" },
  sameOrder: { en: "The same order, mended", es: "El mismo orden, ya arreglado" },
  atEnd: {
    en: "At the end, {invariant} is {holds, select, true {true} other {not true}}.",
    es: "Al final, {invariant} {holds, select, true {se cumple} other {no se cumple}}.",
  },
  becomes: {
    en: "{step} becomes {sql}, which costs {cost}.",
    es: "{step} pasa a ser {sql}, lo que cuesta {cost}.",
  },
  everyOrder: {
    en: "The invariant then holds in all {count, number} orders, for a cost of {cost}. No cheaper mend keeps it.",
    es: "El invariante se cumple entonces en los {count, number} órdenes, con un coste de {cost}. Ningún arreglo más barato lo mantiene.",
  },
  hintBreak: {
    en: "Find what each program reads before it writes. What if the other changes that in between?",
    es: "Busca qué lee cada programa antes de escribir. ¿Y si el otro lo cambia entre medias?",
  },
  hintMend: { en: "The cheapest mend costs {cost}.", es: "El arreglo más barato cuesta {cost}." },
  hintOpening: {
    en: "One order that breaks the invariant begins with steps {steps}.",
    es: "Un orden que rompe el invariante empieza por los pasos {steps}.",
  },

  "repeatable-read-stops-races": {
    en: "Repeatable read is taken to stop every race",
    es: "Se cree que repeatable read evita cualquier carrera",
  },
  "repeatable-read-stops-races-correction": {
    en: "Repeatable read keeps what a transaction reads from changing before its eyes. It need not keep others from changing it, or from adding rows, so a decision can still rest on stale data.",
    es: "Repeatable read evita que lo que lee una transacción cambie mientras se ejecuta. No tiene por qué impedir que otras lo cambien ni que añadan filas, así que una decisión aún puede apoyarse en datos obsoletos.",
  },
  "one-serializable-is-enough": {
    en: "One transaction’s stronger level is taken to protect the others",
    es: "Se cree que subir el nivel de una transacción protege a las demás",
  },
  "one-serializable-is-enough-correction": {
    en: "A level says how its own transaction reads. One that stays at a weaker level can still act on a stale read, so every program that takes part in the race needs protecting.",
    es: "Un nivel dice cómo lee su propia transacción. La que sigue en un nivel más débil aún puede actuar según una lectura obsoleta, así que hay que proteger cada programa que participa en la carrera.",
  },
  "one-side-locks-is-enough": {
    en: "A locking read is taken to hold up plain reads",
    es: "Se cree que una lectura con bloqueo detiene a las lecturas simples",
  },
  "one-side-locks-is-enough-correction": {
    en: "A lock protects the decision of the program that takes it. The other’s plain read can come first, or go to a snapshot, and its decision is as stale as before.",
    es: "Un bloqueo protege la decisión del programa que lo toma. La lectura simple del otro puede llegar antes, o ir a una instantánea, y su decisión sigue tan obsoleta como antes.",
  },
  "relative-update-is-enough": {
    en: "Updating the column itself is taken to stop every race",
    es: "Se cree que actualizar sobre la propia columna evita cualquier carrera",
  },
  "relative-update-is-enough-correction": {
    en: "An UPDATE that works on the column loses no other update. Whatever was decided from the earlier read, such as whether to update at all, is as stale as before.",
    es: "Un UPDATE que opera sobre la columna no pierde ninguna otra actualización. Lo que se decidió con la lectura anterior, como si actualizar o no, sigue tan obsoleto como antes.",
  },

  unfitSize: {
    en: "The question takes two or three programs whose statements, with a COMMIT each, have at most {limit, number} orders: two programs of five statements, say, or three of two.",
    es: "La pregunta admite dos o tres programas cuyas sentencias, con un COMMIT cada uno, tengan como máximo {limit, number} órdenes: por ejemplo, dos programas de cinco sentencias o tres de dos.",
  },
  unfitProgram: {
    en: "Each program must be one transaction that ends in COMMIT. It may roll back under an IF.",
    es: "Cada programa debe ser una sola transacción que termine en COMMIT. Puede retroceder dentro de un IF.",
  },
  unfitInvariant: {
    en: "The invariant is not true even when the programs run one after another.",
    es: "El invariante no se cumple ni siquiera cuando los programas se ejecutan uno tras otro.",
  },
  unfitSafe: {
    en: "No order breaks the invariant in this database, so there is nothing to fix.",
    es: "Ningún orden rompe el invariante en esta base de datos, así que no hay nada que arreglar.",
  },
  unfitNoMend: {
    en: "No mend was found. Check that the invariant also holds when a transaction fails and is rolled back, or shorten the programs.",
    es: "No se ha encontrado ningún arreglo. Comprueba que el invariante también se cumple si una transacción falla y se deshace, o acorta los programas.",
  },
} satisfies Messages;

export const say = sayFrom({ fixTheRace, input, isolationFeatures, isolationScripts });
