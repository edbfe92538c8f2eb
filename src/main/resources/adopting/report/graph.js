const NAMED_COLOURS = new Map(
  Object.entries({ red: "#f2705c", green: "#3ca951", blue: "#4269d0", yellow: "#efc618", orange: "#f28e2c", purple: "#a463f2" })
    .flatMap(([name, colour]) => [[name, colour], [name[0], colour]]));
const LAYOUT_MILLIS = 4000;
const FRAME_MILLIS = 150;

/** A colour for each value in use: its own, if they are all names of different colours. */
function valueColours(variables) {
  const values = [...new Set(variables.map((variable) => variable.value))].filter((value) => value !== null);
  values.sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
  const own = values.map((value) => NAMED_COLOURS.get(value.toLowerCase()));
  const scale = colourScale(values);
  return own.every(Boolean) && new Set(own).size === own.length ? scale.range(own) : scale;
}

/** Draws the variables and what ties them. Resolves once the layout has settled. */
async function drawGraph(card, run, colours, selection) {
  const marks = run.variables.map((variable) => ({
    variable,
    label: variable.name,
    title: variable.value === null ? variable.name : `${variable.name} = ${variable.value}`,
    colour: colours(variable.value),
  }));
  const links = run.constraints.flatMap((constraint) => tie(constraint, marks));
  const marked = run.status === "INFEASIBLE" ? "in the conflict" : "costly constraint";
  legend(card, [
    ...(run.constraints.some((constraint) => constraint.costly) ? [{ label: marked, colour: "var(--costly)", line: true }] : []),
    ...colours.domain().map((value) => ({ label: value, colour: colours(value) })),
  ]);
  await settle(marks, links, network(card, "The constraint graph", marks, links, selection));
}

/** The links of one constraint. A unary one is a ring on its variable; a wide one gets a square. */
function tie({ name, scope, costly }, marks) {
  const kind = costly ? "costly" : "plain";
  const ends = scope.map((position) => marks[position]);
  if (ends.length <= 1) {
    ends.forEach((end) => (end.costly ||= costly));
    return [];
  }
  if (ends.length === 2) {
    return [{ source: ends[0], target: ends[1], kind }];
  }
  const hub = { square: true, label: "", title: name, colour: costly ? "var(--costly)" : "var(--muted)" };
  marks.push(hub);
  return ends.map((target) => ({ source: hub, target, kind }));
}

/** Runs the force layout a frame at a time, so that a large graph never freezes the page. */
async function settle(marks, links, show) {
  // A lone mark would drift far out, and squeeze the rest into a corner.
  const tied = new Set(links.flatMap(({ source, target }) => [source, target]));
  const pull = (strength) => (mark) => (tied.has(mark) ? strength : 3 * strength);
  const layout = d3.forceSimulation(marks).stop()
    .force("links", d3.forceLink(links).distance(40))
    .force("charge", d3.forceManyBody().strength(-140).theta(1.2))
    .force("x", d3.forceX().strength(pull(0.04)))
    .force("y", d3.forceY().strength(pull(0.07)));
  const deadline = performance.now() + LAYOUT_MILLIS;
  const isMoving = () => layout.alpha() > layout.alphaMin();
  while (isMoving() && performance.now() < deadline) {
    const frameEnd = performance.now() + FRAME_MILLIS;
    do layout.tick(); while (isMoving() && performance.now() < frameEnd);
    show();
    await new Promise((resume) => setTimeout(resume));
  }
}
