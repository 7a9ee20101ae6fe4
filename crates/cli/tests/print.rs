//! The printed report, as the manager and the drivers read it.
#![cfg(unix)]

mod support;

use support::Shell;

/// The text of the manager's page, and then that of each driver's pages.
fn pages(shell: &Shell, flags: &str) -> Vec<String> {
    let html = shell.ok(&format!("ringroute plan {flags} --format html"));
    let text = |page: &str| {
        let pieces = page.split('<').filter_map(|piece| Some(piece.split_once('>')?.1.trim()));
        Vec::from_iter(pieces.filter(|piece| !piece.is_empty())).join("|")
    };
    html[html.find("<main>").unwrap()..]
        .split("<header class=\"driver\"")
        .map(|page| text(&format!("<{page}")))
        .collect()
}

#[test]
fn the_first_page_has_the_answer_and_each_driver_only_their_own_work() {
    let shell = Shell::new();
    shell.write("a.csv", "Site,Chainage (m),Tonnes\nFord,0+500,40\nHill,15+000,120\n");
    let pages = pages(
        &shell,
        "a.csv --line --capacity 20 --speed 30km/h --start 7:00 --shift 2h --vehicles 2 --days",
    );
    // 40 tonnes go 0.5 km, and 120 go 15 km.
    let start = "a.csv|2 vehicles, 2 days, 182 km in 8 trips|The work adds up to 6 h 4 min, and the goods travel 1820 tonne-km.|Proved best: ";
    assert!(pages[0].starts_with(start) && pages[0].contains("Read 2 stops"), "{}", pages[0]);
    assert_eq!(pages.len(), 5);
    let last = &pages[4];
    assert!(
        last.contains(
            "The depot is at 0+000. Loading starts at 07:00.|a.csv · Day 2 of 2 · Vehicle 2"
        ),
        "{last}"
    );
    assert!(
        last.contains("|Trip|Stop|At|Arrive|Drop|tonnes|On board|tonnes|Really handled|"),
        "{last}"
    );
    assert!(pages[1..].iter().all(|page| !page.contains("Read 2") && !page.contains("rest on")));
}

#[test]
fn a_drop_and_a_pickup_share_a_line_with_the_load_on_board() {
    let pages = pages(
        &Shell::new(),
        "examples/tugger.csv --length 420 --capacity 12 --one-way --pickup-column Empties",
    );
    assert!(pages[1].contains("|1|Welding|110 m|9|4|6|1|Paint line|170 m|2|8|12|"), "{}", pages[1]);
}

#[test]
fn a_round_that_only_collects_never_speaks_of_no_litres() {
    let shell = Shell::new();
    shell.write(
        "a.csv",
        "Farm,Km,Feed (litres),Milk (litres)\nHill,3,0,851\nDale,9,0,0\nMoor,14,0,423\n",
    );
    for (drops, format) in [("none", "text"), ("none", "svg"), ("C", "svg"), ("C", "html")] {
        let flags = format!("--quantity-column {drops} --pickup-column D --format {format}");
        let output = shell.ok(&format!(
            "ringroute plan a.csv --length 20 --capacity 999 --speed 30 {flags} 2>&1"
        ));
        assert!(output.contains("851") && !output.contains("0 litres"), "{output}");
    }
}

#[test]
fn a_picker_is_told_how_many_of_each_part_go_on_each_trip() {
    let shell = Shell::new();
    shell.write("a.csv", "Station,Km,Bins,Part,Bay\nPress,4,3,Bolts,B1\nPress,4,5.5,Nuts,B1\nPress,4,1,Bolts,B1\nPress,4,1,,B1\n");
    let flags = "a.csv --line --capacity 4 --name-column A --show-column Part --show-column Bay";
    let page = &pages(&shell, flags)[1];
    let parts = Vec::from_iter(page.split('|').filter_map(|cell| cell.strip_prefix("Part: ")));
    assert_eq!(parts, ["Bolts (3); Nuts (1)", "Nuts (4)", "other (1); Bolts (1); Nuts (0.5)"]);
    assert_eq!(page.matches("|Bay: B1|").count(), 3);
    assert!(
        shell.ok(&format!("ringroute plan {flags}")).contains("Bolts (3); Nuts (5) in all 2 runs")
    );
    assert!(
        shell
            .ok(&format!("ringroute plan {flags} --format csv"))
            .contains(",Press,\"Bolts; Nuts\",")
    );
}

#[test]
fn a_sweep_of_a_long_road_reads_in_kilometres() {
    let sweep =
        "ringroute sweep examples/gravel.csv --line --speed 40km/h --capacities 20..50 --format";
    let shell = Shell::new();
    assert!(shell.ok(&format!("{sweep} text")).contains(" 171.8 km "));
    assert!(shell.ok(&format!("{sweep} svg")).contains(">total (km)<"));
}
