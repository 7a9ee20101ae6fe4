//! A flag for each setting, made from its definition.

use clap::builder::{BoolishValueParser, PossibleValuesParser, TypedValueParser};
use clap::{Arg, ArgAction, ArgMatches, Args, Command, FromArgMatches};
use ringroute_job::{DEFINITIONS, Definition, Form, InputKind, Setting, Settings};

pub const TASK_HEADING: &str = "Task files";
const TABLE_HEADING: &str = "Tables (CSV, TSV, text, .xlsx, .xls, .xlsb, .ods)";

/// The flags for the settings. Those that only shape a report are left out unless `REPORTS` is set.
#[derive(Debug, Default, PartialEq)]
pub struct SettingFlags<const REPORTS: bool>(pub Settings);

impl<const REPORTS: bool> SettingFlags<REPORTS> {
    fn definitions() -> impl Iterator<Item = &'static Definition> {
        DEFINITIONS
            .iter()
            .filter(|definition| REPORTS || !definition.setting.only_shapes_a_report())
    }
}

fn flag(definition: &Definition) -> Arg {
    let is_of_the_day = (Setting::Speed..=Setting::Vehicles).contains(&definition.setting);
    let heading = definition
        .input
        .map(|input| if input == InputKind::Task { TASK_HEADING } else { TABLE_HEADING });
    let flag = Arg::new(definition.name).long(definition.setting.flag());
    let flag = flag.help(definition.help).help_heading(if is_of_the_day {
        Some("The working day")
    } else {
        heading
    });
    let with_value = |flag: Arg| flag.value_name(definition.value_name);
    match definition.form {
        Form::Switch => flag
            .value_name("false")
            .num_args(0..=1)
            .require_equals(true)
            .default_missing_value("true")
            .hide_possible_values(true)
            .value_parser(BoolishValueParser::new().map(|is_on| is_on.to_string())),
        Form::Word(words) => with_value(flag).value_parser(PossibleValuesParser::new(words)),
        Form::List => with_value(flag).action(ArgAction::Append),
        Form::Number => with_value(flag).allow_negative_numbers(true),
        Form::Text => with_value(flag),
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
        for &Definition { setting, name, .. } in Self::definitions() {
            let values = matches.get_many::<String>(name).into_iter().flatten();
            values.for_each(|value| settings.set(setting, value));
        }
        Ok(Self(settings))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        self.0.override_with(&Self::from_arg_matches(matches)?.0);
        Ok(())
    }
}
