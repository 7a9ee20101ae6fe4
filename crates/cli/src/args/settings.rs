//! A flag for each setting, made from its definition.

use clap::builder::PossibleValuesParser;
use clap::{Arg, ArgAction, ArgMatches, Args, Command, FromArgMatches};
use ringroute_job::{DEFINITIONS, Definition, Form, Setting, Settings, Topic};

pub const TASK_HEADING: &str = "Task files";
const TABLE_HEADING: &str = "Tables (CSV, TSV, text, .xlsx, .xls, .xlsb, .ods)";

/// The flags for the settings. Those that only shape a report are left out unless `REPORTS` is set.
pub struct SettingFlags<const REPORTS: bool>(pub Settings);

impl<const REPORTS: bool> SettingFlags<REPORTS> {
    fn definitions() -> impl Iterator<Item = &'static Definition> {
        DEFINITIONS.iter().filter(|definition| REPORTS || definition.topic != Topic::Report)
    }
}

fn flag(definition: &Definition) -> Arg {
    let heading = match definition.topic {
        Topic::Plan | Topic::Report => None,
        Topic::Road | Topic::Table => Some(TABLE_HEADING),
        Topic::Task => Some(TASK_HEADING),
    };
    let flag = Arg::new(definition.name).long(definition.setting.flag());
    let flag = flag.help(definition.help).help_heading(heading);
    let with_value = |flag: Arg| flag.value_name(definition.value_name);
    match definition.form {
        Form::Switch => flag.action(ArgAction::SetTrue),
        Form::Word(words) => with_value(flag).value_parser(PossibleValuesParser::new(words)),
        Form::List => with_value(flag).action(ArgAction::Append),
        Form::Positive => with_value(flag).allow_negative_numbers(true),
        Form::Text => with_value(flag).allow_negative_numbers(definition.setting == Setting::Depot),
    }
}

impl<const REPORTS: bool> Args for SettingFlags<REPORTS> {
    fn augment_args(command: Command) -> Command {
        command.args(Self::definitions().map(flag))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl<const REPORTS: bool> FromArgMatches for SettingFlags<REPORTS> {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let mut settings = Settings::default();
        for &Definition { setting, name, form, .. } in Self::definitions() {
            if form != Form::Switch {
                let values = matches.get_many::<String>(name).into_iter().flatten();
                values.for_each(|value| settings.set(setting, value));
            } else if matches.get_flag(name) {
                settings.set(setting, "");
            }
        }
        Ok(Self(settings))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        self.0.override_with(&Self::from_arg_matches(matches)?.0);
        Ok(())
    }
}
