// Conflicts, as `yaccord explain --format json` gives them.

/**
 * @typedef {{symbol: string, rule: ?number, line: ?number, children: number[]}} TreeNode
 * @typedef {{action: string, rule: number, dot: number, input: ?string[], nodes: TreeNode[]}} Example
 */

const KINDS = { ambiguity: "ambiguous", merge: "merged by LALR", undecided: "not shown to be ambiguous" };

/** @param {string} grammar @param {any} explanation */
function conflictList(grammar, explanation) {
  const { shift_reduce, reduce_reduce, causes } = explanation;
  return [
    h("p.quiet", `${shift_reduce} shift/reduce and ${reduce_reduce} reduce/reduce, from ${counted(causes.length, "cause")}.`),
    paged(h("div"), [...causes.keys()], 10, (at) => conflictCard(grammar, causes[at], at)),
  ];
}

/** @param {string} grammar @param {number} at among the causes */
const conflictLink = (grammar, at) => link({ grammar, at: `conflict-${at + 1}` });

/** @param {string} grammar @param {any} cause @param {number} at */
function conflictCard(grammar, cause, at) {
  const { token, examples } = cause.conflicts[0];
  const states = [...new Set(cause.conflicts.map((conflict) => conflict.state))];
  const lookaheads = new Set(cause.conflicts.map((conflict) => conflict.token));
  const shared = examples.every((example) => example.input && String(example.input) === String(examples[0].input));
  const drawn = (/** @type {{rule: number}} */ { rule }) => examples.some((example) => example.rule === rule);
  const drawnFirst = cause.rules.toSorted((a, b) => drawn(b) - drawn(a));
  const caption = (/** @type {Example} */ { action, rule }) => {
    const line = cause.rules.find((it) => it.rule === rule)?.line;
    return action === "shift" ? "If it shifts" : `If it reduces by ${line ? `the rule on line ${line}` : `rule ${rule}`}`;
  };
  return h("section.card.conflict", { id: `conflict-${at + 1}` },
    h("h3", h(`span.badge.${cause.kind === "ambiguity" ? "error" : "skip"}`, KINDS[cause.kind] ?? cause.kind),
      h("span", `${cause.type} on `, h("code", token), lookaheads.size > 1 && ` and ${counted(lookaheads.size - 1, "other token")}`),
      h("span.places", states.slice(0, 6).map((state) => h("a", { href: link({ grammar, profile: "bison", state }) }, `state ${state}`)),
        states.length > 6 && h("span", `and ${states.length - 6} more`), permalink(conflictLink(grammar, at), "conflict"))),
    cause.kind !== "ambiguity" && h("p", prose(cause.summary)),
    paged(table("rules"), drawnFirst, 6, (rule) =>
      h("tr", h("td.quiet", rule.role), h("td", h("code", rule.text)), h("td.quiet", rule.line != null && `line ${rule.line}`))),
    h("p", prose(cause.choice)),
    shared && examples.length > 0 && [h("h4", "Input"), tokens(examples[0].input)],
    h("div.trees", examples.map((example) =>
      h("figure", h("h4", caption(example)), h("div.scroll", drawTree(example)), !shared && example.input && tokens(example.input)))),
    cause.fixes.map((fix) => h("p.fix", prose(fix.text))));
}

/** Leaves in a row at the bottom, each parent above the middle of its children. @param {Example} example */
function drawTree({ nodes, dot }) {
  const [LETTER, GAP, LEVEL] = [7.8, 20, 42];
  const own = nodes.map((node) => node.symbol.length * LETTER + GAP);
  const below = (/** @type {TreeNode} */ node) => node.children.reduce((sum, child) => sum + width[child], 0);
  const [width, height, left, middle] = [[], [], [], []];
  // Children come before their parents, so sizes go up the list and places go down it.
  nodes.forEach((node, at) => {
    width[at] = Math.max(own[at], below(node));
    height[at] = node.rule == null ? 0 : 1 + node.children.reduce((most, child) => Math.max(most, height[child]), 0);
  });
  const root = nodes.length - 1;
  left[root] = GAP / 2;
  for (let at = root; at >= 0; at--) {
    let next = left[at] + (width[at] - below(nodes[at])) / 2;
    for (const child of nodes[at].children) [left[child], next] = [next, next + width[child]];
  }
  nodes.forEach(({ children }, at) => {
    const wanted = children.length ? (middle[children[0]] + middle[children.at(-1)]) / 2 : left[at] + width[at] / 2;
    middle[at] = Math.min(Math.max(wanted, left[at] + own[at] / 2), left[at] + width[at] - own[at] / 2);
  });

  const y = (/** @type {number} */ level) => 18 + (height[root] - level) * LEVEL;
  const leaves = nodes.flatMap((node, at) => (node.rule == null ? [at] : []));
  const point = dot < leaves.length ? left[leaves[dot]] : left[root] + width[root];
  const edge = (/** @type {number} */ at, /** @type {number} */ x, /** @type {number} */ level) =>
    svg("path", { d: `M${middle[at]} ${y(height[at]) + 6} L${x} ${y(height[at] - 1) - 15} V${y(level) - 15}` });
  const label = `derivation of ${leaves.map((at) => nodes[at].symbol).join(" ")}`;
  return svg("svg", { class: "tree", role: "img", "aria-label": label, width: width[root] + GAP, height: y(0) + 10 },
    nodes.map((node, at) => [
      node.children.map((child) => edge(at, middle[child], height[child])),
      node.rule != null && node.children.length === 0 &&
        [edge(at, middle[at], 0), svg("text", { class: "empty", x: middle[at], y: y(0) }, "ε")],
      svg("text", { class: node.rule == null ? "leaf" : "inner", x: middle[at], y: y(height[at]) },
        node.symbol, node.line != null && svg("title", {}, `rule ${node.rule}, line ${node.line}`)),
    ]),
    svg("circle", { cx: point, cy: y(0) - 4, r: 4 }, svg("title", {}, "where the parser must choose")));
}
