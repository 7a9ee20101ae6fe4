//! The one list of settings: the name, the type, the use and the help of each.

use std::time::Duration;

use ringroute::plan::Decimal;
use ringroute::report::Units;

use crate::measure::Distance;
use crate::time::{Speed, StartOfDay};
use crate::values::{self, ColumnChoice, DecimalMark, Gaps, GivenDepot, HeaderRows};
use crate::{InputKind, Result, RowSet, Scope, Settings, Stage};

pub struct Definition {
    pub setting: Setting,
    /// Its key in JSON and its keyword in Python. Saved rounds hold it, so it never changes.
    pub name: &'static str,
    pub form: Form,
    /// What the help calls its value.
    pub value_name: &'static str,
    /// The only kind of input that it is for, if it is not for all.
    pub input: Option<InputKind>,
    /// The stages whose result it changes.
    pub stages: &'static [Stage],
    pub scope: Scope,
    pub help: &'static str,
}

/// How a setting is typed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    Switch,
    /// It is or may be a number, and so may start with a minus sign.
    Number,
    /// One of these words.
    Word(&'static [&'static str]),
    Text,
    /// Text that may be given several times.
    List,
}

macro_rules! settings {
    ($(
        #[doc = $help:literal]
        $variant:ident $field:ident: $type:ty = $parse:ident, $form:expr, $value_name:literal, $input:expr, $stages:expr, $scope:ident;
    )*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
        pub enum Setting { $($variant,)* }

        /// Each setting as a checked value. No later code looks at what was typed.
        #[derive(Clone, Debug, Default)]
        pub struct ParsedSettings {
            $(pub $field: $type,)*
            /// To save them, or to spell them as a command.
            pub as_typed: Settings,
        }

        impl Settings {
            pub(crate) fn parse_each(&self) -> Result<ParsedSettings> {
                let as_typed = self.clone();
                Ok(ParsedSettings { $($field: values::$parse(self, Setting::$variant)?,)* as_typed })
            }
        }

        /// In the order of the variants of [`Setting`].
        pub const DEFINITIONS: &[Definition] = {
            use Form::*;
            use Stage::*;
            const ANY: Option<InputKind> = None;
            const TABLE: Option<InputKind> = Some(InputKind::Table);
            const TASK: Option<InputKind> = Some(InputKind::Task);
            &[$(Definition {
                setting: Setting::$variant,
                name: without_raw_prefix(stringify!($field)),
                form: $form,
                value_name: $value_name,
                input: $input,
                stages: &$stages,
                scope: Scope::$scope,
                help: $help.trim_ascii(),
            },)*]
        };
    };
}

