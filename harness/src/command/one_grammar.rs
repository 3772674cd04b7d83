//! The options of a command that works on the parser of one grammar.

use std::path::PathBuf;

use anyhow::{Result, ensure};

use super::options::Maxima;
use crate::compare::diff::Built;
use crate::corpus::{self, Case, DialectName};
use crate::tool::{Family, Program};

#[derive(clap::Args)]
pub(super) struct OneGrammar {
    /// The grammar file
    grammar: PathBuf,
    /// Whose parser to go by
    #[arg(long, value_name = "TOOL", default_value_t = Family::Bison)]
    profile: Family,
    /// The syntax of the grammar, whatever yaccord.toml says
    #[arg(long)]
    dialect: Option<DialectName>,
    /// Set a %define variable, such as lr.type=ielr
    #[arg(short = 'D', long = "define", value_name = "NAME[=VALUE]")]
    defines: Vec<String>,
}

impl OneGrammar {
    pub(super) fn build(&self, maxima: &Maxima) -> Result<(Case, Built)> {
        let path = &self.grammar;
        ensure!(!path.is_dir(), "expected a grammar, but {} is a folder", path.display());
        let mut case = corpus::find(std::slice::from_ref(path))?.swap_remove(0);
        case.dialect = self.dialect.map_or(case.dialect, DialectName::dialect);
        // Those of yaccord.toml are for bison.
        if self.profile == Family::Byacc {
            case.flags.clear();
        }
        case.flags.extend(self.defines.iter().map(|it| format!("--force-define={it}")));
        let built = Built::new(&case, &maxima.given_to(Program::generator(self.profile)?))?;
        Ok((case, built))
    }
}
