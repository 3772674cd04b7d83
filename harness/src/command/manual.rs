//! `yaccord --print-man` and `--print-completions`.

use anyhow::Result;
use clap::Command;
use clap_complete::Shell;
use clap_mangen::Man;

use super::options::print;

/// One page, with a section for each command.
pub(super) fn man(mut line: Command) -> Result<()> {
    line.build();
    let (man, mut page) = (Man::new(line.clone()), Vec::new());
    man.render_title(&mut page)?;
    man.render_name_section(&mut page)?;
    man.render_synopsis_section(&mut page)?;
    man.render_options_section(&mut page)?;
    let mut page = String::from_utf8(page)?;
    for command in line.get_subcommands_mut().filter(|it| it.get_name() != "help") {
        let name = command.get_name().to_owned();
        let help = match command.get_positionals().next().is_some()
            || command.get_after_help().is_some()
        {
            true => command.render_long_help().to_string(),
            // The generator reads the arguments of these itself.
            false => format!(
                "{}.\nSee `yaccord {name} --help`, and yaccord-gen(1).",
                command.get_about().unwrap_or_default()
            ),
        };
        page += &format!(".SH \"yaccord {name}\"\n.nf\n");
        for line in help.lines() {
            page += &format!("\\&{}\n", line.replace('\\', "\\e").replace('-', "\\-"));
        }
        page += ".fi\n";
    }
    print(&page)
}

pub(super) fn completions(mut line: Command, shell: Shell) -> Result<()> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut line, "yaccord", &mut script);
    print(&String::from_utf8(script)?)
}
