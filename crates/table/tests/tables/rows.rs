//! Which rows are stops.

use ringroute_table::Options;

use crate::{gives, read, read_with, refuses};

#[test]
fn summaries_titles_and_headers_are_skipped_wherever_they_stand() {
    for (row, reason) in [
        ("Route total,12,16", "a total"),
        ("Zwischensumme,25,16", "a total"),
        ("Average,8.3,5.3", "an average"),
        ("South side,,", "a title"),
        ("Stop,Km,Qty", "a repeated header"),
    ] {
        let table = format!("Stop,Km,Qty / A,3,5 / B,10,2 / C,12,9 / {row}");
        let note = format!("row 5 was skipped: {reason}");
        gives(&table, "A 3 5; B 10 2; C 12 9", &note);
        gives(&format!("{table} / D,20,4"), "A 3 5; B 10 2; C 12 9; D 20 4", &note);
    }
}

#[test]
fn it_takes_the_label_and_the_numbers_to_make_a_total() {
    gives("Stop,Km,Qty / A,3,5 / Total garage,7,4 / B,9,1", "A 3 5; Total garage 7 4; B 9 1", "");
    gives(
        "Stop,Km,Qty / A,3,0 / B,7,1 / Total Gym,9,1",
        "A 3 0; B 7 1; Total Gym 9 1",
        "may be a total",
    );
    gives("Stop,Km,Qty / A,3,5 / B,7,4 / C,9,9", "A 3 5; B 7 4; C 9 9", "");
}

#[test]
fn the_origin_again_is_one_stop() {
    gives("Stop,Km / Yard,0 / A,9 / Yard,5000", "Yard 0 1; A 9 1", "the origin again");
}

#[test]
fn a_defensible_reading_is_kept_with_a_note() {
    gives("Stop,Km,Qty / A,3,5 / Depot,7,0", "A 3 5; Depot 7 0", "--depot 7");
    gives(
        "Route,Stop,Km,Qty / N,A,3,5 / N,B,7,1 / S,C,2,2 / S,D,9,2",
        "C 2 2; A 3 5; B 7 1; D 9 2",
        "--where Route=N",
    );
}

#[test]
fn rows_that_a_filter_leaves_out_cause_no_errors() {
    let table = "Day,Van,Stop,Km,Qty\nMon,1,A,3,5\nTue,1,B,far,?\nMon,2,C,9999,1\nWed,1.0,D,7,2\n";
    let kept = |filters: &[&str]| {
        let filters = filters.iter().map(|filter| filter.parse().unwrap()).collect();
        read_with(table.as_bytes(), Options { filters, ..Options::default() })
    };
    assert_eq!(kept(&["day=mon", "Day=Wed", "Van=1"]), Ok(("A 3 5; D 7 2".into(), String::new())));
    assert!(kept(&["Day=Sun"]).unwrap_err().contains("--where A=Mon"));
}

#[test]
fn a_late_header_and_endless_blanks_are_named() {
    refuses(&format!("{}Stop,Km / A,1 / B,2", "A title / ".repeat(60)), "first 50 rows");
    assert!(read("\n".repeat(1_000_000)).unwrap_err().contains("only blank rows"));
}
