//! Runs a machine whose conflicts are open, as a GLR parser does, up to the first syntax error.
//!
//! The stacks form a graph (Tomita, "Efficient Parsing for Natural Language", 1986), with Farshi's
//! treatment of empty rules: reductions are repeated until no edge is new. bison's parser and ours
//! keep a tree of stacks instead, so this shares no design with what it judges.

mod budget;
mod forest;

use rustc_hash::FxHashSet;

pub(crate) use budget::GlrBudget;
pub(crate) use forest::{Count, Phrase};

use super::parser::Cell;
use super::table::{Action, Machine, RuleId, StateId, Symbol, TokenId};

/// The top of some stacks.
#[derive(Clone)]
struct Node {
    state: StateId,
    position: usize,
    edges: Vec<usize>,
}

/// A symbol on those stacks, with every way in which it derives its text.
#[derive(Clone)]
struct Edge {
    symbol: Symbol,
    below: usize,
    end: usize,
    derivations: Vec<(RuleId, Vec<usize>)>,
    /// Their rules, each once.
    rules: Vec<RuleId>,
}

/// The most [`GlrParser::work`] that is spent on choosing one input.
const MOST_WORK: usize = 50_000;

/// Something that only a GLR parser does. Inputs are chosen to cover these.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum GlrEvent {
    /// A cell is used. One with rivals splits the stack.
    Cell(Cell),
    /// A stack dies in this state, and others go on.
    Death(StateId),
    /// Two rules derive the same text, and their stacks join.
    Merge(RuleId, RuleId),
}

#[derive(Clone)]
pub(crate) struct GlrParser<'m> {
    machine: &'m Machine,
    nodes: Vec<Node>,
    edges: Vec<Edge>,
    /// The nodes from here on are the tops.
    first_top: usize,
    /// The paths that reductions have followed, as a measure of the time taken.
    pub work: usize,
    /// Past this it follows no more of them, and its result means nothing.
    most_work: usize,
}

impl<'m> GlrParser<'m> {
    pub(crate) fn new(machine: &'m Machine) -> Self {
        let start = Node { state: StateId::START, position: 0, edges: Vec::new() };
        let (nodes, edges) = (vec![start], Vec::new());
        Self { machine, nodes, edges, first_top: 0, work: 0, most_work: usize::MAX }
    }

    /// Parses `input` and the end marker. `Err` is the index of the token that no stack takes.
    pub(crate) fn parse(
        &mut self,
        input: &[TokenId],
        visit: &mut impl FnMut(GlrEvent),
    ) -> Result<(), usize> {
        let mut tokens = input.iter().chain(&[TokenId::END]);
        match tokens.position(|&token| !self.take(token, visit)) {
            Some(at) => Err(at),
            None if self.root().is_some() => Ok(()),
            None => Err(input.len()),
        }
    }

    /// Makes every reduction that `token` allows, and shifts it. Returns whether any stack could.
    pub(crate) fn take(&mut self, token: TokenId, visit: &mut impl FnMut(GlrEvent)) -> bool {
        let mut made = FxHashSet::default();
        let (mut next, mut is_stale) = (self.first_top, false);
        while next < self.nodes.len() {
            for rule in self.machine[self.nodes[next].state].reductions(token) {
                for (below, children) in self.paths(next, self.machine[rule].rhs.len()) {
                    if made.insert((below, rule, children.clone())) {
                        // A top that is done may lead to any other by way of empty rules.
                        let known = self.nodes.len();
                        is_stale |=
                            self.reduce(below, rule, children, visit).is_some_and(|it| it < known);
                    }
                }
            }
            next += 1;
            if next == self.nodes.len() && std::mem::take(&mut is_stale) {
                next = self.first_top;
            }
        }
        let (tops, mut dead) = (self.first_top..self.nodes.len(), Vec::new());
        let position = self.nodes[self.first_top].position + 1;
        self.first_top = tops.end;
        for top in tops {
            let id = self.nodes[top].state;
            let state = &self.machine[id];
            let cell =
                if state.reads_lookahead { Cell::Action(id, token) } else { Cell::Default(id) };
            visit(GlrEvent::Cell(cell));
            match state.action(token) {
                Action::Shift(target) => _ = self.link(top, Symbol::Token(token), target, position),
                Action::Error => dead.push(id),
                Action::Reduce(_) | Action::Accept => {}
            }
        }
        let goes_on = self.first_top < self.nodes.len();
        dead.into_iter().filter(|_| goes_on).for_each(|state| visit(GlrEvent::Death(state)));
        goes_on
    }

