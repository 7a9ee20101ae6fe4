//! Pictures are well-formed, bounded in size, and keep names as text.

use ringroute::plan::{Problem, Stops};

/// The text of each picture of `count` stops: on a ring, on a line, and as a sweep.
fn pictures(count: u32, name: &str) -> Vec<String> {
    let mut pictures = Vec::new();
    for mut stops in [Stops::ring((count + 1).into()).unwrap(), Stops::line()] {
        (1..=count).for_each(|at| stops.add(at.into(), 7.into(), Some(name)).unwrap());
        let problem = Problem::from(stops);
        pictures.push(problem.plan(3.into(), 0.into()).unwrap().to_svg());
        pictures.push(problem.sweep_depots(3.into(), |_, _| {}).unwrap().to_svg());
    }
    let text = |svg: String| {
        assert!(svg.len() < 1_000_000 && !svg.contains("NaN") && !svg.contains("inf"));
        let document = roxmltree::Document::parse(&svg).unwrap();
        assert!(!document.descendants().any(|node| node.has_tag_name("script")));
        let number = |node: roxmltree::Node<'_, '_>, name: &str| {
            Some(node.attribute(name)?.parse::<f64>().unwrap())
        };
        let scale = (900.0 / number(document.root_element(), "width").unwrap()).min(1.0);
        assert!(
            document
                .descendants()
                .filter_map(|node| number(node, "font-size"))
                .all(|size| size * scale >= 11.0)
        );
        document
            .descendants()
            .filter(|node| node.is_text())
            .filter_map(|node| node.text())
            .collect()
    };
    pictures.into_iter().map(text).collect()
}

#[test]
fn names_stay_text() {
    for text in pictures(3, "<script>&\"東\x1b\u{ffff}京") {
        assert!(text.contains("<script>&\"東  京") && !text.contains("Summary"), "{text}");
    }
}

#[test]
fn thousands_of_trips_are_summarised() {
    assert!(pictures(3000, &"a\u{301}".repeat(500)).iter().all(|text| text.contains("Summary")));
}

#[test]
fn no_stops_still_make_a_picture() {
    assert!(pictures(0, "").iter().all(|text| text.contains("0 trips")));
}

#[test]
fn text_stays_readable_at_every_size_with_the_widest_names() {
    for count in [30, 120] {
        assert!(pictures(count, &"W".repeat(90)).iter().all(|text| text.contains("Total")));
    }
}
