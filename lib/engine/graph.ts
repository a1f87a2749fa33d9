export type Edge = readonly [from: number, to: number];

/** Each node's successors. Nodes and successors are in ascending order, which makes every answer repeatable. */
export type Graph = ReadonlyMap<number, readonly number[]>;

const ascending = (a: number, b: number) => a - b;

/** The ends of an edge become nodes even if `nodes` omits them. Repeated edges count once. */
export function graphOf(nodes: Iterable<number>, edges: Iterable<Edge>): Graph {
  const successors = new Map<number, number[]>();
  const add = (node: number) => {
    let next = successors.get(node);
    if (!next) successors.set(node, (next = []));
    return next;
  };
  for (const node of nodes) add(node);
  for (const [from, to] of edges) {
    add(from).push(to);
    add(to);
  }
  return new Map(
    [...successors]
      .sort(([a], [b]) => a - b)
      .map(([node, next]) => [node, next.sort(ascending).filter((to, index) => to !== next[index - 1])]),
  );
}

export function edgesOf(graph: Graph): Edge[] {
  return [...graph].flatMap(([from, next]) => next.map((to): Edge => [from, to]));
}

/** The edges round a cycle that is given as its nodes. */
export function edgesRound(cycle: readonly number[]): Edge[] {
  return cycle.map((from, index) => [from, cycle[(index + 1) % cycle.length] ?? from]);
}

/** The strongly connected components that hold a cycle (Tarjan, without recursion: paths can be long). */
export function cyclicComponents(graph: Graph): number[][] {
  type Visit = { node: number; index: number; low: number; tried: number; open: boolean };
  const visits = new Map<number, Visit>();
  const open: Visit[] = [];
  const path: Visit[] = [];
  const components: number[][] = [];
  const enter = (node: number) => {
    const visit = { node, index: visits.size, low: visits.size, tried: 0, open: true };
    visits.set(node, visit);
    open.push(visit);
    path.push(visit);
  };
  for (const root of graph.keys()) {
    if (!visits.has(root)) enter(root);
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      const successors = graph.get(visit.node) ?? [];
      const next = successors[visit.tried++];
      if (next !== undefined) {
        const seen = visits.get(next);
        if (!seen) enter(next);
        else if (seen.open) visit.low = Math.min(visit.low, seen.index);
        continue;
      }
      path.pop();
      const parent = path.at(-1);
      if (parent) parent.low = Math.min(parent.low, visit.low);
      if (visit.low !== visit.index) continue;
      const members = open.splice(open.lastIndexOf(visit));
      for (const member of members) member.open = false;
      if (members.length > 1 || successors.includes(visit.node)) {
        components.push(members.map(({ node }) => node).sort(ascending));
      }
    }
  }
  return components.sort(([a = 0], [b = 0]) => a - b);
}

/** A shortest cycle through `start`, as its nodes from `start` on, each once. */
export function cycleThrough(graph: Graph, start: number): number[] | undefined {
  const cameFrom = new Map<number, number | undefined>([[start, undefined]]);
  for (const node of cameFrom.keys()) {
    for (const next of graph.get(node) ?? []) {
      if (next === start) {
        const cycle = [];
        for (let at: number | undefined = node; at !== undefined; at = cameFrom.get(at)) cycle.push(at);
        return cycle.reverse();
      }
      if (!cameFrom.has(next)) cameFrom.set(next, node);
    }
  }
  return undefined;
}

/** So many starting points cover every exercise, and keep the search linear on a huge graph. */
const CYCLE_STARTS = 12;

/** A short cycle if there is any: a shortest one, unless more than a dozen nodes lie on cycles. */
export function findCycle(graph: Graph): number[] | undefined {
  let shortest: number[] | undefined;
  const starts =
    graph.size <= CYCLE_STARTS
      ? graph.keys()
      : cyclicComponents(graph).flat().sort(ascending).slice(0, CYCLE_STARTS);
  for (const start of starts) {
    const cycle = cycleThrough(graph, start);
    if (cycle && (!shortest || cycle.length < shortest.length)) shortest = cycle;
    if (shortest && shortest.length <= 2) break;
  }
  return shortest;
}

/** Where `value` stands, or would stand, in a list that is sorted downwards. */
function placeAmong(descending: readonly number[], value: number): number {
  let low = 0;
  let high = descending.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((descending[middle] ?? value) > value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The first `limit` topological orders, in lexical order. A graph with a cycle has none. */
export function topologicalOrders(graph: Graph, limit = Infinity): number[][] {
  const blockers = new Map([...graph.keys()].map((node) => [node, 0]));
  for (const next of graph.values()) for (const to of next) blockers.set(to, (blockers.get(to) ?? 0) + 1);
  const free = [...graph.keys()].filter((node) => blockers.get(node) === 0).reverse();
  const order: number[] = [];
  const release = (node: number) => free.splice(placeAmong(free, node), 0, node);
  const withdraw = (node: number) => free.splice(placeAmong(free, node), 1);
  const place = (node: number) => {
    withdraw(node);
    order.push(node);
    for (const to of graph.get(node) ?? []) {
      const left = (blockers.get(to) ?? 0) - 1;
      blockers.set(to, left);
      if (left === 0) release(to);
    }
  };
  /** Takes nodes back until one can give way to a greater one, which it returns. */
  const backtrack = () => {
    for (let node = order.pop(); node !== undefined; node = order.pop()) {
      for (const to of graph.get(node) ?? []) {
        const left = blockers.get(to) ?? 0;
        blockers.set(to, left + 1);
        if (left === 0) withdraw(to);
      }
      release(node);
      const greater = free[placeAmong(free, node) - 1];
      if (greater !== undefined) return greater;
    }
    return undefined;
  };

  const orders: number[][] = [];
  for (let next = free.at(-1); orders.length < limit;) {
    for (; next !== undefined; next = free.at(-1)) place(next);
    if (order.length < graph.size) break;
    orders.push([...order]);
    next = orders.length < limit ? backtrack() : undefined;
    if (next === undefined) break;
  }
  return orders;
}

/** The first edge that `order` runs against, if any. */
export function edgeAgainst(graph: Graph, order: readonly number[]): Edge | undefined {
  const rank = new Map(order.map((node, index) => [node, index]));
  return edgesOf(graph).find(([from, to]) => (rank.get(from) ?? -Infinity) >= (rank.get(to) ?? Infinity));
}
