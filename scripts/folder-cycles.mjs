import path from 'node:path';

/**
 * Finds the cycles among folders, at every depth. Within a folder, each subfolder and its contents form one node,
 * and the folder's own files form another node.
 *
 * @param imports Pairs of the importing file and the imported file, with `/` between the parts of a path.
 * @returns The cycles, each as a list with one import per edge.
 */
export function findFolderCycles(imports) {
  const graph = new Map();
  for (const [from, to] of imports) {
    const [source, target] = [nodeOf(from, to), nodeOf(to, from)];
    if (source !== target) graph.set(source, (graph.get(source) ?? new Map()).set(target, [from, to]));
  }

  const cycles = [];
  const finished = new Set();
  const visit = (node, trail) => {
    if (trail.includes(node)) {
      const nodes = [...trail.slice(trail.indexOf(node)), node];
      cycles.push(nodes.slice(1).map((target, step) => graph.get(nodes[step]).get(target)));
    } else if (!finished.has(node)) {
      for (const target of graph.get(node)?.keys() ?? []) visit(target, [...trail, node]);
      finished.add(node);
    }
  };
  for (const node of graph.keys()) visit(node, []);
  return cycles;
}

/** Returns the node that contains `file`, within the deepest folder that also contains `other`. */
function nodeOf(file, other) {
  const [folders, otherFolders] = [file, other].map((each) => path.posix.dirname(each).split('/'));
  const firstDifferent = folders.findIndex((folder, depth) => folder !== otherFolders[depth]);
  return firstDifferent < 0 ? `${folders.join('/')}/*` : folders.slice(0, firstDifferent + 1).join('/');
}
