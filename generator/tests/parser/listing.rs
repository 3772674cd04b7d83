//! Lists tests with the programs that they need. The harness's tests use this file too.
//!
//! nextest shows a skip at run time as a pass, so a test that cannot run is listed as ignored.

use libtest_mimic::{Arguments, Trial};

/// A module's list of tests: `tests![plain, live needs "bison" "cc", picky needs "gcc" if ready()]`.
///
/// `needs` is for the programs that `scripts/setup --all` installs, and `if` for anything else.
macro_rules! tests {
    ($($test:ident $(needs $($program:literal)+)? $(if $ready:expr)?),* $(,)?) => {
        pub(crate) fn tests(arguments: &libtest_mimic::Arguments) -> Vec<libtest_mimic::Trial> {
            let module = module_path!().split_once("::").unwrap().1;
            vec![$($crate::listing::test(
                arguments,
                format!("{module}::{}", stringify!($test)),
                &[$($($program),+)?],
                || true $(&& $ready)?,
                $test,
            )),*]
        }
    };
}

/// Under `CI`, a test that lacks one of `needs` fails, since the set-up should have installed it.
pub(crate) fn test(
    arguments: &Arguments,
    name: String,
    needs: &[&str],
    ready: impl FnOnce() -> bool,
    run: impl FnOnce() + Send + 'static,
) -> Trial {
    let mut needs = needs.iter().chain(crate::ALWAYS_NEEDED);
    if let Some(program) = needs.find(|program| !installed(&[program])) {
        let message = format!("{program} is not installed; `scripts/setup --all` installs it");
        let under_ci = std::env::var_os("CI").is_some_and(|value| !value.is_empty());
        return Trial::test(name, || Err(message.into())).with_ignored_flag(!under_ci);
    }
    let test = Trial::test(name, || {
        run();
        Ok(())
    });
    // `ready` may be slow, so it is asked only of a test that is selected.
    let test = test.with_ignored_flag(true);
    let runs = !arguments.is_filtered_out(&test) && ready();
    test.with_ignored_flag(!runs)
}

/// As the harness sees it: `YACCORD_BISON` names bison, and hides it if it is empty.
pub(crate) fn installed(programs: &[&str]) -> bool {
    let path = std::env::var_os("PATH").unwrap_or_default();
    programs.iter().all(|program| {
        let variable = std::env::var_os(format!("YACCORD_{}", program.to_uppercase()));
        let name = variable.unwrap_or_else(|| program.into());
        std::env::split_paths(&path).any(|folder| folder.join(&name).is_file())
    })
}