    /// Whether one stack may accept `input` while another goes on, having taken the end marker in a
    /// rule. An input that takes too long to parse, or that needs recovery, is taken to do so.
    pub(crate) fn accepts_while_split(machine: &'m Machine, input: &[TokenId]) -> bool {
        if !machine.splits() || !machine.has_end_in_a_rule() {
            return false;
        }
        let (mut parser, mut tokens) = (Self::new(machine), input.iter().copied());
        for _ in 0..input.len() + machine.states.len() {
            if parser.work > MOST_WORK {
                return true;
            }
            if !parser.take(tokens.next().unwrap_or(TokenId::END), &mut drop) {
                return machine.shifts_error();
            }
            if parser.root().is_some() {
                return parser.nodes.len() - parser.first_top > 1;
            }
        }
        false
    }

    /// The edge of the start symbol, once the input is accepted.
    fn root(&self) -> Option<usize> {
        let mut tops = self.nodes[self.first_top..].iter();
        let last = tops.find(|node| self.machine[node.state].default == Action::Accept)?;
        self.nodes[self.edges[*last.edges.first()?].below].edges.first().copied()
    }

    /// Each way down from `top` over `length` edges: where it ends, and its edges from the left.
    fn paths(&mut self, top: usize, length: usize) -> Vec<(usize, Vec<usize>)> {
        let mut paths = vec![(top, Vec::new())];
        for _ in 0..length {
            let longer = paths.iter().flat_map(|(node, path): &(usize, Vec<usize>)| {
                let edges = self.nodes[*node].edges.iter();
                edges.map(|&edge| (self.edges[edge].below, [&[edge], &path[..]].concat()))
            });
            paths = longer.collect();
            if self.work + paths.len() > self.most_work {
                break;
            }
        }
        self.work += 1 + paths.len();
        if self.work > self.most_work { Vec::new() } else { paths }
    }

    /// Returns the node that has gained an edge, if one has.
    fn reduce(
        &mut self,
        below: usize,
        rule: RuleId,
        children: Vec<usize>,
        visit: &mut impl FnMut(GlrEvent),
    ) -> Option<usize> {
        let (lhs, from) = (self.machine[rule].lhs, self.nodes[below].state);
        let target = self.machine[from].goto(lhs)?;
        visit(GlrEvent::Cell(Cell::Goto(from, lhs)));
        let position = self.nodes[self.first_top].position;
        let (node, edge) = self.link(below, Symbol::Nonterminal(lhs), target, position);
        let Edge { derivations, rules, .. } = &mut self.edges[edge];
        for &other in rules.iter() {
            visit(GlrEvent::Merge(rule.min(other), rule.max(other)));
        }
        rules.extend((!rules.contains(&rule)).then_some(rule));
        derivations.push((rule, children));
        (derivations.len() == 1).then_some(node)
    }

    /// Finds or adds the top with this state, and its edge to `below`.
    fn link(
        &mut self,
        below: usize,
        symbol: Symbol,
        state: StateId,
        position: usize,
    ) -> (usize, usize) {
        let known = (self.first_top..self.nodes.len()).find(|&at| self.nodes[at].state == state);
        let node = known.unwrap_or_else(|| {
            self.nodes.push(Node { state, position, edges: Vec::new() });
            self.nodes.len() - 1
        });
        let known =
            self.nodes[node].edges.iter().copied().find(|&at| self.edges[at].below == below);
        let edge = known.unwrap_or_else(|| {
            let (derivations, rules) = (Vec::new(), Vec::new());
            self.edges.push(Edge { symbol, below, end: position, derivations, rules });
            self.nodes[node].edges.push(self.edges.len() - 1);
            self.edges.len() - 1
        });
        (node, edge)
    }
}