// Each is: variant field: type = its parser in `values`, form, value's name, input, stages, scope.
settings! {
    /// Where the carrier reloads: a position, a stop's name, or best [default: 0]
    Depot depot: Option<GivenDepot> = one, Number, "WHERE", ANY, [Reading, Planning], Round;
    /// Travel only toward rising positions, round a ring
    OneWay one_way: bool = switch, Switch, "", ANY, [Planning], Round;
    /// Stop at the last drop
    NoReturn no_return: bool = switch, Switch, "", ANY, [Planning], Round;
    /// Serve each stop in one visit; one that wants more than a load gets full loads and the rest whole
    WholeOrders whole_orders: bool = switch, Switch, "", ANY, [Planning], Round;
    /// Search up to N times as long for whole orders or a day [default: 1, about a second]
    Effort effort: Option<u32> = count, Number, "N", ANY, [Planning], Round;
    /// The depot lies this far off the route, which it joins at --depot: such as 1500 or 1.5km
    Spur spur: Option<Distance> = one, Number, "DISTANCE", ANY, [Planning], Round;
    /// Time the trips at this speed: in the positions' unit an hour, or such as 6km/h
    Speed speed: Option<Speed> = one, Number, "SPEED", ANY, [Planning], Round;
    /// The time at the depot before each trip, such as 15min
    LoadTime load_time: Option<Duration> = one, Text, "TIME", ANY, [Planning], Round;
    /// The time for each visit, such as 90s
    StopTime stop_time: Option<Duration> = one, Text, "TIME", ANY, [Planning], Round;
    /// The time for each unit that is dropped or picked up
    UnitTime unit_time: Option<Duration> = one, Text, "TIME", ANY, [Planning], Round;
    /// The time at the depot after each trip that brings something back
    UnloadTime unload_time: Option<Duration> = one, Text, "TIME", ANY, [Planning], Round;
    /// Let no trip take longer than this, such as 4h
    LongestTrip longest_trip: Option<Duration> = one, Text, "TIME", ANY, [Planning], Round;
    /// When the day starts, such as 07:30; or latest, for the latest start that keeps the due times
    Start start: Option<StartOfDay> = one, Text, "CLOCK", ANY, [Planning], Round;
    /// Find the fewest vehicles that are all back within this time, such as 8h
    Shift shift: Option<Duration> = one, Text, "TIME", ANY, [Planning], Round;
    /// Share the trips among N vehicles, for the earliest finish or to keep due times; in a sweep, also a list such as 1..6
    Vehicles vehicles: Option<u32> = count, Number, "N", ANY, [Planning], Round;
    /// Work for as many days as it takes, with --vehicles and --shift; each day serves one stretch of the road
    Days days: bool = switch, Switch, "", ANY, [Planning], Round;
    /// Refuse whatever would get a warning
    Strict strict: bool = switch, Switch, "", ANY, [], Round;
    /// The name of the round [default: the file, the sheet and any filter]
    Title title: Option<String> = text, Text, "TEXT", ANY, [Writing], Round;
    /// Show this column of the table, such as an address, with each stop; it may be given several times
    ShowColumn show_column: Vec<String> = texts, List, "COLUMN", TABLE, [Reading, Writing], Columns;
    /// The units of the positions and the quantities, such as km,crates [default: as the table has them]
    Units units: Option<Units> = units, Text, "DISTANCE,QUANTITY", ANY, [Planning, Writing], Round;
    /// The input is a table of stops on a ring of this length
    Length length: Option<Decimal> = positive, Number, "LENGTH", TABLE, [Reading], AllFiles;
    /// The input is a table of stops on an open line
    Line line: bool = switch, Switch, "", TABLE, [Reading], AllFiles;
    /// The most that the carrier holds
    Capacity capacity: Option<Decimal> = positive, Number, "CAPACITY", TABLE, [Planning], AllFiles;
    /// The heading, letter or number of the column of positions
    PositionColumn position_column: Option<String> = text, Text, "COLUMN", TABLE, [Reading], Columns;
    /// The column of quantities, or none to count each row as 1, or with pick-ups as 0
    QuantityColumn quantity_column: Option<ColumnChoice> = one, Text, "COLUMN", TABLE, [Reading], Columns;
    /// The column of names
    NameColumn name_column: Option<ColumnChoice> = one, Text, "COLUMN", TABLE, [Reading], Columns;
    /// The column of what each stop sends back to the depot, or none
    PickupColumn pickup_column: Option<ColumnChoice> = one, Text, "COLUMN", TABLE, [Reading], Columns;
    /// The column of the latest time at which each stop may be reached, such as 07:30
    DueColumn due_column: Option<String> = text, Text, "COLUMN", TABLE, [Reading], Columns;
    /// The column of each stop's own time for a visit; a bare number takes the unit in its heading
    StopTimeColumn stop_time_column: Option<String> = text, Text, "COLUMN", TABLE, [Reading], Columns;
    /// The column that names the trip on which each stop must stay, or none; a stop with an empty cell is free
    KeepColumn keep_column: Option<ColumnChoice> = one, Text, "COLUMN", TABLE, [Reading], Columns;
    /// Compare the plan with today's, in which this column names each stop's trip
    CurrentColumn current_column: Option<String> = text, Text, "COLUMN", TABLE, [Reading], Columns;
    /// Where today's trips start: a position or a stop's name [default: --depot, or 0 if that is best]
    CurrentDepot current_depot: Option<GivenDepot> = one, Number, "WHERE", ANY, [Reading, Planning], Round;
    /// Each position is the distance from the previous row, or to the next [default: detected]
    Gaps gaps: Option<Gaps> = one, Word(&["previous", "next", "none"]), "WAY", TABLE, [Reading], Columns;
    /// The row of headings, two rows such as 3-4, or none [default: detected]
    Header header: Option<HeaderRows> = one, Text, "ROW", TABLE, [Reading], Rows;
    /// Leave out these rows, numbered as a spreadsheet shows them: 7,12-14
    SkipRows skip_rows: RowSet = rows, List, "ROWS", TABLE, [Reading], Rows;
    /// Take these rows as stops, whatever they look like
    KeepRows keep_rows: RowSet = rows, List, "ROWS", TABLE, [Reading], Rows;
    /// Keep only the rows that have this value; it may be given several times
    Where r#where: Vec<String> = filters, List, "COLUMN=VALUE", TABLE, [Reading], Columns;
    /// Take a doubtful reading as it is, by the name that its warning gives; it may be given several times
    Accept accept: Vec<String> = texts, List, "DOUBT", TABLE, [Reading], Sheet;
    /// The name or number of a workbook's sheet [default: the first with a table]
    Sheet sheet: Option<String> = text, Text, "SHEET", TABLE, [Reading], File;
    /// The table's decimal mark [default: detected]
    Decimal decimal: Option<DecimalMark> = one, Word(&["point", "comma"]), "MARK", TABLE, [Reading], Round;
    /// The table's encoding, such as windows-1252 or shift_jis [default: detected]
    Encoding encoding: Option<String> = text, Text, "NAME", TABLE, [Reading], Round;
    /// Accept positions in any order
    Sort sort: bool = switch, Switch, "", TASK, [Reading], Round;
}

const fn without_raw_prefix(identifier: &str) -> &str {
    if let [b'r', b'#', ..] = identifier.as_bytes() { identifier.split_at(2).1 } else { identifier }
}

impl Setting {
    pub fn named(name: &str) -> Option<Self> {
        DEFINITIONS.iter().find(|definition| definition.name == name).map(|found| found.setting)
    }

    pub fn definition(self) -> &'static Definition {
        &DEFINITIONS[self as usize]
    }

    pub fn name(self) -> &'static str {
        self.definition().name
    }

    /// Its flag, without the two dashes.
    pub fn flag(self) -> String {
        self.name().replace('_', "-")
    }
}
