// Names come from the problem file, so they reach the page only through text() and attr().

const ROW_LIMIT = 2000;
const LEGEND_LIMIT = 12;
const NEUTRAL = "var(--edge)";
// No red: that marks the costly constraints.
const PALETTE = ["#4269d0", "#efb118", "#3ca951", "#a463f2", "#6cc5b0", "#ff8ab7", "#97bbf5", "#9c6b4e", "#f28e2c", "#6b7585"];

const grouped = d3.format(",");

function counted(count, noun) {
  return `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
}

function shortened(text, length) {
  const characters = Array.from(text);
  return characters.length > length ? `${characters.slice(0, length - 1).join("")}…` : text;
}

/** A colour for each of the names, whose order is kept in the scale's domain. */
function colourScale(names) {
  const range = names.length <= PALETTE.length ? PALETTE : d3.quantize(d3.interpolateViridis, names.length);
  return d3.scaleOrdinal(names, range).unknown(NEUTRAL);
}

function swatch(parent, colour) {
  return parent.append("span").classed("swatch", true).style("background", colour);
}

function note(parent, text) {
  parent.append("p").classed("note", true).text(text);
}

/** Entries are {label, colour, line}. */
function legend(card, entries) {
  const list = card.select(".legend");
  for (const { label, colour, line } of entries.slice(0, LEGEND_LIMIT)) {
    const item = list.append("li").attr("title", label);
    swatch(item, colour).classed("line", line);
    item.append("span").text(label);
  }
  if (entries.length > LEGEND_LIMIT) {
    list.append("li").text(`and ${grouped(entries.length - LEGEND_LIMIT)} more`);
  }
}

/** Replaces a card's rows, and returns them. Columns are {title, text, draw, number}. */
function table(card, columns, rows, whenEmpty) {
  const holder = card.select(".rows").text("");
  if (rows.length === 0) {
    note(holder, whenEmpty);
    return holder.selectAll("tr");
  }
  const element = holder.append("table");
  const head = element.append("thead").append("tr");
  const lines = element.append("tbody").selectAll("tr").data(rows.slice(0, ROW_LIMIT)).join("tr");
  for (const { title, text, draw, number } of columns) {
    head.append("th").classed("number", number).text(title);
    const cells = lines.append("td").classed("number", number);
    if (draw) draw(cells);
    if (text) cells.attr("title", text).append("span").text(text);
  }
  if (rows.length > ROW_LIMIT) {
    note(holder, `The first ${grouped(ROW_LIMIT)} of ${grouped(rows.length)}.`);
  }
  return lines;
}

/** An SVG that fills a card's plot area, in CSS pixels. */
function canvasOf(card, label) {
  const plot = card.select(".plot");
  const { clientWidth: width, clientHeight: height } = plot.node();
  const svg = plot.append("svg").attr("viewBox", [0, 0, width, height]).attr("role", "img").attr("aria-label", label);
  return { plot, svg, width, height };
}
