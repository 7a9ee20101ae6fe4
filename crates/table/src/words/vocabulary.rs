//! Words, by what they say about a heading or a row's label. The rules that weigh them are elsewhere.

use std::collections::HashMap;
use std::sync::LazyLock;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sense {
    /// A place along the route, beyond doubt.
    Position,
    /// A length, which may be a position or a gap.
    Distance,
    /// What may be a position if it is a number, and is as often a name or an index.
    Locator,
    Length,
    /// Added up from the start.
    Running,
    Gap,
    /// A part of a route: its length is a gap, but it may also only say where a stop is.
    Section,
    Previous,
    Next,
    Latitude,
    Longitude,
    /// Another thing that is measured: time, height, speed.
    Other,
    Money,
    Serial,
    Order,
    Per,
    Quantity,
    Goods,
    /// What suggests goods without naming them.
    Cargo,
    /// A quantity, but not the one to deliver.
    Stock,
    Pickup,
    Name,
    Place,
    Depot,
    /// What tells several routes in one table apart.
    Group,
    Total,
    Average,
    Extreme,
    Parameter,
    /// What adds nothing to a label such as "Total".
    Filler,
    /// What joins the words of a heading, or adds nothing to its meaning.
    Link,
    /// What tells one day's round from another's.
    Day,
    /// A number that describes a stop, and cannot be what it gets.
    Attribute,
    /// A time of day or a duration.
    Time,
    /// What is said of a stop, and is no name: its state, its kind or a note.
    State,
    /// A river, a highway or the like, which has mileposts of its own.
    Way,
}

/// Chinese, Japanese and Korean letters come from here on.
pub const FIRST_UNSPACED: char = '\u{3000}';

/// A plural in -s or -es counts too, and Chinese and Japanese words need no space around them.
const WORDS: [(Sense, &str); 36] = [
    (
        Sense::Position,
        "position pos posición posicion posizione posição posicao positie pozycja pozice позиция 位置 위치 \
        chainage milepost milepoint pk kp odometer kilometrierung kilometraje stationing metrering キロ程 営業キロ 里程",
    ),
    (
        Sense::Distance,
        "distance dist mileage entfernung distanz strecke distancia distância distanza afstand avstånd \
        avstand odległość vzdálenost etäisyys mesafe расстояние 距離 距离 거리 キロ",
    ),
    (Sense::Locator, "location loc marker sector coordinate"),
    (
        Sense::Length,
        "km kilometre kilometer kilomètre kilómetro m metre meter mètre mi mile ft feet yd yard cm mm км м",
    ),
    (
        Sense::Running,
        "cumulative cumulated cum cumul accumulated running start origin along cumulé cumulée kumuliert \
        acumulado acumulada progressiva cumulatief 累計 累计",
    ),
    (
        Sense::Gap,
        "gap leg segment interval between spacing delta increment incremental hop abstand teilstrecke \
        partiel partielle parcial parziale 駅間 区間 区间",
    ),
    (
        Sense::Section,
        "section stage stretch split etappe étape etape etapa tappa abschnitt tramo trecho tronçon tratta odcinek",
    ),
    (
        Sense::Previous,
        "previous prev last prior preceding vorher vorherigen vorigen précédent précédente anterior \
        precedente vorige предыдущей 前駅",
    ),
    (
        Sense::Next,
        "next following nächsten nächste nächster suivant suivante prochain siguiente próxima próximo \
        successiva volgende следующей 次駅",
    ),
    (
        Sense::Latitude,
        "lat latitude y northing breite breitengrad latitud latitudine широта 緯度 纬度",
    ),
    (
        Sense::Longitude,
        "lon lng long longitude x easting längengrad longitud longitudine долгота 経度 经度",
    ),
    (
        Sense::Other,
        "time duration min minute hour hr h sec second s eta arrival departure date year elevation elev \
        altitude alt height ascent descent climb depth width speed kmh kph mph grade slope temperature fuel phone tel \
        zip postcode percent zeit fahrzeit dauer höhe temps durée hauteur tiempo altura altitud elevación quota tempo \
        tijd hoogte время высота 時間 时间 標高 海拔",
    ),
    (
        Sense::Money,
        "price cost fare fee value revenue due paid invoice eur euro usd dollar gbp chf jpy yen sek nok dkk \
        pln czk inr cad aud rub preis kosten betrag prix coût montant precio importe prezzo prijs цена 価格 金額 運賃",
    ),
    (
        Sense::Serial,
        "id index idx no nr num number row seq sequence code ref rank unnamed nummer numéro número 番号",
    ),
    (Sense::Order, "order ordre orden ordine reihenfolge"),
    (Sense::Per, "per each pro par por je"),
    (
        Sense::Quantity,
        "quantity quantitie qty qnty demand menge anzahl bedarf quantité quantite qté cantidad quantità \
        quantidade aantal antal ilość množství määrä miktar количество 数量 個数 수량",
    ),
    (
        Sense::Goods,
        "item unit box parcel package pallet crate carton tote bin case piece pc letter team tray bag sack \
        bottle keg barrel drum container cage basket loaves meal kg tonne ton lb litre liter gallon stück kiste kisten \
        paket pakete paletten colis caisse palette caja paquete colli kratten",
    ),
    (
        Sense::Cargo,
        "count amount load deliver deliverie drop weight volume q gewicht poids peso lieferung livraison 荷物",
    ),
    (Sense::Stock, "stock inventory hand old remaining capacity max maximum minimum bestand lager"),
    (
        Sense::Pickup,
        "return returned empty emptie pickup pick collect collection leergut retour retouren rückgabe vide \
        devolución vacío recogida resi vuoti возврат 回収 回收",
    ),
    (Sense::Name, "name nom nombre nome naam namn nazwa название 名前 名称 駅名"),
    (
        Sense::Place,
        "stop station customer label site place shop store address location to haltestelle kunde arrêt \
        client parada cliente fermata halte 駅 停留所 站",
    ),
    (Sense::Depot, "depot dépôt depósito deposito warehouse base депо склад 倉庫"),
    (
        Sense::Group,
        "route line tour trip run day weekday date shift vehicle van truck driver direction linie tag ligne \
        jour tournée ruta línea día маршрут 路線 路线",
    ),
    (
        Sense::Total,
        "total subtotal sum overall altogether summe gesamt gesamtsumme zwischensumme insgesamt totaal \
        subtotaal totale totali totalt totaux totais suma soma somme somma summa razem celkem spolu yhteensä összesen \
        toplam ukupno jumlah σύνολο итого всего разом σ 合計 総計 小計 合计 总计 小计 합계 소계",
    ),
    (
        Sense::Average,
        "average avg mean median durchschnitt mittelwert moyenne promedio media média gemiddelde \
        medel średnia среднее 平均",
    ),
    (
        Sense::Extreme,
        "max maximum min minimum largest smallest longest shortest count máximo mínimo 最大 最小",
    ),
    (
        Sense::Parameter,
        "length circumference capacity payload länge kapazität longueur capacité longitud capacidad \
        lunghezza capacità lengte capaciteit длина вместимость 容量 全長",
    ),
    (Sense::Filler, "grand sub général general geral sous all"),
    (
        Sense::Link,
        "from of the in at for to and de du des la le del von vom ab zum zur bis van desde depuis da dal \
        daily weekly today ordered needed required wanted requested delivered delivery approx \
        monday tuesday wednesday thursday friday saturday sunday mon tue wed thu fri sat sun",
    ),
    (Sense::Day, "day weekday date shift tag jour día"),
    (
        Sense::Attribute,
        "is has flag type class kind category status level floor zone rating priority version platform \
        track lane population pop angle bearing heading azimuth radius gradient dwell halt headway delay",
    ),
    (
        Sense::Time,
        "time duration min minute hour hr h sec second eta arrival departure open opening close closing deadline \
        dwell zeit uhrzeit fahrzeit standzeit dauer temps heure durée tiempo hora tempo tijd время 時間 时间",
    ),
    (
        Sense::State,
        "status state condition type kind category zustand état estado stato note remark comment \
        instruction memo bemerkung notiz hinweis remarque commentaire nota opmerking",
    ),
    (
        Sense::Way,
        "river waterway canal highway motorway railway railroad trail pipeline fluss gewässer autobahn \
        rivière río",
    ),
];

