/** Lists the variables that match the search box. Choosing one selects it everywhere. */
function drawVariables(card, run, colours, selection) {
  const columns = [
    { title: "Variable", text: (variable) => variable.name },
    { title: "Value", text: (variable) => variable.value ?? "–", draw: (cells) => swatch(cells, (variable) => colours(variable.value)) },
  ];
  if (run.variables.some((variable) => variable.owner !== null)) {
    columns.push({ title: "Owner", text: (variable) => variable.owner ?? "" });
  }
  const select = (event, variable) => selection.call("change", null, variable);
  function list(query) {
    const matches = ({ name, value, owner }) => [name, value, owner].some((text) => text?.toLowerCase().includes(query));
    table(card, columns, run.variables.filter(matches), "No variable matches.").attr("tabindex", 0)
      .on("click", select).on("keydown", (event, variable) => event.key === "Enter" && select(event, variable));
  }
  card.select("input").on("input", (event) => list(event.target.value.trim().toLowerCase()));
  selection.on("change.variables", (chosen) => card.selectAll("tbody tr").classed("selected", (variable) => variable === chosen));
  list("");
}

/** Lists the costly constraints, or all those of the selected variable, the costliest first. */
function drawConstraints(card, run, selection) {
  const columns = [
    { title: "Constraint", text: (constraint) => constraint.name },
    { title: "On", text: (constraint) => constraint.scope.map((position) => run.variables[position].name).join(", ") },
    run.status === "INFEASIBLE"
      ? { title: "Owner", text: (constraint) => constraint.owner ?? "" }
      : { title: "Adds", text: (constraint) => constraint.cost ?? "–", number: true },
  ];
  const worstFirst = d3.sort(run.constraints, (constraint) => -constraint.loss);
  const [heading, whenNone] = run.status === "INFEASIBLE"
    ? ["Constraints in conflict", "Solve with --explain to see which constraints clash."]
    : ["Costly constraints", run.cost === null ? "No assignment was found." : "Every constraint is at its best."];
  function list(variable) {
    const position = run.variables.indexOf(variable);
    const rows = worstFirst.filter((constraint) => (variable ? constraint.scope.includes(position) : constraint.costly));
    card.select("h2").text(`${variable ? `Constraints on ${shortened(variable.name, 40)}` : heading} (${grouped(rows.length)})`);
    card.select("button").property("hidden", !variable);
    table(card, columns, rows, variable ? "It has none." : whenNone).classed("costly", (constraint) => constraint.costly);
  }
  card.select("button").on("click", () => selection.call("change"));
  selection.on("change.constraints", list);
  list();
}

/** Lists the agents, the busiest first, each with a bar divided by kind of message. */
function drawTraffic(card, run) {
  const agents = d3.sort(
    d3.groups(run.nodes, (node) => node.agent).map(([name, nodes]) => {
      const sent = run.kinds.map((kind, k) => d3.sum(nodes, (node) => node.sent[k]));
      return { name, sent, total: d3.sum(sent), bytes: d3.sum(nodes, (node) => node.bytes) };
    }),
    (agent) => -agent.total);
  const colours = colourScale(run.kinds);
  const used = run.kinds.filter((kind, k) => agents.some((agent) => agent.sent[k] > 0));
  legend(card, used.map((kind) => ({ label: kind, colour: colours(kind) })));

  const percent = d3.scaleLinear([0, agents[0]?.total || 1], [0, 100]);
  const bars = (cells) => cells.append("div").classed("bar", true).style("width", (agent) => `${percent(agent.total)}%`)
    .selectAll("span").data((agent) => agent.sent).join("span")
    .style("flex", (count) => `${count} 0 0`).style("background", (count, k) => colours(run.kinds[k]))
    .attr("title", (count, k) => `${grouped(count)} ${run.kinds[k]}`);
  table(card, [
    { title: "Agent", text: (agent) => agent.name },
    { title: "By kind", draw: bars },
    { title: "Messages", text: (agent) => (agent.total < 1e6 ? grouped(agent.total) : d3.format(".3~s")(agent.total)), number: true },
    { title: "Bytes", text: (agent) => byteSize(agent.bytes), number: true },
  ], agents, "No agent ran.");
}

function byteSize(bytes) {
  return bytes < 1000 ? `${bytes} B` : d3.format(".3~s")(bytes).replace(/[a-z]$/i, " $&B");
}
