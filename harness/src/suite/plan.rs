//! A digest of all that a run is to do, by which `yaccord report` knows the shards of one run.

use super::Suite;
use crate::check::digest;
use crate::corpus::Case;
use crate::tool::on_path;

impl Suite {
    /// It is the same on every machine that has the same grammars, options and subject.
    pub(crate) fn plan(&self, cases: &[Case], subject: Option<&str>) -> String {
        let grammars = cases.iter().map(|case| {
            let Case { name, expected, .. } = case;
            format!("{name} {} {expected:?} {:?}\n", case.digest(), self.tests(case))
        });
        let words = subject.and_then(shlex::split).unwrap_or_default();
        // The program, and any file among its arguments, such as an interpreter's script.
        let program = words.first().and_then(|name| on_path(name.as_ref()).next());
        let arguments = words.iter().skip(1).filter_map(|word| word.rsplit('=').next());
        let files = program.into_iter().chain(arguments.map(Into::into));
        let files: Vec<_> = files
            .filter(|it| it.is_file())
            .filter_map(|it| std::fs::read(it).ok())
            .map(digest)
            .collect();
        let run = (env!("CARGO_PKG_VERSION"), files, &self.options);
        digest(format!("{run:?}\n{}", grammars.collect::<String>()))
    }
}
