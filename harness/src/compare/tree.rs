//! The parse tree that a machine builds for an input.

use std::ops::Range;

use crate::machine::{
    GlrParser, Machine, NonterminalId, Outcome, Parser, Phrase, RuleId, Step, Symbol, TokenId,
};

#[derive(Clone, Debug)]
pub(super) struct Node {
    pub symbol: Symbol,
    /// `None` for a token.
    pub rule: Option<RuleId>,
    /// The tokens that it covers.
    pub span: Range<usize>,
    pub children: Vec<usize>,
}

/// Children come before their parent. The root, last, is the start rule.
#[derive(Clone, Debug)]
pub(super) struct Tree {
    pub nodes: Vec<Node>,
    /// How many parses a GLR parser merges, of which this is one.
    pub parses: u32,
}

/// How far a parse got before it failed.
pub(super) struct Rejection {
    /// The number of tokens shifted.
    pub at: usize,
    /// One for each shift and each reduction, in order.
    pub nodes: Vec<Node>,
    /// Those that were on the stack.
    pub stack: Vec<usize>,
}

impl Tree {
    /// Parses without recovery.
    pub(super) fn parse(machine: &Machine, input: &[TokenId]) -> Result<Tree, Rejection> {
        if machine.is_glr() {
            return Self::parse_as_glr(machine, input);
        }
        // The limit on the stack is the user's to raise, and is no part of the language.
        let mut parser = Parser::new(machine).deepened(2 * input.len());
        let (mut nodes, mut stack, mut shifted) = (Vec::<Node>::new(), Vec::new(), 0);
        let token_at = |at: usize| input.get(at).copied().unwrap_or(TokenId::END);
        for _ in 0..machine.step_limit(input.len()) {
            let node = match parser.step(&mut |_| {}) {
                Step::Read => {
                    parser.give(token_at(shifted));
                    continue;
                }
                Step::Goto => continue,
                Step::Shift => {
                    let (symbol, span) = (Symbol::Token(token_at(shifted)), shifted..shifted + 1);
                    shifted += 1;
                    Node { symbol, rule: None, span, children: Vec::new() }
                }
                Step::Reduce(rule) => {
                    let children: Vec<usize> =
                        stack.split_off(stack.len().saturating_sub(machine[rule].rhs.len()));
                    let start = children.first().map_or(shifted, |&first| nodes[first].span.start);
                    let symbol = Symbol::Nonterminal(machine[rule].lhs);
                    Node { symbol, rule: Some(rule), span: start..shifted, children }
                }
                Step::Stop(Outcome::Accepted) if !stack.is_empty() => {
                    // Only bison has shifted the end marker.
                    nodes.truncate(stack[0] + 1);
                    let symbol = Symbol::Nonterminal(machine[RuleId(0)].lhs);
                    let (span, children) = (nodes[stack[0]].span.clone(), vec![stack[0]]);
                    nodes.push(Node { symbol, rule: Some(RuleId(0)), span, children });
                    return Ok(Tree { nodes, parses: 1 });
                }
                Step::Error { .. } | Step::Recover | Step::Stop(_) => break,
            };
            stack.push(nodes.len());
            nodes.push(node);
        }
        Err(Rejection { at: shifted, nodes, stack })
    }

    /// An input whose parses nothing decides between is rejected at its end.
    fn parse_as_glr(machine: &Machine, input: &[TokenId]) -> Result<Tree, Rejection> {
        let rejection = |at| Rejection { at, nodes: Vec::new(), stack: Vec::new() };
        let mut parser = GlrParser::new(machine);
        parser.parse(input, &mut drop).map_err(rejection)?;
        let phrases = parser.choose().ok_or_else(|| rejection(input.len()))?;
        // Of merged parses it takes one that does not depend on the order of the rules.
        let parse = |phrase: &'_ Phrase| {
            let order = |(rule, children): &&(RuleId, Vec<usize>)| {
                (
                    Vec::from_iter(children.iter().map(|&it| phrases[it].span.end)),
                    machine.show_rule(*rule),
                )
            };
            match &phrase.parses[..] {
                [only] => Some(only.clone()),
                several => several.iter().max_by_key(order).cloned(),
            }
        };
        let whole = &phrases[phrases.len() - 1];
        let (mut nodes, mut stack) = (Vec::new(), Vec::new());
        let mut pending = vec![(whole, false)];
        while let Some((phrase, is_ready)) = pending.pop() {
            let (rule, children) = parse(phrase).unzip();
            let children = children.unwrap_or_default();
            if is_ready {
                let children = stack.split_off(stack.len() - children.len());
                stack.push(nodes.len());
                nodes.push(Node {
                    symbol: phrase.symbol,
                    rule,
                    span: phrase.span.clone(),
                    children,
                });
            } else {
                pending.push((phrase, true));
                pending.extend(children.iter().rev().map(|&it| (&phrases[it], false)));
            }
        }
        let symbol = Symbol::Nonterminal(machine[RuleId(0)].lhs);
        nodes.push(Node {
            symbol,
            rule: Some(RuleId(0)),
            span: whole.span.clone(),
            children: stack,
        });
        Ok(Tree { nodes, parses: whole.count })
    }

    pub(super) fn root(&self) -> usize {
        self.nodes.len() - 1
    }

    /// The smallest phrase of two tokens or more that holds the token `at`, or the last token if the
    /// input ends before. Without such a phrase, the start symbol's.
    pub(super) fn holder(&self, at: usize) -> &Node {
        let at = at.min(self.nodes[self.root()].span.end.saturating_sub(1));
        let found = self.nodes.iter().find(|node| node.span.contains(&at) && node.span.len() > 1);
        found.unwrap_or(&self.nodes[self.root().saturating_sub(1)])
    }

    /// The node whose rule has the token `at` itself.
    pub(super) fn parent(&self, at: usize) -> Option<&Node> {
        self.nodes.iter().find(|node| node.rule.is_some() && node.span.contains(&at))
    }

    /// `[e: a '+' b] '*' c`, with brackets around the chosen nodes.
    pub(super) fn show(&self, machine: &Machine, chosen: impl Fn(usize) -> bool) -> String {
        let mut text = String::new();
        let mut pending = vec![Some(self.root())];
        while let Some(next) = pending.pop() {
            let Some(at) = next else {
                text.push(']');
                continue;
            };
            let node = &self.nodes[at];
            if node.rule.is_none() {
                text.extend([" ", machine.name(node.symbol)]);
            } else if chosen(at) {
                text.extend([" [", machine.name(node.symbol), ":"]);
                pending.push(None);
            }
            pending.extend(node.children.iter().rev().map(|&child| Some(child)));
        }
        text.trim_start().to_owned()
    }
}

impl Node {
    pub(super) fn nonterminal(&self) -> Option<NonterminalId> {
        match self.symbol {
            Symbol::Nonterminal(nonterminal) => Some(nonterminal),
            Symbol::Token(_) => None,
        }
    }
}
