const MARGIN = 34;
const LABEL_LENGTH = 18;
const LABEL_LIMIT = 150;

/**
 * A zoomable drawing of marks and links. Zooming spreads the marks without enlarging them much,
 * so that a crowd comes apart. A mark is {x, y, variable, label, title, colour, square, costly};
 * a link is {source, target, kind}, and all links of a kind are one path, which keeps it quick.
 */
function network(card, description, marks, links, selection) {
  const { plot, svg, width, height } = canvasOf(card, description);
  const across = d3.scaleLinear().range([MARGIN, width - MARGIN]);
  const down = d3.scaleLinear().range([MARGIN, height - MARGIN]);
  let transform = d3.zoomIdentity;
  let selected;

  const byKind = d3.group(links, (link) => link.kind);
  const paths = svg.classed("network", true).selectAll("path")
    .data(["plain", "crossing", "costly", "selected"]).join("path").attr("class", (kind) => `links ${kind}`);
  const groups = svg.selectAll("g").data(marks).join("g").classed("mark", true).classed("costly", (mark) => mark.costly)
    .on("click", (event, mark) => selection.call("change", null, mark.variable));
  const shapes = groups.append("path").style("fill", (mark) => mark.colour);
  groups.append("text").attr("text-anchor", "middle").text((mark) => shortened(mark.label, LABEL_LENGTH));
  groups.append("title").text((mark) => mark.title);

  const place = (mark) => transform.apply([across(mark.x), down(mark.y)]);

  function draw() {
    const room = transform.k * Math.sqrt((width * height) / Math.max(marks.length, 1));
    const radius = Math.max(2, Math.min(8, room / 7));
    const [circle, square] = [d3.symbol(d3.symbolCircle, Math.PI * radius ** 2)(), d3.symbol(d3.symbolSquare, radius ** 2)()];
    const labelled = labelsThatFit(marks, place, width, height);
    byKind.set("selected", links.filter(({ source, target }) => source === selected || target === selected));
    svg.classed("small", radius < 5);
    paths.attr("d", (kind) => (byKind.get(kind) ?? []).map((link) => `M${place(link.source)}L${place(link.target)}`).join(""))
      .attr("stroke-width", (kind) => (kind === "costly" ? radius / 4 : radius / 7));
    groups.attr("transform", (mark) => `translate(${place(mark)})`)
      .classed("labelled", (mark) => labelled.has(mark)).classed("selected", (mark) => mark === selected)
      .select("text").attr("y", -radius - 4);
    shapes.attr("d", (mark) => (mark.square ? square : circle));
  }

  const zoom = d3.zoom().scaleExtent([1, Math.max(8, marks.length)]).translateExtent([[0, 0], [width, height]])
    // A plain turn of the wheel scrolls the page.
    .filter((event) => (event.type === "wheel" ? event.ctrlKey || event.metaKey : !event.button))
    .on("zoom", (event) => {
      transform = event.transform;
      draw();
    });
  svg.call(zoom);
  const buttons = plot.append("div").classed("zoom", true);
  const button = (text, title, action) => buttons.append("button").attr("title", title).text(text).on("click", action);
  button("+", "Zoom in (Ctrl and the wheel, or a double click)", () => svg.call(zoom.scaleBy, 2));
  button("−", "Zoom out", () => svg.call(zoom.scaleBy, 0.5));
  button("Fit", "Show everything", () => svg.call(zoom.transform, d3.zoomIdentity));

  selection.on(`change.${card.attr("id")}`, (variable) => {
    selected = variable && marks.find((mark) => mark.variable === variable);
    groups.filter((mark) => mark === selected).raise();
    if (selected) svg.call(zoom.translateTo, across(selected.x), down(selected.y));
    draw();
  });

  return function fit() {
    across.domain(d3.extent(marks, (mark) => mark.x));
    down.domain(d3.extent(marks, (mark) => mark.y));
    draw();
  };
}

/** The visible marks whose labels cover no other label; none while they are a crowd. */
function labelsThatFit(marks, place, width, height) {
  const boxes = marks.filter((mark) => !mark.square)
    .map((mark) => ({ mark, at: place(mark), half: 3.2 * Math.min(mark.label.length, LABEL_LENGTH) + 2 }))
    .filter(({ at: [x, y] }) => x > 0 && x < width && y > 0 && y < height);
  const kept = [];
  for (const box of boxes.length > LABEL_LIMIT ? [] : boxes) {
    const covers = (other) => Math.abs(other.at[0] - box.at[0]) < other.half + box.half && Math.abs(other.at[1] - box.at[1]) < 13;
    if (!kept.some(covers)) kept.push(box);
  }
  return new Set(kept.map((box) => box.mark));
}
