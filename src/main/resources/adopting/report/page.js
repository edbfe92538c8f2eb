const VERDICTS = {
  OPTIMAL: "No assignment is better: the agents proved a bound that this one meets.",
  INFEASIBLE: "The agents proved that the constraints allow no assignment.",
  FEASIBLE: "Stopped early. The optimum lies between this assignment and the proven bound.",
  UNKNOWN: "Stopped before any allowed assignment was found.",
};

function drawSummary(main, run) {
  document.title = `${run.title}: ${run.status}`;
  main.select("h1").text(run.title);
  main.select("#status").attr("class", run.status).text(run.status);
  main.select("#verdict").text(run.error ?? `${VERDICTS[run.status]} Algorithm ${run.algorithm}, runtime ${run.runtime}.`);
  if (run.variables.length === 0) return;
  const { cycles, messages, bytes, nccc, seconds } = run.metrics;
  const figures = [
    [run.measure === "cost" ? "Cost" : "Utility", run.cost ?? "–"],
    ["Proven bound", run.bound ?? "–"],
    ["Gap", run.gap === null ? "–" : `${d3.format(",.2~f")(run.gap)}%`],
    ["Variables", grouped(run.variables.length)],
    ["Constraints", grouped(run.constraints.length)],
    ["Time", `${seconds.toFixed(2)} s`],
    ["Cycles", grouped(cycles)],
    ["Messages", grouped(messages)],
    ["Traffic", byteSize(bytes)],
    ["NCCC", grouped(nccc)],
  ];
  const tiles = main.select("#figures").selectAll("div").data(figures).join("div");
  tiles.append("dt").text(([label]) => label);
  tiles.append("dd").text(([, value]) => value);
}

async function show(run) {
  const main = d3.select("main").attr("aria-busy", true).text("");
  main.node().append(document.getElementById("run").content.cloneNode(true));
  drawSummary(main, run);
  if (run.variables.length === 0) {
    main.select(".cards").remove();
  } else {
    const selection = d3.dispatch("change");
    const colours = valueColours(run.variables);
    drawVariables(main.select("#variables"), run, colours, selection);
    drawConstraints(main.select("#constraints"), run, selection);
    drawHistory(main.select("#history"), run);
    drawTree(main.select("#tree"), run, selection);
    drawTraffic(main.select("#traffic"), run);
    await drawGraph(main.select("#graph"), run, colours, selection);
  }
  main.attr("aria-busy", false);
}

const runs = JSON.parse(document.getElementById("runs").textContent);
d3.select("#chooser").property("hidden", runs.length < 2).select("select")
  .on("change", (event) => show(runs[event.target.selectedIndex]))
  .selectAll("option").data(runs).join("option").text((run) => `${run.title}: ${run.status}`);
if (runs.length > 0) show(runs[0]);
