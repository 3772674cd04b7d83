// Coverage and table size, one pair of charts for each reference.

function charts() {
  const references = [...new Set(results.map((result) => result.reference))];
  const drawn = references.map((reference) => {
    const own = results.filter((result) => result.reference === reference);
    const both = [coverageChart(own.filter((it) => it.coverage)), sizeChart(own.filter((it) => it.size), reference)];
    return both.some(Boolean) && [h("h2", `Against ${reference}`), h("div.pair", both)];
  });
  return [h("h1", "Charts"), drawn.some(Boolean) ? drawn : h("p.quiet", "No check measured coverage or table size.")];
}

/** @param {string} kind @param {number} share of the full width @param {string} label */
const bar = (kind, share, label) =>
  h("div.bar", h("span.track", h(`span.${kind}`, { style: `width: ${100 * share}%` })), h("span.figure", label));

/** @param {Result} result @param {...Child} bars */
const chartRow = ({ grammar }, ...bars) =>
  h("div.row", h("a", { href: link({ grammar }), title: grammar }, breakable(grammar)), h("div", bars));

/** @param {Result[]} measured */
function coverageChart(measured) {
  const share = (/** @type {Result} */ { coverage }) => (coverage.reachable ? coverage.covered / coverage.reachable : 1);
  const total = (/** @type {string} */ part) => measured.reduce((sum, result) => sum + result.coverage[part], 0);
  measured.sort((a, b) => share(a) - share(b) || b.coverage.reachable - a.coverage.reachable);
  return measured.length > 0 && h("section.card.coverage", h("h3", "Coverage"),
    h("p.quiet", `The compiled parsers went through ${number(total("covered"))} of ${number(total("reachable"))} `,
      "reachable table cells. The least covered come first."),
    paged(h("div.chart"), measured, 24, (result) => chartRow(result,
      bar(share(result) < 1 ? "partial" : "full", share(result),
        `${percent(result.coverage.covered, result.coverage.reachable)} of ${number(result.coverage.reachable)}`))));
}

/** @param {Result[]} measured @param {string} reference */
function sizeChart(measured, reference) {
  const series = Object.entries({ reference, subject: "subject", compact: "subject, compact" })
    .filter(([kind]) => measured.some((result) => result.size[kind] != null));
  const largest = (/** @type {Result} */ { size }) => Math.max(1, ...series.map(([kind]) => size[kind] ?? 0));
  measured.sort((a, b) => largest(b) - largest(a));
  return measured.length > 0 && h("section.card.sizes", h("h3", "Table size"),
    h("p.quiet", "Bytes of packed tables, all to one scale. The largest come first."),
    h("p.legend", series.map(([kind, name]) => h("span", h(`span.key.${kind}`), name))),
    paged(h("div.chart"), measured, 10, (result) => chartRow(result, series.map(([kind]) => {
      const { [kind]: size, reference: base } = result.size;
      const ratio = base && kind !== "reference" ? ` · ${Math.round((100 * size) / base)}%` : "";
      return size != null && bar(kind, size / largest(measured[0]), bytes(size) + ratio);
    }))));
}
