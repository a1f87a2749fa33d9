import type { Messages } from "../../../language/locales.ts";

export const btree = {
  safe: {
    en: "{access, select, insert {{node} has room for another key, so no split can pass it} delete {{node} has a key to spare, so no merge can pass it} read {A search never goes back up} other {Changing an entry in place moves no key}}",
    es: "{access, select, insert {En {node} cabe otra clave, así que ninguna división puede pasar de ahí} delete {A {node} le sobra una clave, así que ninguna fusión puede pasar de ahí} read {Una búsqueda nunca vuelve hacia arriba} other {Modificar una entrada en su sitio no mueve ninguna clave}}",
  },
  frees: { en: "{why}: {tx} releases {nodes}.", es: "{why}: {tx} libera {nodes}." },
  "frees-nothing": {
    en: "{why}, but the locks that {tx} holds above are from its earlier work, and stay.",
    es: "{why}, pero los bloqueos que {tx} tiene más arriba son de su trabajo anterior y se mantienen.",
  },
  unsafe: {
    en: "{node} has {keys, plural, one {# key} other {# keys}}, {access, select, insert {the most it can hold, and may have to split} other {the fewest it may hold, and may have to borrow or merge}}: {tx} releases nothing.",
    es: "{node} tiene {keys, plural, one {# clave} other {# claves}}, {access, select, insert {el máximo, y quizá deba dividirse} other {el mínimo, y quizá deba pedir una prestada o fusionarse}}: {tx} no libera nada.",
  },
  overflows: {
    en: "{node} will overflow, which changes its parent, {parent}.",
    es: "{node} se va a desbordar, lo que modifica su padre, {parent}.",
  },
  underflows: {
    en: "{node} will be a key short, which changes its parent, {parent}, and its sibling {sibling}.",
    es: "A {node} le va a faltar una clave, lo que modifica su padre, {parent}, y su hermano {sibling}.",
  },
  present: {
    en: "{access, select, read {{tx} finds {key} in the leaf {leaf}} delete {{tx} deletes {key} from the leaf {leaf}} insert {{key} is already in the leaf {leaf}, so {tx} overwrites its entry} other {{tx} changes the entry of {key} in the leaf {leaf}}}.",
    es: "{access, select, read {{tx} encuentra {key} en la hoja {leaf}} delete {{tx} borra {key} de la hoja {leaf}} insert {{key} ya está en la hoja {leaf}, así que {tx} sobrescribe su entrada} other {{tx} modifica la entrada de {key} en la hoja {leaf}}}.",
  },
  absent: {
    en: "{access, select, insert {{tx} inserts {key} into the leaf {leaf}} read {{tx} finds that {key} is not in the leaf {leaf}} other {{key} is not in the leaf {leaf}, so {tx} leaves the tree as it is}}.",
    es: "{access, select, insert {{tx} inserta {key} en la hoja {leaf}} read {{tx} comprueba que {key} no está en la hoja {leaf}} other {{key} no está en la hoja {leaf}, así que {tx} deja el árbol como está}}.",
  },
  split: {
    en: "{node} splits: its upper half goes to the new node {added}, and {parent} gains the key {separator}.",
    es: "{node} se divide: su mitad superior pasa al nuevo nodo {added}, y {parent} recibe la clave {separator}.",
  },
  "root-split": {
    en: "The root, {node}, splits into the new nodes {added} and keeps only {separator}: the tree grows by a level.",
    es: "La raíz, {node}, se divide en los nuevos nodos {added} y se queda solo con {separator}: el árbol gana un nivel.",
  },
  borrowed: {
    en: "{sibling} has a key to spare, so {node} borrows one, and the key between them in {parent} changes.",
    es: "A {sibling} le sobra una clave, así que {node} toma una prestada y cambia la clave que los separa en {parent}.",
  },
  merged: {
    en: "There is no key to borrow, so {removed} is merged into {node}, and {parent} loses a key.",
    es: "No hay ninguna clave que prestar, así que {removed} se fusiona con {node} y {parent} pierde una clave.",
  },
  "root-shrunk": {
    en: "The root, {node}, is left with one child, {removed}, and takes over its contents: the tree shrinks by a level.",
    es: "La raíz, {node}, se queda con un solo hijo, {removed}, y absorbe su contenido: el árbol pierde un nivel.",
  },
  unchanged: {
    en: "{tx} releases {locks}, as {count, plural, one {that node} other {those nodes}} did not change after all.",
    es: "{tx} libera {locks}, porque al final {count, plural, one {ese nodo no ha cambiado} other {esos nodos no han cambiado}}.",
  },
  kept: { en: "{tx} keeps {locks} until it ends.", es: "{tx} conserva {locks} hasta que termine." },
  restored: { en: "The changes to {nodes} are undone.", es: "Se deshacen los cambios en {nodes}." },
  tree: { en: "B+ tree", es: "Árbol B+" },
  node: { en: "Node", es: "Nodo" },
  keys: { en: "Keys", es: "Claves" },
  children: { en: "Children", es: "Hijos" },
} satisfies Messages;
