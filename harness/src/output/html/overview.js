// The first page: the verdict, the failures, and the matrix.

/** @param {URLSearchParams} place */
function overview(place) {
  const bad = results.filter(isBad);
  return [verdict(), bad.length > 0 && failureList(bad), h("h2", { id: "grammars" }, "Grammars"), matrix(place), skips()];
}

/** A check that did not run did not pass, so each reason is on the first page. */
function skips() {
  const reasons = Map.groupBy(results.filter((result) => result.outcome === "skip"), reason);
  const commonest = [...reasons].sort((a, b) => b[1].length - a[1].length);
  return reasons.size > 0 && [h("h2", "Skipped"),
    paged(table("checks", h("tr", h("th", "checks"), h("th", "grammars"), h("th", "why"))), commonest, 10, ([why, skipped]) => {
      const names = [...new Set(skipped.map((result) => result.grammar))];
      return h("tr", h("td", number(skipped.length)),
        h("td", h("a", { href: link({ grammar: names[0] }) }, breakable(names[0])), names.length > 1 && ` and ${names.length - 1} more`),
        h("td.quiet", prose(why)));
    })];
}

/** Which tools ran. @param {Result[]} some */
function compared(some) {
  const subjects = new Set(some.flatMap(({ subject }) => (subject ? [`${subject.name} ${subject.version}`.trim()] : [])));
  const references = [...Map.groupBy(some, (result) => result.reference)].map(([tool, own]) => {
    const used = ["live", "recorded"].map((basis) => own.find((result) => result.basis === basis)).find(Boolean);
    return !used ? `no ${tool}` : `${used.basis === "live" ? "" : "the recordings of "}${tool} ${used.reference_version ?? ""}`.trim();
  });
  return some.length > 0 && `Compared ${[...subjects].join(", ") || "the subject"} with ${references.join(" and ")}.`;
}

function verdict() {
  const count = (/** @type {string} */ outcome) => results.filter((result) => result.outcome === outcome).length;
  const [failed, broken, passed] = ["fail", "error", "pass"].map(count);
  const counts = (/** @type {Result} */ { outcome, refusal }) => outcome === "pass" && (!refusal || refusal.expected);
  const [outcome, title] =
    failed ? ["fail", `${number(failed)} of ${counted(results.length, "check")} failed`]
    : broken ? ["error", `${counted(broken, "check")} could not run`]
    : results.some(counts) ? ["pass", `${counted(passed, "check")} passed, and none failed`]
    : ["error", passed ? "No grammar gave a parser to check" : "Nothing was checked"];
  const present = Object.keys(OUTCOMES).filter(count);
  return h("section.verdict",
    h(`h1.${outcome}`, title),
    h("p.quiet", counted(grammars.size, "grammar"), `, checked by yaccord ${data.version}. `, compared(results)),
    h("div.shares", present.map((kind) => h(`span.${kind}`, { style: `flex-grow: ${count(kind)}` }))),
    h("p.legend", present.map((kind) =>
      h("span", h(`span.mark.${kind}`, OUTCOMES[kind].mark), `${number(count(kind))} ${OUTCOMES[kind].word}`))));
}

/** @param {Result[]} bad */
function failureList(bad) {
  return [h("h2", "Failures"), paged(h("ul.card.failures"), bad, 6, (result) =>
    h("li", h("a", { href: resultLink(result) },
      h("span.where", h("strong", breakable(result.grammar)), h("span.quiet", checkName(result))),
      h("span.what", prose(reason(result)), result.why.input && tokens(result.why.input, 24)))))];
}

/** @param {URLSearchParams} place */
function matrix(place) {
  const references = [...new Set(results.map((result) => result.reference))].map((reference) => ({
    reference,
    checks: data.checks.filter((check) => results.some((it) => it.reference === reference && it.check === check)),
  }));
  const head = () => [
    h("tr.groups", h("th"), references.map(({ reference, checks }) => h("th.group.first", { colspan: checks.length }, reference)),
      h("th.first", { colspan: 3 })),
    h("tr", h("th", "grammar"), h("th.gist", "checks"),
      references.map(({ checks }) => checks.map((check, at) => h("th.check", { class: at === 0 && "first" }, h("span", check)))),
      h("th.number.first", "S/R, R/R"), h("th.number", "covered"), h("th.number", "tables")),
  ];
  const cell = (/** @type {Result | undefined} */ result) => result && h(`a.mark.${result.outcome}`,
    { href: resultLink(result), title: [OUTCOMES[result.outcome].word, reason(result)].filter(Boolean).join(": "),
      "aria-label": `${result.check} against ${result.reference}: ${OUTCOMES[result.outcome].word}`, tabindex: !isBad(result) && -1 },
    OUTCOMES[result.outcome].mark);
  const row = (/** @type {Grammar} */ { name, results: own }) => {
    const [conflicts, coverage, size] = ["conflicts", "coverage", "size"].map((figure) => own.find((it) => it[figure])?.[figure]);
    // A narrow screen has no room for a mark for each check, so it counts them.
    const gist = Object.entries(OUTCOMES).map(([outcome, { word }]) => {
      const some = own.filter((result) => result.outcome === outcome);
      return some.length > 0 && [h(`a.badge.${outcome}`, { href: resultLink(some[0]) }, `${some.length} ${word}`), " "];
    });
    return h("tr", h("th", h("a", { href: link({ grammar: name }) }, breakable(name))), h("td.gist", gist),
      references.map(({ reference, checks }) => checks.map((check, at) =>
        h("td.check", { class: at === 0 && "first" }, cell(own.find((it) => it.reference === reference && it.check === check))))),
      h("td.number.first", conflicts && conflicts.shift_reduce + conflicts.reduce_reduce > 0 &&
        h("a", { href: link({ grammar: name, at: "conflicts" }) }, `${conflicts.shift_reduce}, ${conflicts.reduce_reduce}`)),
      h("td.number", coverage && percent(coverage.covered, coverage.reachable)),
      h("td.number", size && bytes(size.subject)));
  };

  /** @type {Record<string, (result: Result) => boolean>} */
  const kinds = {
    all: () => true,
    failing: isBad,
    skipped: (result) => result.outcome === "skip",
    conflicts: ({ conflicts }) => conflicts?.shift_reduce + conflicts?.reduce_reduce > 0,
  };
  const labels = { all: "All grammars", failing: "With failures", skipped: "With skips", conflicts: "With conflicts" };
  const filter = h("input", { type: "search", placeholder: "Filter by name", "aria-label": "Filter by name", value: place.get("filter"), oninput: update });
  const only = h("select", { "aria-label": "Show", onchange: update },
    Object.keys(kinds).map((kind) => h("option", { value: kind, selected: kind === place.get("only") }, labels[kind])));
  const [tally, holder] = [h("span.quiet.tally"), h("div")];
  const failingFirst = [...grammars.values()].sort((a, b) => b.results.some(isBad) - a.results.some(isBad));
  function update(/** @type {Event | undefined} */ event) {
    const words = filter.value.toLowerCase().split(/\s+/);
    const shown = failingFirst.filter((grammar) =>
      words.every((word) => grammar.name.toLowerCase().includes(word)) && grammar.results.some(kinds[only.value]));
    tally.textContent = `${number(shown.length)} of ${number(grammars.size)}`;
    holder.replaceChildren(...paged(table("matrix", head()), shown, 400, row));
    if (event) history.replaceState(history.state, "", link({ filter: filter.value, only: only.value }));
  }
  update();
  return [h("p.controls", filter, only, tally), holder];
}
