//! The top of the help, which lists the commands in groups. The parser itself has only one list.

use std::fmt::Write;

use clap::Command;

const GROUPS: [(&str, &[&str]); 3] = [
    ("Planning deliveries", &["plan", "sweep", "solve"]),
    ("The contest task", &["solve", "judge", "gen", "validate", "export"]),
    ("Your shell", &["completions"]),
];

const USAGE: &str = "\
ringroute <COMMAND> [OPTIONS]
       ringroute [OPTIONS] [FILE]    (the same as `ringroute solve`)
       ringroute help <COMMAND>";

/// `program` with its commands in the [`GROUPS`], in place of the one list.
pub fn with_grouped_commands(program: Command) -> Command {
    let (heading, literal) =
        (program.get_styles().get_header(), program.get_styles().get_literal());
    let mut groups = String::new();
    for (title, names) in GROUPS {
        let _ = writeln!(groups, "\n{heading}{title}:{heading:#}");
        for command in names.iter().filter_map(|name| program.find_subcommand(name)) {
            let (name, about) = (command.get_name(), command.get_about().unwrap_or_default());
            let _ = writeln!(groups, "  {literal}{name:11}{literal:#}  {about}");
        }
    }
    let template = format!(
        "{{about-with-newline}}\n{{usage-heading}} {{usage}}\n{groups}\n{{all-args}}{{after-help}}"
    );
    program.mut_subcommands(|it| it.hide(true)).override_usage(USAGE).help_template(template)
}

#[cfg(test)]
mod tests {
    use clap::CommandFactory;

    use super::*;
    use crate::args::Cli;

    #[test]
    fn the_groups_have_all_the_commands_and_no_others() {
        let mut grouped: Vec<&str> = GROUPS.iter().flat_map(|group| group.1).copied().collect();
        grouped.sort_unstable();
        grouped.dedup();
        let program = Cli::command();
        let shown = program.get_subcommands().filter(|command| !command.is_hide_set());
        let mut shown: Vec<&str> = shown.map(Command::get_name).collect();
        shown.sort_unstable();
        assert_eq!(grouped, shown);
    }
}
