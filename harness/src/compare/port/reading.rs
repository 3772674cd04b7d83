//! What one tool refuses or misreads, and action code that means something else to it.

use anyhow::Result;
use indexmap::IndexMap;
use rustc_hash::FxHashSet;
use yaccord_reader::diagnostic::{Category, Diagnostic, Severity};
use yaccord_reader::profile::Switch;
use yaccord_reader::source::Source;
use yaccord_reader::syntax::{
    Code, DeclarationKind, ElementKind, HandlerKind, NameId, ReferenceKind, Referent, Rule,
};

use super::cause;
use super::difference::{Difference, Kind, Level};
use crate::check::PreparedGrammar;
use crate::corpus::Case;
use crate::tool::{Family, Job, Program, Run, Tool};

pub(super) fn differences(
    case: &Case,
    own: &PreparedGrammar,
    posix: Option<&PreparedGrammar>,
    tools: &[Program; 2],
) -> Result<Vec<Difference>> {
    let job = Job { report: false, ..own.job() };
    let (bison, byacc) = rayon::join(|| tools[0].run(job), || tools[1].run(job));
    let runs = [bison?, byacc?];
    // The tools are never given the directives that name files, so our diagnostics
    // stand in for theirs on those.
    let source = Source::new("", case.text.clone());
    let vetted = ["--profile=bison", "--profile=byacc"].map(|profile| {
        let arguments = [profile, "--stop-after-grammar", "grammar.y"].map(Into::into).into();
        let run = yaccord_gen::command::in_memory(arguments, case.text.clone());
        run.expect("the flags are valid").diagnostics
    });
    let withheld = |it: &&Diagnostic| {
        it.place.span().is_some_and(|span| {
            own.source.bytes().get(span.start as usize) != source.bytes().get(span.start as usize)
        })
    };
    let takes = runs.each_ref().map(|run| run.succeeded());
    let causes = match takes {
        [true, true] | [false, false] => vec![Switch::ByaccSyntax],
        _ => cause::causes(&cause::switches(), &[Switch::ByaccSyntax], takes, |switches| {
            Ok(Some(cause::hybrid(switches)?.run(job)?.succeeded()))
        })?,
    };

    let mut found = Vec::new();
    for (side, family) in Family::IN_C.into_iter().enumerate() {
        let errors = vetted[side].errors();
        let errors = errors.filter(|it| !takes[side] || withheld(it));
        let mut refusals = gathered(errors, &source, |it| {
            let summary = match it.message.starts_with(family.name()) {
                true => it.message.clone(),
                false => format!("{family} refuses the file: {}", it.message),
            };
            Difference::new(Kind::Refused, summary, causes.clone())
        });
        if !takes[side] {
            if refusals.is_empty() {
                let summary = format!("{family} refuses the file");
                refusals.push(Difference::new(Kind::Refused, summary, causes.clone()));
            }
            let first = refusals.remove(0).with_outcomes(runs.each_ref().map(|run| verdict(run)));
            refusals.insert(0, first);
        }
        found.extend(refusals);
    }
    if takes == [false, false] {
        // A fault in the grammar, and no difference between the tools.
        let refuse_alike = |it: &Difference| it.summary.contains("refuses the file");
        found.iter_mut().filter(|it| refuse_alike(it)).for_each(|it| it.kind = Kind::Faulty);
        found.iter_mut().filter(|it| it.kind == Kind::Faulty).for_each(|it| it.causes.clear());
    }
    if let (Some(first), Some(posix)) = (found.first_mut().filter(|_| takes[0]), posix)
        && tools[1].run(Job { report: false, ..posix.job() })?.succeeded()
    {
        first.fix =
            Some("`yaccord convert` prints the same rules in a form that byacc takes".into());
    }

    let misread =
        vetted[1].all().iter().filter(|it| it.severity == Severity::Warning(Category::Misread));
    found.extend(gathered(misread, &source, |it| {
        let text = source.text(it.place.span().unwrap_or_default());
        let is_alias = it.message.contains("alias");
        let cause = if is_alias { Switch::StringsAreTokens } else { Switch::ByaccSyntax };
        let mut difference =
            Difference::new(Kind::Misread, format!("{text}: {}", it.message), vec![cause]);
        if text == "%empty" {
            difference.fix = Some("leave %empty out".to_owned());
        } else if is_alias || it.message.contains("ignores") {
            // If it changes the parser, that is a difference of its own.
            difference.level = Level::Warning;
        }
        difference
    }));
    Ok(found)
}

