//! The flags that say what the problem is and how to read it.

use std::path::PathBuf;

use clap::{ArgGroup, Args};
use ringroute::Backend;
use ringroute::plan::{Decimal, Depot};
use ringroute_table::{Filter, Gaps, Mark};

use super::values;
use crate::say;

#[derive(Args)]
pub struct ProblemArgs {
    /// A task file (N K L, then N positions) or a table of stops; - or nothing is standard input
    pub file: Option<PathBuf>,
    /// Where the carrier reloads: a position, a stop's name, or best [default: 0]
    #[arg(long, value_name = "WHERE", allow_negative_numbers = true)]
    pub depot: Option<String>,
    /// Travel only toward rising positions, round a ring
    #[arg(long)]
    pub one_way: bool,
    /// Stop at the last drop
    #[arg(long)]
    pub no_return: bool,
    /// Do not say what was read, and give no notes
    #[arg(short, long)]
    pub quiet: bool,
    #[command(flatten)]
    pub table: TableArgs,
    #[command(flatten)]
    pub task: TaskArgs,
}

#[derive(Args)]
#[command(next_help_heading = "Tables (CSV, TSV, text, .xlsx, .xls, .xlsb, .ods)", group = ArgGroup::new("road"))]
pub struct TableArgs {
    /// The input is a table of stops on a ring of this length
    #[arg(long, group = "road", allow_negative_numbers = true, value_parser = values::positive)]
    pub length: Option<Decimal>,
    /// The input is a table of stops on an open line
    #[arg(long, group = "road")]
    pub line: bool,
    /// The most that the carrier holds
    #[arg(long, allow_negative_numbers = true, value_parser = values::positive)]
    pub capacity: Option<Decimal>,
    /// The heading, letter or number of the column of positions
    #[arg(long, value_name = "COLUMN", requires = "road")]
    pub position_column: Option<String>,
    /// The column of quantities, or none to count each row as 1
    #[arg(long, value_name = "COLUMN", requires = "road")]
    pub quantity_column: Option<String>,
    /// The column of names
    #[arg(long, value_name = "COLUMN", requires = "road")]
    pub name_column: Option<String>,
    /// The column of what each stop sends back to the depot
    #[arg(long, value_name = "COLUMN", requires = "road")]
    pub pickup_column: Option<String>,
    /// Each position is the distance from the previous row, or to the next [default: detected]
    #[arg(long, value_name = "WAY", requires = "road", value_parser = values::gaps())]
    pub gaps: Option<Gaps>,
    /// Keep only the rows that have this value; it may be given several times
    #[arg(long = "where", value_name = "COLUMN=VALUE", requires = "road")]
    pub filters: Vec<Filter>,
    /// The name or number of a workbook's sheet [default: the first with a table]
    #[arg(long, requires = "road")]
    pub sheet: Option<String>,
    /// The table's decimal mark [default: detected]
    #[arg(long, value_name = "MARK", requires = "road", value_parser = values::mark())]
    pub decimal: Option<Mark>,
    /// The table's encoding, such as windows-1252 or shift_jis [default: detected]
    #[arg(long, value_name = "NAME", requires = "road")]
    pub encoding: Option<String>,
}

#[derive(Args)]
#[command(next_help_heading = "Task files")]
pub struct TaskArgs {
    /// Accept positions in any order
    #[arg(long)]
    pub sort: bool,
    /// Read on at most this many threads [default: one a core, up to 4]
    #[arg(long, value_name = "COUNT", value_parser = clap::value_parser!(u16).range(1..))]
    pub threads: Option<u16>,
    /// Read with these instructions [default: the first]
    #[arg(long, value_name = "NAME", value_parser = values::backend())]
    pub backend: Option<Backend>,
}

impl ProblemArgs {
    pub fn is_table(&self) -> bool {
        self.table.length.is_some() || self.table.line
    }

    /// Whether this is the task as it was set, which is solved while it is read.
    pub fn is_plain_task(&self) -> bool {
        !(self.is_table() || self.depot.is_some() || self.one_way || self.no_return)
    }

    pub fn depot(&self) -> Option<Depot> {
        self.depot.as_deref()?.parse().ok()
    }

    pub fn note(&self, note: &str) {
        if !self.quiet {
            say::line(&format!("note: {note}"));
        }
    }
}
