//! What a parser did on one input: in full, or as digests. c/runtime.c computes the same digests.

use crate::inputs::Macros;
use crate::machine::Outcome;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Event {
    /// The next token of the input.
    Read,
    /// `action` indexes [`super::Plan::actions`].
    Reduce {
        action: u32,
        value: u32,
    },
    Call(Macros),
    /// `yyerror`
    Error,
    /// Something that the tables do not predict: a message, a location, a call of a destructor.
    Detail(String),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Trace {
    pub events: Vec<Event>,
    /// [`Outcome::Broken`] stands for a crash.
    pub outcome: Outcome,
}

/// A trace, hashed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Digest {
    /// Of the outcome and all events but details.
    pub steps: u64,
    pub details: u64,
    pub outcome: Outcome,
    /// How many tokens had been read at the first call of `yyerror`.
    pub first_error: Option<u32>,
    /// Some value was neither used by an action nor destroyed.
    pub leaks: bool,
}

const OUTCOMES: [Outcome; 5] =
    [Outcome::Accepted, Outcome::Rejected, Outcome::Exhausted, Outcome::Looped, Outcome::Broken];

/// The value that an action makes.
pub(super) fn value(operands: impl Iterator<Item = u32>, action: u32) -> u32 {
    operands.chain([action]).fold(0x811c_9dc5, |value, word| {
        let value = (value ^ word).wrapping_mul(0x9e37_79b1);
        value ^ value >> 15
    })
}

impl Digest {
    pub(super) const BYTES: usize = 32;
    /// Nothing is known of a parse that crashed.
    pub(super) const BROKEN: Self =
        Self { steps: 0, details: 0, outcome: Outcome::Broken, first_error: None, leaks: false };

    pub(super) fn decode(bytes: &[u8; Self::BYTES]) -> Self {
        let long = |at: usize| u64::from_ne_bytes(std::array::from_fn(|n| bytes[at + n]));
        let word = |at: usize| u32::from_ne_bytes(std::array::from_fn(|n| bytes[at + n]));
        let outcome = *OUTCOMES.get(word(16) as usize).unwrap_or(&Outcome::Broken);
        let (first_error, leaks) = (word(20).checked_sub(1), long(24) as i64 > 0);
        Self { steps: long(0), details: long(8), outcome, first_error, leaks }
    }
}

/// Makes a [`Digest`], without details.
#[derive(Default)]
pub(super) struct Digester {
    steps: u64,
    reads: u32,
    first_error: Option<u32>,
}

impl Digester {
    pub(super) fn add(&mut self, event: &Event) {
        match *event {
            Event::Read => {
                self.reads += 1;
                self.step(1, 0, 0);
            }
            Event::Reduce { action, value } => self.step(2, action, value),
            Event::Call(macros) => self.step(3, macros.0.into(), 0),
            Event::Error => {
                self.first_error.get_or_insert(self.reads);
                self.step(4, 0, 0);
            }
            Event::Detail(_) => {}
        }
    }

    pub(super) fn finish(mut self, outcome: Outcome) -> Digest {
        self.step(5, OUTCOMES.iter().take_while(|&&other| other != outcome).count() as u32, 0);
        Digest {
            steps: self.steps,
            details: 0,
            outcome,
            first_error: self.first_error,
            leaks: false,
        }
    }

    fn step(&mut self, kind: u32, number: u32, value: u32) {
        for word in [number << 3 | kind, value] {
            self.steps = (self.steps ^ u64::from(word)).wrapping_mul(0x9e37_79b9_7f4a_7c15);
            self.steps ^= self.steps >> 32;
        }
    }
}

impl Trace {
    /// Reads the lines that the runtime prints. If the last trace has no outcome, the parser crashed.
    pub(super) fn decode(text: &str) -> Vec<Self> {
        let (mut traces, mut events) = (Vec::new(), Vec::new());
        for line in text.lines() {
            let (kind, rest) = line.split_once(' ').unwrap_or_default();
            let mut numbers = rest.split(' ').map(|number| number.parse().unwrap_or(u32::MAX));
            let mut number = || numbers.next().unwrap_or(u32::MAX);
            match kind {
                "1" => events.push(Event::Read),
                "2" => events.push(Event::Reduce { action: number(), value: number() }),
                "3" => events.push(Event::Call(Macros(number() as u8))),
                "4" => events.push(Event::Error),
                "5" => {
                    let outcome = *OUTCOMES.get(number() as usize).unwrap_or(&Outcome::Broken);
                    traces.push(Self { events: std::mem::take(&mut events), outcome });
                }
                _ => events.push(Event::Detail(rest.replace(super::grammar::TOKEN_PREFIX, ""))),
            }
        }
        if !events.is_empty() {
            traces.push(Self { events, outcome: Outcome::Broken });
        }
        traces
    }

    pub(crate) fn without_details(mut self) -> Self {
        self.events.retain(|event| !matches!(event, Event::Detail(_)));
        self
    }

    /// Whether the input was taken with no syntax error.
    pub(crate) fn is_clean(&self) -> bool {
        self.outcome == Outcome::Accepted && !self.events.contains(&Event::Error)
    }
}
