//! Which column plays which part.

use ringroute::plan::Depot;
use ringroute_table::{Gaps, Options};

use crate::{gives, read_on, read_with, refuses};

const FOUR: &str = "A 3 5; B 10 2; C 12 9; D 20 4";

/// The four stops under `header`, with one `other` column after the names.
fn beside(header: &str, other: [&str; 4]) -> String {
    let [a, b, c, d] = other;
    format!("{header} / A,{a},3,5 / B,{b},10,2 / C,{c},12,9 / D,{d},20,4")
}

#[test]
fn a_running_sum_beats_its_gaps_in_any_language() {
    for header in
        ["Stop,Distance,Total,Qty", "Halte,Afstand,Opgeteld,Aantal", "Stop,Leg,Zzyx,Crates"]
    {
        gives(&beside(header, ["3", "7", "2", "8"]), FOUR, "");
    }
    for heading in ["Total", "Zzyx"] {
        let rising = format!(
            "Stop,Distance,{heading} / A,1.5,1.5 / B,2,3.5 / C,4,7.5 / D,5,12.5 / E,9,21.5"
        );
        gives(&rising, "A 1.5 1; B 3.5 1; C 7.5 1; D 12.5 1; E 21.5 1", "");
    }
    gives(&beside("Stop,Distance,So far,Qty", ["7", "2", "8", "0"]), FOUR, "");
}

#[test]
fn a_heading_counts_whole_and_a_counter_loses() {
    for heading in ["Running time (min)", "Elevation (m)", "Qty per box", "Box #", "Amount (EUR)"] {
        gives(&beside(&format!("Stop,{heading},Km,Crates"), ["4", "9", "15", "31"]), FOUR, "");
    }
    for heading in ["stop_order", "Location", "Item"] {
        gives(&beside(&format!("Stop,{heading},Km,Crates"), ["1", "2", "3", "4"]), FOUR, "");
    }
    gives(&beside(",,Distance, / Stop,Leg,Cumulative,Qty", ["3", "7", "2", "8"]), FOUR, "");
}

#[test]
fn a_well_named_column_of_errors_is_never_dropped() {
    refuses("Stop,Km,Quantity,Boxes / A,3,#REF!,5 / B,9,#REF!,2", "column C (\"Quantity\")");
    gives("Stop,Km,Qty / A,3,- / B,9,2", "A 3 0; B 9 2", "");
}

#[test]
fn coordinates_are_refused_with_what_is_needed() {
    for header in ["Stop,Lat,Lon,Qty", "Stop,x,y,Qty", "Stop,Aa,Bb,Qty"] {
        let rows = "A,52.5201,13.4049,1 / B,52.5312,13.3847,2 / C,52.5075,13.3904,4";
        refuses(&format!("{header} / {rows}"), "distance along the route");
    }
}

#[test]
fn gaps_are_added_up_when_the_heading_the_values_or_the_user_settles_the_way() {
    gives("Stop,From previous (km),Qty / A,3,5 / B,7,2 / C,2,9 / D,8,4", FOUR, "");
    gives("Stop,Distance to next,Qty / O,3,0 / A,7,5 / B,-,2", "O 0 0; A 3 5; B 10 2", "");
    refuses("Stop,Gap,Qty / A,3,5 / B,7,2", "--gaps previous");
    refuses("Stop,From previous,Qty / A,3000,5 / B,2001,2", "more than the ring's length");
    let vague = "Stop,Distance,Qty\nA,2000,1\nB,500,1\nC,1800,1\nD,700,1\n";
    refuses(vague, "may be gaps");
    let with =
        |gaps| read_with(vague.as_bytes(), Options { gaps: Some(gaps), ..Options::default() });
    assert_eq!(with(Gaps::Next).unwrap().0, "A 0 1; B 2000 1; C 2500 1; D 4300 1");
    assert_eq!(with(Gaps::None).unwrap().0, "B 500 1; D 700 1; C 1800 1; A 2000 1");
}

#[test]
fn a_column_has_one_unit() {
    gives("Stop,Chainage,Qty / A,0+250,1 / B,2+500,2", "A 250 1; B 2500 2", "");
    refuses("Stop,Position,Qty / A,2 km,1 / B,3 km,1 / C,500 m,2", "in one unit");
    gives("Stop,Position (m),Qty / A,2.500,1", "A 2.5 1", "may mean 2500");
}

#[test]
fn the_reading_says_what_was_read() {
    let table = "Code,Stop,Km,Crates,Empties\nx1,A,3,5,1\nx2,B,10,2,6\n";
    let (_, reading) = read_on(50, table.as_bytes(), Options::default()).unwrap();
    assert_eq!(
        reading.summary(),
        "read 2 stops with 7 Crates: position C \"Km\", quantity D \"Crates\", name B \"Stop\""
    );
    assert!(reading.notes[0].to_string().contains("--pickup-column E"));

    let depot = Depot::Named("X2".into());
    let options = Options {
        pickup_column: Some("empties".into()),
        depot: Some(depot.clone()),
        ..Options::default()
    };
    let (problem, reading) = read_on(50, table.as_bytes(), options).unwrap();
    assert!(problem.stops().map(|stop| stop.pickup()).eq([1.into(), 6.into()]));
    assert_eq!(reading.locate(&problem, depot), Ok(Depot::At(10.into())));
}
