//! The command, as a user runs it.

#[macro_use]
#[path = "../../../generator/tests/parser/listing.rs"]
mod listing;
mod browser;
mod support;

mod action;
mod baseline;
mod behaviour;
mod broken;
mod capture;
mod ci;
mod class;
mod conform;
mod cover;
mod dialects;
mod diff;
mod discovery;
mod eiffel;
mod evidence;
mod explain;
mod faults;
mod glr;
mod html;
mod interface;
mod kinds;
mod levels;
mod output;
mod port;
mod references;
mod replay;
mod review;
mod rough;
mod trace;

const ALWAYS_NEEDED: &[&str] = &["sh"];

fn main() -> std::process::ExitCode {
    if let Some(level) = std::env::var_os(conform::AS_USER) {
        return conform::users_tests(&level.to_string_lossy()).run();
    }
    let arguments = libtest_mimic::Arguments::from_args();
    // One a line, so that additions merge.
    #[rustfmt::skip]
    let tests = [
        baseline::tests(&arguments),
        action::tests(&arguments),
        behaviour::tests(&arguments),
        broken::tests(&arguments),
        capture::tests(&arguments),
        ci::tests(&arguments),
        class::tests(&arguments),
        conform::tests(&arguments),
        kinds::tests(&arguments),
        levels::tests(&arguments),
        cover::tests(&arguments),
        dialects::tests(&arguments),
        diff::tests(&arguments),
        discovery::tests(&arguments),
        eiffel::tests(&arguments),
        evidence::tests(&arguments),
        glr::tests(&arguments),
        html::tests(&arguments),
        interface::tests(&arguments),
        output::tests(&arguments),
        port::tests(&arguments),
        faults::tests(&arguments),
        explain::tests(&arguments),
        references::tests(&arguments),
        replay::tests(&arguments),
        review::tests(&arguments),
        rough::tests(&arguments),
        trace::tests(&arguments),
    ];
    libtest_mimic::run(&arguments, tests.into_iter().flatten().collect()).exit_code()
}
