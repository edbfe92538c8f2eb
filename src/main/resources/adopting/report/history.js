const AXIS_ROOM = { top: 10, right: 14, bottom: 22, left: 62 };

/** Draws the proven bound and the best cost as steps, which meet when the optimum is proven. */
function drawHistory(card, run) {
  const series = [
    { key: "cost", label: `best ${run.measure}`, colour: "var(--accent)", radius: 4.5, line: true },
    { key: "bound", label: "proven bound", colour: "var(--good)", radius: 2.5, line: true },
  ].map((one) => ({ ...one, points: run.history.filter((point) => point[one.key] !== null) }))
    .filter((one) => one.points.length > 0);
  if (series.length === 0) {
    note(card.select(".plot"), `The run had no bound and no ${run.measure}.`);
    return;
  }
  legend(card, series);

  const { svg, width, height } = canvasOf(card, "Bound and cost over time");
  const end = d3.max(run.history, (point) => point.seconds);
  const [low, high] = d3.extent(series.flatMap(({ key, points }) => points.map((point) => point[key])));
  const pad = (high - low) / 20 || 1;
  const x = d3.scaleLinear([0, end || 1], [AXIS_ROOM.left, width - AXIS_ROOM.right]);
  const y = d3.scaleLinear([low - pad, high + pad], [height - AXIS_ROOM.bottom, AXIS_ROOM.top]);
  const seconds = x.tickFormat(6);
  const axis = (dx, dy) => svg.append("g").classed("axis", true).attr("transform", `translate(${dx},${dy})`);
  axis(0, y.range()[0]).call(d3.axisBottom(x).ticks(6).tickFormat((time) => `${seconds(time)} s`));
  axis(AXIS_ROOM.left, 0).call(d3.axisLeft(y).ticks(5, Math.max(-low, high) < 1e6 ? undefined : "~s").tickSize(AXIS_ROOM.left - x.range()[1]));

  markPhases(svg, run.phases, x, y);

  for (const { key, label, colour, radius, points } of series) {
    const steps = d3.line((point) => x(point.seconds), (point) => y(point[key])).curve(d3.curveStepAfter);
    svg.append("path").attr("d", steps(points)).attr("fill", "none").attr("stroke-width", 2).style("stroke", colour);
    const changes = points.filter((point, i) => i === 0 || i === points.length - 1 || point[key] !== points[i - 1][key]);
    svg.append("g").style("fill", colour).selectAll("circle").data(changes).join("circle")
      .attr("cx", (point) => x(point.seconds)).attr("cy", (point) => y(point[key])).attr("r", changes.length > 60 ? 1.5 : radius)
      .append("title").text((point) => `${label} ${point[key]} at ${point.seconds.toFixed(3)} s`);
  }
}

/** Marks where each phase first ran. The labels step downwards, since phases may start close together. */
function markPhases(svg, phases, x, y) {
  const [bottom, top] = y.range();
  const middle = d3.mean(x.range());
  const marks = svg.append("g").classed("phases", true).selectAll("g").data(phases).join("g")
    .attr("transform", (phase) => `translate(${x(phase.seconds)},0)`);
  const level = (_, i) => bottom - 14 * (phases.length - i);
  marks.append("line").attr("y1", top).attr("y2", bottom);
  marks.append("text").attr("y", level).text((phase) => phase.name)
    .attr("x", (phase) => (x(phase.seconds) < middle ? 4 : -4))
    .attr("text-anchor", (phase) => (x(phase.seconds) < middle ? "start" : "end"));
  marks.append("title").text((phase) => `${phase.name} first ran at ${phase.seconds.toFixed(3)} s`);
}
