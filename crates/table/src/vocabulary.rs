//! The usual headings of columns, and labels of totals.

/// How surely a heading names something.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    Sure,
    Likely,
    /// Only a unit or a letter suggests it.
    Maybe,
    /// A distance between stops, which is no position but is easily taken for one.
    Gap,
}

const POSITION: &str = "position pos posición posizione posição 位置";
const DISTANCE: &str = "distance dist location loc km kilometre kilometer mile milepost milepoint mileage marker chainage \
    offset sector coordinate cumulative cum running kilomètre entfernung distanz distancia 距離 距离 キロ程 キロ 営業キロ 累計 расстояние позиция";
const UNIT: &str = "km m mi ft cm mm yd x metre meter mile feet";
const GAP: &str =
    "gap leg segment interval previous prev last next between spacing delta abstand 駅間 区間";
const QUANTITY: &str = "quantity quantitie qty qnty demand menge anzahl quantité quantite cantidad quantità 数量 個数 количество";
const GOODS: &str = "count amount item unit box boxe parcel package pallet crate carton tote bin case piece pc pcs load order \
    deliverie letter team weight kg tonne volume litre liter q stück 荷物";
const NAME: &str = "name nom nombre nome 名前 名称 駅名 название";
const PLACE: &str = "stop station customer label site place shop store address location haltestelle arrêt parada 駅 停留所";
const SERIAL: &str = "id index idx no nr num number row seq sequence code unnamed";
const TOTAL: &str = "total subtotal sum summe gesamt gesamtsumme totaal totale suma somme 合計 総計 小計 合计 итого σ";

/// The words of a heading in lower case, split also at humps, and those in brackets apart.
fn words(heading: &str) -> [Vec<String>; 2] {
    let mut parts = [String::new(), String::new()];
    let (mut inside, mut after_lower) = (false, false);
    for c in heading.chars().take(200) {
        inside = (inside || "([{（".contains(c)) && !")]}）".contains(c);
        let part = &mut parts[usize::from(inside)];
        if !c.is_alphanumeric() || after_lower && !c.is_lowercase() {
            part.push(' ');
        }
        part.extend(c.to_lowercase().filter(|c| c.is_alphanumeric()));
        after_lower = c.is_lowercase();
    }
    parts.map(|part| part.split_whitespace().map(String::from).collect())
}

/// Whether one of `words` is in `list`, or is its plural. CJK words need no space around them.
fn any_in(words: &[String], list: &str) -> bool {
    let is = |word: &str, known: &str| {
        word == known
            || known.len() > 1 && word.strip_suffix('s') == Some(known)
            || known >= "\u{3000}" && word.contains(known)
    };
    words.iter().any(|word| list.split_whitespace().any(|known| is(word, known)))
}

pub fn position(heading: &str) -> Option<Fit> {
    let [main, bracketed] = words(heading);
    let fit = match () {
        // "12 km" is data, and a "location ID" or "boxes per km" is no distance.
        () if main.first().is_some_and(|word| word.starts_with(|c: char| c.is_ascii_digit())) => {
            None
        }
        () if any_in(&main, "id code per") || any_in(&main, QUANTITY) => None,
        () if any_in(&main, GAP) => Some(Fit::Gap),
        () if any_in(&main, POSITION) => Some(Fit::Sure),
        () if any_in(&main, DISTANCE) => Some(Fit::Likely),
        () => (any_in(&main, UNIT) || any_in(&bracketed, UNIT)).then_some(Fit::Maybe),
    };
    fit.map(|fit| if any_in(&bracketed, GAP) { Fit::Gap } else { fit })
}

pub fn quantity(heading: &str) -> Option<Fit> {
    let [main, bracketed] = words(heading);
    // An "order no" is a serial number; a "number of orders" is a quantity.
    let serial = main.last().is_some_and(|last| any_in(std::slice::from_ref(last), SERIAL))
        || main == ["order"];
    let goods = !serial && (any_in(&main, GOODS) || any_in(&bracketed, QUANTITY));
    if any_in(&main, QUANTITY) { Some(Fit::Sure) } else { goods.then_some(Fit::Likely) }
}

pub fn name(heading: &str) -> Option<Fit> {
    let [main, _] = words(heading);
    if any_in(&main, NAME) { Some(Fit::Sure) } else { any_in(&main, PLACE).then_some(Fit::Likely) }
}

/// Whether `cell` is a unit of length alone, in brackets or not.
pub fn is_unit(cell: &str) -> bool {
    let words = words(cell).concat();
    words.len() == 1 && any_in(&words, UNIT)
}

/// Whether a heading is empty or says that its column only numbers the rows.
pub fn is_serial(heading: &str) -> bool {
    let [main, _] = words(heading);
    main.is_empty() || any_in(&main, SERIAL) && quantity(heading).is_none()
}

/// Whether `wanted`, as a user typed it, is `heading` but for case, spacing or a unit.
pub fn resembles(heading: &str, wanted: &str) -> bool {
    let ([main, bracketed], wanted) = (words(heading), words(wanted).concat().concat());
    !wanted.is_empty() && (wanted == main.concat() || wanted == main.concat() + &bracketed.concat())
}

/// A quick test of whether `cell` starts as the label of a total does.
#[inline(always)]
pub fn may_be_total(cell: &[u8]) -> bool {
    if !cell.is_ascii() {
        return may_be_foreign_total(&String::from_utf8_lossy(cell));
    }
    match cell[cell.iter().position(u8::is_ascii_alphanumeric).unwrap_or(0)..] {
        [a, b, c, ..] => matches!(
            &[a | 0x20, b | 0x20, c | 0x20],
            b"tot" | b"sub" | b"sum" | b"som" | b"ges" | b"gra"
        ),
        _ => false,
    }
}

fn may_be_foreign_total(cell: &str) -> bool {
    let start = cell.trim_start_matches(|c: char| !c.is_alphanumeric());
    start.starts_with(['t', 's', 'g', 'и', 'σ', 'T', 'S', 'G', 'И', 'Σ'])
        || cell.contains(['計', '计'])
}

/// Whether `cell` says "total" and, if `alone`, nothing else.
pub fn is_total(cell: &str, alone: bool) -> bool {
    let [mut main, _] = words(cell);
    main.retain(|word| word != "grand");
    any_in(&main, TOTAL) && (!alone || main.len() == 1)
}
