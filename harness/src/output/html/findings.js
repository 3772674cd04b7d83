// What a check found: its input, both traces, and the diff.

const OUTCOMES = {
  fail: { mark: "✕", word: "failed" },
  error: { mark: "!", word: "could not run" },
  skip: { mark: "–", word: "skipped" },
  pass: { mark: "✓", word: "passed" },
};

/** @param {Result} result */
const isBad = (result) => result.outcome === "fail" || result.outcome === "error";

/** @param {Result} result @returns {string} */
const reason = (result) => result.why?.summary ?? result.why ?? "";

/** @param {Result} result */
const checkName = ({ check, basis, reference }) => `${check}, against ${basis === "baseline" ? "its baseline" : reference}`;

/** @param {Result} result */
const badge = ({ outcome }) => h(`span.badge.${outcome}`, OUTCOMES[outcome].word);

/** @param {Result} result */
const resultLink = ({ grammar, reference, check }) => link({ grammar, at: `${reference}-${check}` });

/** @param {string[]} names @param {number} [most] to show */
function tokens(names, most = Infinity) {
  return h("p.tokens", names.length ? names.slice(0, most).map((name) => [h("code", name), " "]) : h("em", "the empty input"),
    names.length > most && h("span.quiet", `… ${counted(names.length, "token")} in all`));
}

/** @param {Result} result */
const subjectName = (result) => result.subject?.name ?? "subject";

/**
 * The profile whose states are numbered as that side's are, if the report has one.
 * @param {Result} result @param {string} side `subject` or `reference` @returns {string | undefined}
 */
function profileOf(result, side) {
  const { automata } = grammars.get(result.grammar).detail;
  if (side === "reference" && result.basis === "recorded") return automata[result.reference] && result.reference;
  const same = (/** @type {string} */ profile) => automata[profile] && automata[profile].numbering === result.numbering?.[side];
  return [subjectName(result), result.reference, ...Object.keys(automata)].find(same);
}

/**
 * `text`, with each "state 12" a link. It is a state of `side`, unless "of" and a tool's name follow.
 * @param {string} text @param {Result} result @param {string} [side]
 */
function withStates(text, result, side = "subject") {
  return text.split(/\b(state \d+)\b/i).map((part, at, parts) => {
    const of = (/** @type {string} */ tool) => parts[at + 1].startsWith(` of ${tool}`);
    const profile = at % 2 && profileOf(result, of(subjectName(result)) ? "subject" : of(result.reference) ? "reference" : side);
    return profile ? h("a", { href: link({ grammar: result.grammar, profile, state: part.slice(6) }) }, part) : part;
  });
}

/** A command that the keyboard can reach, and a button that copies it. @param {string} text */
function command(text) {
  const select = () => getSelection().selectAllChildren(line);
  const line = h("pre.command", { tabindex: 0, onfocus: select }, text.split(/( )/).map((word) => (word === " " ? word : h("span", word))));
  async function copy() {
    select();
    // A page that is served without https has no `clipboard`.
    const copied = await navigator.clipboard?.writeText(text).then(() => true, () => false) || document.execCommand("copy");
    button.textContent = copied ? "Copied" : "Press Ctrl+C";
  }
  const button = h("button.copy", { onclick: copy, "aria-live": "polite" }, "Copy");
  return h("div.copyable", line, button);
}

