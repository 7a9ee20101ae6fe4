//! The one list of settings. To add one, add its variant and its definition, in the same order.

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Setting {
    Depot,
    OneWay,
    NoReturn,
    WholeOrders,
    Effort,
    Strict,
    Title,
    ShowColumn,
    Units,
    Length,
    Line,
    Capacity,
    PositionColumn,
    QuantityColumn,
    NameColumn,
    PickupColumn,
    Gaps,
    Header,
    SkipRows,
    KeepRows,
    Where,
    Sheet,
    Decimal,
    Encoding,
    Sort,
}

pub struct Definition {
    pub setting: Setting,
    /// Its key in JSON and its keyword in Python. Saved rounds hold it, so it never changes.
    pub name: &'static str,
    pub topic: Topic,
    pub form: Form,
    /// What the help calls its value.
    pub value_name: &'static str,
    pub help: &'static str,
}

/// What a setting is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Topic {
    /// What is asked, of any input.
    Plan,
    /// How a result is written.
    Report,
    /// The ring or the line. To give one is to say that the input is a table.
    Road,
    Table,
    Task,
}

/// What a setting's value is like.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// It has no value, and is on or off.
    Switch,
    /// A number above 0.
    Positive,
    /// One of these words.
    Word(&'static [&'static str]),
    Text,
    /// Text that may be given several times.
    List,
}

pub const DEFINITIONS: &[Definition] = &[
    Definition {
        setting: Setting::Depot,
        name: "depot",
        topic: Topic::Plan,
        form: Form::Text,
        value_name: "WHERE",
        help: "Where the carrier reloads: a position, a stop's name, or best [default: 0]",
    },
    Definition {
        setting: Setting::OneWay,
        name: "one_way",
        topic: Topic::Plan,
        form: Form::Switch,
        value_name: "",
        help: "Travel only toward rising positions, round a ring",
    },
    Definition {
        setting: Setting::NoReturn,
        name: "no_return",
        topic: Topic::Plan,
        form: Form::Switch,
        value_name: "",
        help: "Stop at the last drop",
    },
    Definition {
        setting: Setting::WholeOrders,
        name: "whole_orders",
        topic: Topic::Plan,
        form: Form::Switch,
        value_name: "",
        help: "Serve each stop in one visit; one that wants more than a load gets full loads and the rest whole",
    },
    Definition {
        setting: Setting::Effort,
        name: "effort",
        topic: Topic::Plan,
        form: Form::Positive,
        value_name: "N",
        help: "Search N times as long for whole orders [default: 1, about a second]",
    },
    Definition {
        setting: Setting::Strict,
        name: "strict",
        topic: Topic::Plan,
        form: Form::Switch,
        value_name: "",
        help: "Refuse whatever would get a warning",
    },
    Definition {
        setting: Setting::Title,
        name: "title",
        topic: Topic::Report,
        form: Form::Text,
        value_name: "TEXT",
        help: "The name of the round [default: the file, the sheet and any filter]",
    },
    Definition {
        setting: Setting::ShowColumn,
        name: "show_column",
        topic: Topic::Report,
        form: Form::List,
        value_name: "COLUMN",
        help: "Show this column of the table, such as an address, with each stop; it may be given several times",
    },
    Definition {
        setting: Setting::Units,
        name: "units",
        topic: Topic::Report,
        form: Form::Text,
        value_name: "DISTANCE,QUANTITY",
        help: "Words for distances and quantities, such as km,crates [default: as the table has them]",
    },
    Definition {
        setting: Setting::Length,
        name: "length",
        topic: Topic::Road,
        form: Form::Positive,
        value_name: "LENGTH",
        help: "The input is a table of stops on a ring of this length",
    },
    Definition {
        setting: Setting::Line,
        name: "line",
        topic: Topic::Road,
        form: Form::Switch,
        value_name: "",
        help: "The input is a table of stops on an open line",
    },
    Definition {
        setting: Setting::Capacity,
        name: "capacity",
        topic: Topic::Table,
        form: Form::Positive,
        value_name: "CAPACITY",
        help: "The most that the carrier holds",
    },
    Definition {
        setting: Setting::PositionColumn,
        name: "position_column",
        topic: Topic::Table,
        form: Form::Text,
        value_name: "COLUMN",
        help: "The heading, letter or number of the column of positions",
    },
    Definition {
        setting: Setting::QuantityColumn,
        name: "quantity_column",
        topic: Topic::Table,
        form: Form::Text,
        value_name: "COLUMN",
        help: "The column of quantities, or none to count each row as 1",
    },
    Definition {
        setting: Setting::NameColumn,
        name: "name_column",
        topic: Topic::Table,
        form: Form::Text,
        value_name: "COLUMN",
        help: "The column of names",
    },
    Definition {
        setting: Setting::PickupColumn,
        name: "pickup_column",
        topic: Topic::Table,
        form: Form::Text,
        value_name: "COLUMN",
        help: "The column of what each stop sends back to the depot, or none",
    },
    Definition {
        setting: Setting::Gaps,
        name: "gaps",
        topic: Topic::Table,
        form: Form::Word(&["previous", "next", "none"]),
        value_name: "WAY",
        help: "Each position is the distance from the previous row, or to the next [default: detected]",
    },
    Definition {
        setting: Setting::Header,
        name: "header",
        topic: Topic::Table,
        form: Form::Text,
        value_name: "ROW",
        help: "The row of headings, two rows such as 3-4, or none [default: detected]",
    },
    Definition {
        setting: Setting::SkipRows,
        name: "skip_rows",
        topic: Topic::Table,
        form: Form::List,
        value_name: "ROWS",
        help: "Leave out these rows, numbered as a spreadsheet shows them: 7,12-14",
    },
    Definition {
        setting: Setting::KeepRows,
        name: "keep_rows",
        topic: Topic::Table,
        form: Form::List,
        value_name: "ROWS",
        help: "Take these rows as stops, whatever they look like",
    },
    Definition {
        setting: Setting::Where,
        name: "where",
        topic: Topic::Table,
        form: Form::List,
        value_name: "COLUMN=VALUE",
        help: "Keep only the rows that have this value; it may be given several times",
    },
    Definition {
        setting: Setting::Sheet,
        name: "sheet",
        topic: Topic::Table,
        form: Form::Text,
        value_name: "SHEET",
        help: "The name or number of a workbook's sheet [default: the first with a table]",
    },
    Definition {
        setting: Setting::Decimal,
        name: "decimal",
        topic: Topic::Table,
        form: Form::Word(&["point", "comma"]),
        value_name: "MARK",
        help: "The table's decimal mark [default: detected]",
    },
    Definition {
        setting: Setting::Encoding,
        name: "encoding",
        topic: Topic::Table,
        form: Form::Text,
        value_name: "NAME",
        help: "The table's encoding, such as windows-1252 or shift_jis [default: detected]",
    },
    Definition {
        setting: Setting::Sort,
        name: "sort",
        topic: Topic::Task,
        form: Form::Switch,
        value_name: "",
        help: "Accept positions in any order",
    },
];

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

#[test]
fn definitions_stand_in_the_order_of_their_variants() {
    assert!(DEFINITIONS.iter().enumerate().all(|(index, it)| it.setting as usize == index));
}
