// Picks the view from the address, so that every view can be linked to.

/**
 * @typedef {{grammar: string, path: ?string, reference: string, check: string, basis: string, outcome: string,
 *   why: any, notes: string[], coverage: any, size: any, conflicts: any, refusal: any, reproduce: ?string, bless?: string,
 *   subject: ?{name: string, version: string}, reference_version: ?string, numbering?: Record<string, ?string>}} Result
 * @typedef {{count: number, numbering: string, grammar: string, states: string[]}} Automaton
 * @typedef {{automata: Record<string, Automaton>, explanation: ?string, notes: string[]}} Detail
 * @typedef {{name: string, detail: Detail, results: Result[]}} Grammar
 */

/** @type {{results: Result[], details: [string, Detail][], checks: string[], statesPerFile: number, version: string,
 *   hasScorecard: boolean}} */
const data = JSON.parse(document.getElementById("data").textContent);
const { results } = data;
/** @type {Map<string, Grammar>} */
const grammars = new Map(data.details.map(([name, detail]) => [name, { name, detail, results: [] }]));
for (const result of results) grammars.get(result.grammar).results.push(result);

/** @param {URLSearchParams} place @returns {Promise<Child>} */
async function view(place) {
  if (!place.has("grammar")) return place.get("view") === "charts" ? charts() : overview(place);
  const grammar = grammars.get(place.get("grammar"));
  if (!grammar) throw new Error(`This report has no grammar named ${place.get("grammar")}.`);
  return place.has("state") ? statePage(grammar, place.get("profile"), Number(place.get("state"))) : grammarPage(grammar);
}

/**
 * The views in the browser's history as they were left, with their lists unfolded, for Back and Forward.
 * @type {Map<number, {nodes: Node[], scroll: number, focused: ?Element}>}
 */
const visited = new Map();
const main = document.getElementById("view");
/** @type {?number} The key of the view that is shown. */
let current = null;
history.scrollRestoration = "manual";

async function route() {
  const [hash, focused] = [location.hash, document.activeElement];
  const place = new URLSearchParams(hash.slice(1));
  if (current != null) visited.set(current, { nodes: [...main.childNodes], scroll: lastScroll, focused });
  if (history.state == null) history.replaceState(Math.random(), "");
  const earlier = visited.get(history.state);
  const content = earlier?.nodes ?? await view(place).catch((error) => [h("h1", "Not found"), h("p.card.problem", error.message)]);
  if (hash !== location.hash) return;

  const first = current == null;
  current = history.state;
  drawHeader(place);
  main.replaceChildren(fill(document.createDocumentFragment(), {}, [content]));
  const target = earlier ? null : find(place);
  // A control such as "next" keeps the focus, so that Enter works again.
  const again = [...document.querySelectorAll("[data-key]")].find((it) => it.dataset.key === focused?.dataset.key);
  if (earlier?.focused?.isConnected && earlier.focused !== document.body) focus(earlier.focused);
  else if (target || !first) focus(target ?? again ?? main.querySelector("h1"));
  scrollTo(0, earlier?.scroll ?? 0);
  if (target?.getBoundingClientRect().top > innerHeight / 3) target.scrollIntoView();
  lastScroll = scrollY;
}

/** What the address points at within the view, unfolded if need be. @param {URLSearchParams} place */
function find(place) {
  if (!place.has("at")) return place.has("filter") || place.has("only") ? document.getElementById("grammars") : null;
  const wanted = () => document.getElementById(place.get("at"));
  for (const button of main.querySelectorAll(":scope > .controls > .all")) if (!wanted()) button.click();
  wanted()?.classList.add("target");
  return wanted();
}

/** @param {URLSearchParams} place */
function drawHeader(place) {
  const grammar = place.get("grammar");
  const shown = grammar ?? place.get("view") ?? "";
  const tab = (/** @type {string} */ key, /** @type {string} */ href, /** @type {string} */ text) =>
    h("a", { href, "aria-current": key === shown && "page", title: text }, text);
  const tabs = [h("strong", "Yaccord"), tab("", "#", "Results"), tab("charts", link({ view: "charts" }), "Charts"),
    data.hasScorecard && tab("scorecard", "scorecard.html", "Scorecard"),
    grammar && tab(grammar, link({ grammar }), grammar)];
  document.getElementById("nav").replaceChildren(fill(document.createDocumentFragment(), {}, tabs));
  const state = place.has("state") && `State ${place.get("state")} (${place.get("profile")})`;
  const view = place.get("view")?.replace(/^./, (letter) => letter.toUpperCase());
  document.title = [state, grammar ?? view, "Yaccord report"].filter(Boolean).join(" · ");
}

// A link to `#` scrolls to the top before the view hears of it.
let lastScroll = 0;
addEventListener("scroll", () => history.state === current && (lastScroll = scrollY));
addEventListener("click", () => (lastScroll = scrollY), true);
addEventListener("hashchange", route);
route();
