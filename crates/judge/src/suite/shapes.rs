//! The kinds of test, each named for what it holds.

use std::ops::RangeInclusive;

use super::{Group, Rng, Test};
use crate::subtask::LONGEST;
use crate::{Header, Subtask};

pub struct Shape {
    pub name: &'static str,
    /// Whether it has about the subtask's largest N. The others stay quick to run.
    full: bool,
    /// `None` if the subtask's bounds rule the shape out.
    make: fn(Draft) -> Option<Draft>,
}

const fn quick(name: &'static str, make: fn(Draft) -> Option<Draft>) -> Shape {
    Shape { name, full: false, make }
}

const fn full(name: &'static str, make: fn(Draft) -> Option<Draft>) -> Shape {
    Shape { name, full: true, make }
}

pub const SHAPES: &[Shape] = &[
    quick("random", Draft::anywhere),
    full("largest", |d| d.longest().widest().anywhere()),
    quick("one-team", |d| Draft { count: 1, capacity: 1, ..d }.anywhere()),
    full("near-half", |d| d.sides(ALL_NEAR)),
    full("far-half", |d| d.sides(ALL_FAR)),
    quick("few-near", |d| d.sides(FEW_NEAR)),
    quick("few-far", |d| d.sides(FEW_FAR)),
    quick("at-zero", |d| d.crowd(|_| 0)),
    quick("at-last", |d| d.crowd(|length| length - 1)),
    quick("opposite", |d| Draft { length: d.length & !1, ..d }.crowd(|length| length / 2)),
    quick("odd-length", |d| Draft { length: (d.count + 2) | 1, ..d }.anywhere()),
    quick("even-length", |d| Draft { length: (d.count + 2) & !1, ..d }.anywhere()),
    quick("length-one", |d| Draft { length: 1, ..d }.anywhere()),
    quick("length-two", |d| Draft { length: 2, ..d }.anywhere()),
    quick("length-three", |d| Draft { length: 3, ..d }.anywhere()),
    quick("duplicates", Draft::duplicates),
    full("lap-wins", Draft::lap_wins),
    quick("lap-just-wins", |d| d.two_quarters(1)),
    quick("lap-just-loses", Draft::lap_just_loses),
    full("large-total", Draft::large_total),
    quick("k-one", |d| d.with_capacity(|_| 1)),
    quick("k-two", |d| d.with_capacity(|_| 2)),
    full("k-root", |d| d.with_capacity(u32::isqrt)),
    full("k-half", |d| d.with_capacity(|count| count.div_ceil(2) - u32::from(count > 4))),
    quick("k-all-but-one", |d| d.with_capacity(|count| count - 1)),
    full("k-all", |d| d.with_capacity(|count| count)),
    quick("k-above-n", |d| d.with_capacity(|count| 2 * count + 1)),
    full("k-small", |d| d.with_capacity(|_| 3)),
    full("k-two-fifths", |d| d.with_capacity(|count| count * 2 / 5)),
    full("k-two-thirds", |d| d.with_capacity(|count| count * 2 / 3)),
    full("k-nearly-all", |d| d.with_capacity(|count| count - 1)),
    full("k-just-above-n", |d| d.with_capacity(|count| count + 1)),
    quick("k-far-above-n", |d| Draft { count: 5, capacity: 3000, ..d }.anywhere()),
    quick("near-k-low", |d| d.crossed(ALL_NEAR, K_LOW)),
    quick("near-k-mid", |d| d.crossed(ALL_NEAR, K_MID)),
    quick("near-k-high", |d| d.crossed(ALL_NEAR, K_HIGH)),
    quick("near-k-all", |d| d.crossed(ALL_NEAR, K_ALL)),
    quick("far-k-low", |d| d.crossed(ALL_FAR, K_LOW)),
    quick("far-k-mid", |d| d.crossed(ALL_FAR, K_MID)),
    quick("far-k-high", |d| d.crossed(ALL_FAR, K_HIGH)),
    quick("far-k-all", |d| d.crossed(ALL_FAR, K_ALL)),
    quick("few-near-k-low", |d| d.crossed(FEW_NEAR, K_LOW)),
    quick("few-near-k-mid", |d| d.crossed(FEW_NEAR, K_MID)),
    quick("few-near-k-high", |d| d.crossed(FEW_NEAR, K_HIGH)),
    quick("few-near-k-all", |d| d.crossed(FEW_NEAR, K_ALL)),
    quick("few-far-k-low", |d| d.crossed(FEW_FAR, K_LOW)),
    quick("few-far-k-mid", |d| d.crossed(FEW_FAR, K_MID)),
    quick("few-far-k-high", |d| d.crossed(FEW_FAR, K_HIGH)),
    quick("few-far-k-all", |d| d.crossed(FEW_FAR, K_ALL)),
    quick("both-k-low", |d| d.crossed(BOTH, K_LOW)),
    quick("both-k-mid", |d| d.crossed(BOTH, K_MID)),
    quick("both-k-high", |d| d.crossed(BOTH, K_HIGH)),
    quick("both-k-all", |d| d.crossed(BOTH, K_ALL)),
];

