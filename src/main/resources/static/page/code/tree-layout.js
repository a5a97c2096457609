/**
 * Places the nodes of a tree given in pre-order. Leaves take the columns 0, 1, 2, ... and a branch
 * stands midway between its children. Each node gains its depth, column, parent and children.
 */
export function layOut(preOrder) {
  const nodes = [];
  let columns = 0;

  function place(parent) {
    const node = { ...preOrder[nodes.length], parent, depth: parent ? parent.depth + 1 : 0 };
    nodes.push(node);
    node.children = node.kind === 'branch' ? [place(node), place(node)] : [];
    node.column = node.children.length ? (node.children[0].column + node.children[1].column) / 2 : columns++;
    return node;
  }

  place(undefined);
  return { nodes, columns, rows: Math.max(...new Set(nodes.map((node) => node.depth))) + 1 };
}