/** `text`, with what it quotes set as code. @param {string} text @param {(part: string) => Child} [draw] */
function prose(text, draw = (part) => part) {
  return text.split(/`([^`]+)`/).map((part, at) => (at % 2 ? h("code.quoted", draw(part)) : draw(part)));
}

/** @param {Result} result */
function failure(result) {
  const finding = result.outcome === "fail" ? result.why : { traces: [] };
  const places = [
    finding.line != null && h("span", breakable(`${result.path ?? "line "}${result.path ? ":" : ""}${finding.line}`)),
    finding.state != null && h("span", withStates(`state ${finding.state}`, result)),
    permalink(resultLink(result), "failure"),
  ];
  // As in a diff.
  const referenceFirst = finding.traces.toSorted((a, b) => (b.tool === result.reference) - (a.tool === result.reference));
  return h("section.card.failure", { id: `${result.reference}-${result.check}` },
    h("h3", badge(result), checkName(result), h("span.places", places)),
    h("p.summary", prose(reason(result), (part) => withStates(part, result))),
    finding.input && [h("h4", "Input"), tokens(finding.input)],
    finding.traces.length > 0 && [h("h4", "What each side did"), traces(referenceFirst)],
    finding.diff && [h("h4", "Difference"), sideBySide(finding.diff, result)],
    result.notes.map((note) => h("p.quiet", note)),
    result.bless && [h("h4", "To accept it"), command(result.bless)],
    result.reproduce && [h("h4", "To reproduce"), command(result.reproduce)]);
}

/** Step beside step, marked from the first that differs. @param {{tool: string, lines: string[]}[]} sides */
function traces(sides) {
  const steps = Array.from({ length: Math.max(...sides.map((side) => side.lines.length)) }, (_, at) => at);
  const same = (/** @type {number} */ at) => sides.every((side) => side.lines[at] === sides[0].lines[at]);
  const parting = steps.findIndex((at) => !same(at));
  const first = parting > 12 ? parting - 8 : 0;
  const body = table("columns.traces", h("tr", h("th.line"), sides.map((side) => h("th", side.tool))));
  const row = (/** @type {number} */ at) =>
    h("tr", { class: at === parting ? "parting" : at < parting && "agreed" },
      h("td.line", at + 1), sides.map((side) => h("td", { "data-tool": side.tool, class: same(at) && "same" }, side.lines[at])));
  const reveal = (/** @type {Event} */ event) => {
    event.target.remove();
    body.prepend(fill(document.createDocumentFragment(), {}, steps.slice(0, first).map(row)));
    focus(body.firstElementChild);
  };
  return [
    first > 0 && h("button.more", { onclick: reveal }, `Show the first ${first} steps, which agree`),
    paged(body, steps.slice(first), 40, row),
  ];
}

/** @param {string} diff unified @param {Result} result */
function sideBySide(diff, result) {
  const lines = diff.trimEnd().split("\n");
  const named = lines[0].startsWith("--- ") && lines[1]?.startsWith("+++ ");
  const titles = named ? lines.splice(0, 2).map((line) => line.slice(4)) : [result.reference, subjectName(result)];
  /** @type {{note?: string, changed?: boolean, sides?: ({at: number, text: string} | undefined)[]}[]} */
  const rows = [];
  let next = [1, 1];
  let run = [[], []];
  const take = (/** @type {number} */ side, /** @type {string} */ line) => ({ at: next[side]++, text: line.slice(1) });
  const endRun = () => {
    for (let at = 0; run[0][at] || run[1][at]; at++) rows.push({ changed: true, sides: [run[0][at], run[1][at]] });
    run = [[], []];
  };
  for (const line of lines) {
    const side = "-+".indexOf(line[0]);
    if (side >= 0) {
      run[side].push(take(side, line));
      continue;
    }
    endRun();
    const hunk = /^@@ -(\d+)\S* \+(\d+)/.exec(line);
    if (hunk) next = [Number(hunk[1]), Number(hunk[2])];
    rows.push(/^( |$)/.test(line) ? { sides: [take(0, line), take(1, line)] } : { note: line });
  }
  endRun();

  const body = table("columns.diff", h("tr", titles.map((title) => [h("th.line"), h("th", title)])));
  return paged(body, rows, 120, ({ note, changed, sides }) =>
    h("tr", note ? h("td.hunk", { colspan: 4 }, note) : sides.map((own, side) => [
      h("td.line", own?.at),
      h("td", { class: changed ? (own ? ["removed", "added"][side] : "absent") : "same", "data-tool": titles[side] },
        own && (changed ? marked(own.text, sides[1 - side]?.text) : withStates(own.text, result, ["reference", "subject"][side]))),
    ])));
}

/** `text`, with the words that `other` lacks marked. @param {string} text @param {string} [other] */
function marked(text, other) {
  if (other == null) return text;
  const [ours, theirs] = [text, other].map((line) => line.split(/(\s+)/));
  const most = Math.min(ours.length, theirs.length);
  let [head, tail] = [0, 0];
  while (head < most && ours[head] === theirs[head]) head++;
  while (head + tail < most && ours.at(-1 - tail) === theirs.at(-1 - tail)) tail++;
  const end = ours.length - tail;
  return [ours.slice(0, head).join(""), h("mark", ours.slice(head, end).join("")), ours.slice(end).join("")];
}