/// How many of N teams are in the near half.
type Spread = fn(u32) -> u32;
const ALL_NEAR: Spread = |count| count;
const ALL_FAR: Spread = |_| 0;
const FEW_NEAR: Spread = |count| count.div_ceil(10).min(3);
const FEW_FAR: Spread = |count| count - FEW_NEAR(count);
const BOTH: Spread = |count| count * 4 / 9;

/// The K to draw from for N teams.
type Capacities = fn(u32) -> RangeInclusive<u32>;
const K_LOW: Capacities = |_| 100..=3000;
const K_MID: Capacities = |count| count * 9 / 20..=count / 2;
const K_HIGH: Capacities = |count| count * 2 / 3..=count - 1;
const K_ALL: Capacities = |count| count..=count;

impl Shape {
    pub fn test(&self, subtask: Subtask, seed: u64) -> Option<Test> {
        let mut rng = Rng::new(seed, &format!("{}{}", subtask.number, self.name));
        let most = subtask.most_teams;
        let usual = most.min(most / 50 + 1000);
        let count = if self.full { most } else { rng.roll(usual * 3 / 5..=usual) };
        // A K of every order of magnitude, that leaves several trips if the subtask lets it.
        let (least, greatest) = subtask.capacities(count).into_inner();
        let ceiling = (count / 3).min(greatest).max(2);
        let floor = 2 << rng.roll(0..=ceiling.ilog2() - 1);
        let capacity = rng.roll(floor..=ceiling.min(2 * floor)).clamp(least, greatest);
        let length = rng.roll(LONGEST / 2..=LONGEST - 1);

        let draft =
            (self.make)(Draft { subtask, count, capacity, length, groups: Vec::new(), rng })?;
        let Draft { capacity, length, groups, rng, .. } = draft;
        let header =
            Header { count: groups.iter().map(|group| group.count).sum(), capacity, length };
        subtask.fits(header).then(|| Test { subtask, shape: self.name.into(), header, groups, rng })
    }
}

/// A test in the making: a fitting N, K and L, which a shape may change before it places teams.
struct Draft {
    subtask: Subtask,
    count: u32,
    capacity: u32,
    length: u32,
    groups: Vec<Group>,
    rng: Rng,
}

impl Draft {
    /// Places `(count, low, high)` groups, given by rising position.
    fn place(mut self, groups: &[(u32, u32, u32)]) -> Option<Self> {
        let groups = groups.iter().filter(|group| group.0 > 0);
        self.groups = groups.map(|&(count, low, high)| Group { count, low, high }).collect();
        Some(self)
    }

    fn longest(self) -> Self {
        Self { length: LONGEST, ..self }
    }

    /// With the subtask's largest K, unless that would leave a single trip.
    fn widest(self) -> Self {
        let most = *self.subtask.capacities(self.count).end();
        Self { capacity: if most < self.count { most } else { self.capacity }, ..self }
    }

    fn anywhere(self) -> Option<Self> {
        let all = (self.count, 0, self.length - 1);
        self.place(&[all])
    }

