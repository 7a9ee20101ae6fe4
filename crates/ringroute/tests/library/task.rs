//! The task's text format, as people save it and as they get it wrong.

use std::io::{self, Read};

use ringroute::task::{ReadErrorKind, Reader};

fn refusal(input: impl Read) -> String {
    Reader::new().solve(input).unwrap_err().to_string()
}

#[test]
fn every_way_of_saving_the_sample_gives_ten() {
    let texts = [
        "3 2 8\n1 2 5\n",
        "3 2 8\r\n1 2 5\r\n",
        "3 2 8\r1 2 5\r",
        "3\t2   8\n\n\n1\u{a0}2\u{202f}5",
        "\n3\n2\n8\n1\n2\n5\n\n",
        "3 2 8 1 2 5\x1a",
        "3 2 8\r\n1 2 5\r\n\x1a\r\n",
        "003 02 8\n+1 0000000000000000000000002 05",
        "\u{feff}3 2 8\n1 2 5\n",
    ];
    for text in texts {
        let little: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
        let big: Vec<u8> = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
        for bytes in [text.as_bytes(), &little, &big] {
            assert_eq!(Reader::new().solve(bytes).unwrap(), 10, "{bytes:?}");
        }
    }
    assert_eq!(Reader::new().solve(&b"3\xa02\xa08\n1 2 5"[..]).unwrap(), 10);
}

#[test]
fn input_past_the_bounds_of_the_task_works() {
    let solve = |text: &str| Reader::new().solve(text.as_bytes()).unwrap();
    assert_eq!(solve("0 1 5"), 0);
    assert_eq!(solve("2 18446744073709551615 8\n1 7"), 4);
    assert_eq!(solve("3 1 4294967295\n2147483647 2147483648 4294967294"), 8_589_934_590);
}

#[test]
fn each_fault_says_where_what_and_what_was_expected() {
    let cases = [
        (
            "",
            "line 1: the input ends before N (the number of teams); expected N K L, then N positions",
        ),
        (
            "1 0 8\n1",
            "line 1: K (the capacity) is 0; expected a whole number from 1 to 18446744073709551615",
        ),
        ("1 1\n0\n1", "line 2: L (the length) is 0; expected a whole number from 1 to 4294967295"),
        (
            "1 1 4294967296\n1",
            "line 1: L (the length) is 4294967296; expected a whole number from 1 to 4294967295",
        ),
        (
            "3 2 8\n1 2\n\n",
            "line 2: the input ends after 2 of its N = 3 positions; add the rest or correct N",
        ),
        (
            "2 2 8\n1 2\n5",
            "line 3: position 3 is 5, but N is 2; remove the extra positions or correct N",
        ),
        (
            "2 2 8\n1 2\nend",
            "line 3: the text after the N = 2 positions is \"end\"; expected the end of the input",
        ),
        ("2 2 8\r1 8", "line 2: position 2 is 8; expected a whole number from 0 to 7, as L is 8"),
        ("2 2 8\n-1 2", "line 2: position 1 is -1; expected a whole number from 0 to 7, as L is 8"),
        (
            "2 2 8\n1 2.5",
            "line 2: position 2 is \"2.5\"; expected a whole number from 0 to 7, as L is 8",
        ),
        (
            "1 2 8\n4294967297",
            "line 2: position 1 is 4294967297; expected a whole number from 0 to 7, as L is 8",
        ),
        (
            "1 2 8\n\x1b[2J",
            "line 2: position 1 is \"\\u{1b}[2J\"; expected a whole number from 0 to 7, as L is 8",
        ),
        (
            "2 2 8\n5 1",
            "line 2: position 2 is 1, less than the 5 before it; expected non-decreasing order",
        ),
        ("2 2 8\n1\x1a\n2", "line 2: Ctrl-Z stands before the end of the input; remove it"),
    ];
    for (text, message) in cases {
        assert_eq!(refusal(text.as_bytes()), message);
    }
}

#[test]
fn sorting_accepts_any_order_but_still_checks_the_range() {
    let reader = Reader::new().sort(true);
    assert_eq!(reader.solve("3 2 8 5 1 2".as_bytes()).unwrap(), 10);
    assert_eq!(
        reader.solve("3 2 8 5 8 2".as_bytes()).unwrap_err().kind(),
        ReadErrorKind::OutOfRange
    );
}

#[test]
fn a_boastful_header_reserves_nothing() {
    let text = "1000000000000000000 999999999999999999 8\n5 6 7\n";
    assert!(refusal(text.as_bytes()).contains("ends after 3 of"));
    assert_eq!(Reader::new().read(text.as_bytes()).unwrap_err().kind(), ReadErrorKind::TooFew);
}

#[test]
fn endless_words_and_binary_data_are_refused() {
    assert!(
        refusal("1 1 5\n".as_bytes().chain(io::repeat(b'0'))).contains("longer than 10000 bytes")
    );
    assert!(refusal(io::repeat(0)).contains("binary data"));
}
