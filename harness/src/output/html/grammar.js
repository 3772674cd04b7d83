// The page of one grammar, and of one state.

/** @param {Grammar} grammar */
async function grammarPage(grammar) {
  const { name, results: own, detail } = grammar;
  const figures = (/** @type {Result} */ { coverage, size, conflicts, check }) => [
    coverage && `${number(coverage.covered)} of ${number(coverage.reachable)} reachable cells`,
    size && [bytes(size.subject), size.reference != null && `reference ${bytes(size.reference)}`,
      size.compact != null && `compact ${bytes(size.compact)}`].filter(Boolean).join(", "),
    check === "conflicts" && conflicts && `${conflicts.shift_reduce} shift/reduce, ${conflicts.reduce_reduce} reduce/reduce`,
  ];
  const checks = paged(table("checks", h("tr", ["check", "against", "outcome", ""].map((title) => h("th", title)))), own, Infinity,
    (result) => h("tr", { id: !isBad(result) && `${result.reference}-${result.check}` },
      h("td", result.check), h("td", result.reference), h("td", badge(result)),
      h("td.quiet", [!isBad(result) && reason(result), ...figures(result), ...result.notes].filter(Boolean).map((line) => h("div", line)))));
  const explanation = detail.explanation && await load(detail.explanation).catch((error) => error);
  return [
    h("h1", breakable(name)),
    h("p.places", own[0].path && h("span", breakable(own[0].path)), Object.entries(detail.automata).map(([profile, automaton]) =>
      h("a", { href: link({ grammar: name, profile, state: 0 }) }, `Browse the ${counted(automaton.count, "state")} (${profile})`))),
    h("p.quiet", compared(own)),
    detail.notes.map((note) => h("p.card.problem", note)),
    own.filter(isBad).map(failure),
    h("h2", "Checks"), checks,
    explanation && [h("h2", { id: "conflicts" }, "Conflicts"),
      explanation instanceof Error ? h("p.quiet", explanation.message) : conflictList(name, explanation)],
  ];
}

/** @param {Grammar} grammar @param {string} profile @param {number} at */
async function statePage({ name, detail }, profile, at) {
  const automaton = Object.hasOwn(detail.automata, profile) && detail.automata[profile];
  if (!automaton || !(Number.isInteger(at) && at >= 0 && at < automaton.count)) {
    throw new Error([`This report has no state ${at} of ${name} under ${profile}.`, ...detail.notes].join(" "));
  }
  const file = automaton.states[Math.floor(at / data.statesPerFile)];
  const [{ symbols, tokens: tokenCount, rules }, states] = await Promise.all([load(automaton.grammar), load(file)]);
  const state = states[at % data.statesPerFile];
  // Conflicts are explained in bison's numbering.
  const explained = profile === "bison" && state.conflicts.length > 0 && detail.explanation;
  const causes = explained ? (await load(explained).catch(() => ({ causes: [] }))).causes : [];
  const explanations = causes.map((cause, index) => cause.conflicts.some((conflict) => conflict.state === at) &&
    h("a", { href: conflictLink(name, index) }, `Explained in conflict ${index + 1}`));

  const address = (/** @type {number} */ state) => link({ grammar: name, profile, state });
  const toState = (/** @type {number} */ state, text = `state ${state}`) => h("a", { href: address(state) }, text);
  // At either end it stays, to keep the focus.
  const step = (/** @type {number} */ to, /** @type {string} */ text) => h("a",
    { "data-key": text, ...(to >= 0 && to < automaton.count ? { href: address(to) } : { tabindex: -1, class: "quiet" }) }, text);
  const rule = (/** @type {number} */ index, /** @type {number} */ dot = -1) => {
    const [lhs, ...rhs] = rules[index].map((symbol) => symbols[symbol]);
    const parts = dot >= 0 ? rhs.toSpliced(dot, 0, h("b.dot", "•")) : rhs.length ? rhs : ["ε"];
    return h("code", h("b", lhs), ":", parts.map((part) => [" ", part]));
  };
  /** As `Automaton` writes an action: `s12`, `r3`, `accept` or `error`. */
  const action = (/** @type {string} */ code) =>
    code[0] === "s" ? ["shift, and go to ", toState(Number(code.slice(1)))]
    : code[0] === "r" ? ["reduce by ", rule(Number(code.slice(1)))]
    : code;
  const entries = state.entries.map(([code, on]) => ({ code, on }));
  const rows = (/** @type {string} */ title, /** @type {typeof entries} */ list, /** @type {(code: string) => Child} */ draw) =>
    list.length > 0 && h("section.card", h("h3", title), paged(table("entries"), list, 60, ({ code, on }) =>
      h("tr", h("td", on.length ? tokens(on.map((symbol) => symbols[symbol])) : h("em", list.length > 1 ? "otherwise" : "always")), h("td", draw(code)))));

  const jump = h("input", { type: "number", min: 0, max: automaton.count - 1, value: at, "aria-label": "State", "data-key": "jump",
    onchange: () => jump.reportValidity() && (location.hash = address(jump.valueAsNumber || 0)) });
  return [
    h("h1", `State ${at}`),
    h("p.controls", jump, step(at - 1, "← previous"), step(at + 1, "next →"),
      h("span.quiet", `of ${number(automaton.count)}, as yaccord-gen --profile=${profile} builds them`)),
    h("section.card", h("h3", "Items"),
      paged(table("rules"), state.items, 40, ([index, dot]) => h("tr", h("td.quiet", `rule ${index}`), h("td", rule(index, dot)))),
      state.path.length > 0 && [h("h4", "A shortest way here"), h("p.tokens.path", toState(0, "start"), state.cut ? " … " : " ",
        state.path.map(([symbol, target]) => [h("a", { href: address(target), title: `state ${target}` }, h("code", symbols[symbol])), " "]))],
      state.sources.length > 0 && [h("h4", "Entered from"), paged(h("p.places"), state.sources, 40, (source) => toState(source, String(source)))]),
    state.conflicts.length > 0 && h("section.card.conflict", h("h3", h("span.badge.error", "conflicts"), "Reductions that lose by default",
      h("span.places", explanations)),
      paged(table("entries"), state.conflicts, 20, ([token, index]) => h("tr", h("td", tokens([symbols[token]])), h("td", rule(index))))),
    h("div.pair",
      rows("Actions", [...entries.filter(({ on }) => on[0] < tokenCount), { code: state.default, on: [] }], action),
      rows("Gotos", entries.filter(({ on }) => on[0] >= tokenCount), (code) => toState(Number(code.slice(1))))),
  ];
}
