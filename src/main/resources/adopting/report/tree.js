/** Draws the pseudo-tree from left to right, coloured by the container of each node. */
function drawTree(card, run, selection) {
  if (run.nodes.length === 0) {
    note(card.select(".plot"), "The run ended before the variables were ordered.");
    return;
  }
  const byContainer = d3.group(run.nodes, (node) => node.container);
  const colours = colourScale([...byContainer.keys()].sort());
  const marks = run.nodes.map((node) => ({
    variable: run.variables[node.variable],
    label: node.name,
    title: `${node.name}\nagent ${node.agent}\nin ${node.container}`,
    colour: colours(node.container),
    square: node.variable < 0,
  }));
  const links = run.nodes.flatMap((node, id) => {
    const parent = run.nodes[node.parent];
    const kind = parent?.container === node.container ? "plain" : "crossing";
    return parent ? [{ source: marks[node.parent], target: marks[id], kind }] : [];
  });

  // One root above all the trees of the forest, which is not drawn.
  const children = d3.group(d3.range(run.nodes.length), (id) => run.nodes[id].parent);
  const forest = d3.tree()(d3.hierarchy(-1, (id) => children.get(id)));
  for (const { data: id, x, depth } of forest.descendants().slice(1)) {
    Object.assign(marks[id], { x: depth, y: x });
  }

  legend(card, colours.domain().map((container) => {
    const nodes = byContainer.get(container);
    const variables = counted(nodes.filter((node) => node.variable >= 0).length, "variable");
    const agents = counted(new Set(nodes.map((node) => node.agent)).size, "agent");
    return { label: `${container}: ${variables}, ${agents}`, colour: colours(container) };
  }));
  card.select(".legend").append("li").text(`depth ${grouped(forest.height)}, roots on the left`);
  network(card, "The pseudo-tree", marks, links, selection)();
}