/// One difference for each message, with all its lines.
fn gathered<'a>(
    diagnostics: impl Iterator<Item = &'a Diagnostic>,
    source: &Source,
    new: impl Fn(&Diagnostic) -> Difference,
) -> Vec<Difference> {
    let mut found = IndexMap::<&str, Difference>::new();
    for diagnostic in diagnostics {
        let line = diagnostic.place.span().map(|span| source.line(span.start));
        let known = found
            .entry(&diagnostic.message)
            .or_insert_with(|| Difference { line, ..new(diagnostic) });
        let last = known.other_lines.last().copied().or(known.line);
        known.other_lines.extend(line.filter(|_| line != last));
    }
    found.into_values().collect()
}

fn verdict(run: &Run) -> String {
    if run.succeeded() {
        return "takes the file".to_owned();
    }
    // Without the names that the program and the file had in the scratch folder.
    let complaint = run.complaint();
    let message =
        [": error: ", ": e - ", "acc: "].iter().find_map(|mark| complaint.split_once(mark));
    let message = message.map_or(complaint, |parts| parts.1).replace(" of \"grammar.y\"", "");
    format!("{}: {message}", run.files.exit)
}

/// The grammar's own code is never run, so these come from its text.
pub(super) fn action_code(own: &PreparedGrammar) -> Vec<Difference> {
    let rules = || own.tree.rules.iter().zip(own.lines.iter().copied());
    let found = |summary: &str, cause, mut lines: Vec<u32>, outcomes: [&str; 2]| {
        lines.dedup();
        let (&line, others) = lines.split_first()?;
        let found = Difference::new(Kind::ActionCode, summary, vec![cause]);
        let found = Difference { line: Some(line), other_lines: others.to_vec(), ..found };
        Some(found.with_outcomes(outcomes.map(String::from)))
    };
    let used = values_used(&own.tree.rules);
    let sets_result =
        |code: &Code| code.references.iter().any(|it| !matches!(it.target, Referent::Position(_)));
    let unset = rules().filter(|(rule, _)| {
        rule.rhs().is_empty()
            && used.contains(&rule.lhs.value)
            && !rule.action().is_some_and(sets_result)
    });
    let peeks = rules().filter(|(rule, _)| {
        let mut codes = actions(rule).map(|code| own.source.text(code.span));
        codes.any(|text| text.contains("yychar") && !text.contains("YYEMPTY"))
    });
    let unset = found(
        "an action uses the value of this empty rule, which sets none",
        Switch::ZeroEmptyValue,
        unset.map(|it| it.1).collect(),
        ["leaves whatever was on the stack", "makes it zero"],
    );
    let peeks = found(
        "this action reads yychar, perhaps when no token is held",
        Switch::ByaccInterface,
        peeks.map(|it| it.1).collect(),
        ["has -2 there for none", "has -1 there for none"],
    );
    let mut codes = own.tree.rules.iter().flat_map(actions).map(|it| own.source.text(it.span));
    let returns = codes.any(|text| text.contains("YYABORT") || text.contains("YYACCEPT"));
    let destructors = own.tree.declarations.iter().filter(|it| {
        returns && matches!(it.kind, DeclarationKind::Handler { kind: HandlerKind::Destructor, .. })
    });
    let destructors = found(
        "destructors run in another order after YYABORT or YYACCEPT",
        Switch::CleanUpFromBottom,
        destructors.map(|it| own.source.line(it.span.start)).collect(),
        ["releases the stack from the top down", "releases it from the bottom up"],
    );
    [unset, peeks, destructors].into_iter().flatten().collect()
}

fn actions(rule: &Rule) -> impl Iterator<Item = &Code> {
    rule.elements.iter().filter_map(|element| match &element.kind {
        ElementKind::Action { code, .. } => Some(code),
        ElementKind::Symbol(_) => None,
    })
}

/// The symbols whose value some `$n` uses, directly or through `$$ = $1`.
fn values_used(rules: &[Rule]) -> FxHashSet<NameId> {
    let symbol = |rule: &Rule, position: i32| match rule
        .rhs()
        .get(usize::try_from(position).ok()?.checked_sub(1)?)?
        .kind
    {
        ElementKind::Symbol(mention) => Some(mention.value),
        ElementKind::Action { .. } => None,
    };
    let mut heirs = IndexMap::<NameId, Vec<NameId>>::new();
    let mut pending = Vec::new();
    for rule in rules {
        let references = actions(rule).flat_map(|code| &code.references);
        pending.extend(references.filter_map(|it| match (it.kind, &it.target) {
            (ReferenceKind::Value, &Referent::Position(position)) => symbol(rule, position),
            _ => None,
        }));
        if rule.action().is_none() {
            heirs.entry(rule.lhs.value).or_default().extend(symbol(rule, 1));
        }
    }
    let mut used = FxHashSet::default();
    while let Some(name) = pending.pop() {
        used.insert(name);
        pending.extend(heirs.swap_remove(&name).unwrap_or_default());
    }
    used
}