/// A set of senses.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Senses(u64);

impl Senses {
    pub fn has(self, sense: Sense) -> bool {
        self.0 >> sense as u32 & 1 == 1
    }

    pub fn any(self, senses: &[Sense]) -> bool {
        senses.iter().any(|&sense| self.has(sense))
    }

    /// Whether it has a sense that can give a column a role, or deny it one.
    pub fn is_telling(self) -> bool {
        let idle = [Sense::Link, Sense::Attribute, Sense::Time, Sense::State, Sense::Way];
        idle.into_iter().fold(self.0, |rest, sense| rest & !(1 << sense as u32)) != 0
    }

    pub fn with(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// What a word in lower case can mean.
    pub fn of(word: &str) -> Self {
        static KNOWN: LazyLock<HashMap<&str, Senses>> = LazyLock::new(|| {
            let mut known = HashMap::<_, Senses>::new();
            for (sense, word) in words() {
                known.entry(word).or_default().0 |= 1 << sense as u32;
            }
            known
        });
        static UNSPACED: LazyLock<Vec<(Sense, &str)>> = LazyLock::new(|| {
            words().filter(|word| word.1.starts_with(|c| c >= FIRST_UNSPACED)).collect()
        });
        if word.chars().any(|c| c >= FIRST_UNSPACED) {
            let found = UNSPACED.iter().filter(|known| word.contains(known.1));
            return Self(found.fold(0, |senses, known| senses | 1 << known.0 as u32));
        }
        let singulars = ["s", "es"]
            .into_iter()
            .filter_map(|end| word.strip_suffix(end))
            .filter(|stem| stem.len() > 1);
        [word]
            .into_iter()
            .chain(singulars)
            .find_map(|word| KNOWN.get(word))
            .copied()
            .unwrap_or_default()
    }
}

pub fn words() -> impl Iterator<Item = (Sense, &'static str)> {
    WORDS.iter().flat_map(|(sense, words)| words.split_whitespace().map(|word| (*sense, word)))
}

/// Whether a `word` in lower case says that the times under its heading are due times.
pub fn says_due(word: &str) -> bool {
    "due deadline by latest before until cutoff opens opening bis spätestens frist avant límite"
        .split(' ')
        .any(|known| known == word)
}

/// The symbol of a unit of length, however it is spelt.
pub fn length_unit(word: &str) -> Option<&'static str> {
    let word = word.to_lowercase();
    Senses::of(&word).has(Sense::Length).then(|| match word.as_bytes() {
        [b'k', ..] => "km",
        [b'm', b'i', ..] => "mi",
        [b'm', b'm', ..] => "mm",
        [b'c', ..] => "cm",
        [b'f', ..] => "ft",
        [b'y', ..] => "yd",
        _ if word == "км" => "km",
        _ => "m",
    })
}