    /// With as many teams as the subtask allows for K = `capacity(N)`.
    fn with_capacity(self, capacity: fn(u32) -> u32) -> Option<Self> {
        let fits = |&count: &u32| self.subtask.capacities(count).contains(&capacity(count));
        // Only a few thousand teams can go with a K that is bounded and yet grows with N.
        let count = [self.count].into_iter().chain((1..self.count.min(7000)).rev()).find(fits)?;
        Self { count, capacity: capacity(count), ..self }.anywhere()
    }

    /// Many teams, but few enough to be quick. Only the last subtask allows every K with them.
    fn crossed(mut self, spread: Spread, capacities: Capacities) -> Option<Self> {
        self.count = Some(self.rng.roll(100_000..=102_000)).filter(|_| self.subtask.number == 6)?;
        self.capacity = self.rng.roll(capacities(self.count));
        self.sides(spread)
    }

    fn sides(self, near: Spread) -> Option<Self> {
        let (near, Self { count, length, .. }) = (near(self.count), &self);
        let groups = [(near, 1, (length - 1) / 2), (count - near, length / 2 + 1, length - 1)];
        self.place(&groups)
    }

    /// About a third of the teams in one sector.
    fn crowd(mut self, sector: fn(u32) -> u32) -> Option<Self> {
        let (sector, last) = (sector(self.length), self.length - 1);
        let crowd = self.rng.roll(self.count / 4..=self.count / 2);
        let rest = self.count - crowd;
        let before = (u64::from(rest) * u64::from(sector) / u64::from(last)) as u32;
        self.place(&[(before, 0, sector), (crowd, sector, sector), (rest - before, sector, last)])
    }

    fn duplicates(mut self) -> Option<Self> {
        let (third, share) = (self.length / 3, self.count / 3);
        let groups =
            [(0, share - 1), (1, self.count - 2 * share), (2, share + 1)].map(|(part, count)| {
                let sector = part * third + self.rng.roll(0..=third - 1);
                (count, sector, sector)
            });
        self.place(&groups)
    }

    fn large_total(self) -> Option<Self> {
        let cluster = (self.count, LONGEST / 2 - 20, LONGEST / 2 + 20);
        Self { capacity: 1, ..self }.longest().place(&[cluster])
    }

    /// Teams close to the far point, some on its near side and some beyond, and one on each side
    /// as close as an odd ring allows.
    fn cluster(self, near: u32, far: u32) -> Option<Self> {
        let length = self.length | 1;
        let (half, band) = (length / 2, length / 16);
        let groups = [
            (near - 1, half - band, half),
            (1, half, half),
            (1, half + 1, half + 1),
            (far - 1, half + 1, half + band),
        ];
        Self { length, ..self }.place(&groups)
    }

    /// Each side has an odd load, and one lap takes both.
    fn lap_wins(mut self) -> Option<Self> {
        let capacity = Some(self.capacity).filter(|&capacity| capacity > 1)?;
        let (odd, loads) = (self.rng.roll(1..=capacity - 1), self.count / capacity - 1);
        self.cluster(loads / 2 * capacity + odd, loads.div_ceil(2) * capacity + capacity - odd)
    }

    /// Each side has only full loads, so a lap is one step longer than turning back.
    fn lap_just_loses(self) -> Option<Self> {
        match self.count / self.capacity / 2 * self.capacity {
            0 => self.two_quarters(-1),
            side => self.cluster(side, side),
        }
    }

    /// One load, on both sides, for which turning back twice takes `excess` more than a lap.
    fn two_quarters(mut self, excess: i32) -> Option<Self> {
        let capacity = Some(self.capacity).filter(|&capacity| capacity > 1)?;
        let (reach, near) = (self.length / 4 - 1, self.rng.roll(1..=capacity - 1));
        let length = (4 * reach).checked_add_signed(-excess)?;
        let far = length - reach;
        let groups = [
            (near - 1, 0, reach),
            (1, reach, reach),
            (1, far, far),
            (capacity - near - 1, far, length - 1),
        ];
        Self { length, ..self }.place(&groups)
    }
}
