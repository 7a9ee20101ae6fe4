//! What the stops above a row come to. All numbers are in billionths.

#[derive(Clone, Copy, Debug, Default)]
pub struct Tally {
    pub count: u64,
    pub quantities: i128,
    /// As the column gives them, so they may be gaps.
    pub positions: i128,
}

impl Tally {
    #[inline(always)]
    fn add(&mut self, position: i128, quantity: i128) {
        self.count += 1;
        self.quantities += quantity;
        self.positions += position;
    }

    /// The rows between an `earlier` tally and this one.
    pub fn since(self, earlier: Self) -> Self {
        Self {
            count: self.count - earlier.count,
            quantities: self.quantities - earlier.quantities,
            positions: self.positions - earlier.positions,
        }
    }

    fn plus(self, other: Self) -> Self {
        Self {
            count: self.count + other.count,
            quantities: self.quantities + other.quantities,
            positions: self.positions + other.positions,
        }
    }
}

/// The stops so far, and the stops that the user left out, which a total below still counts.
#[derive(Clone, Copy, Debug, Default)]
pub struct Tallies {
    pub stops: Tally,
    left_out: Tally,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Above {
    pub all: Tallies,
    /// `all` as it was after the last row that was blank or no stop, and after the last total.
    at_break: Tallies,
    at_total: Tallies,
    pub first: i128,
    pub last: i128,
    pub least: i128,
    pub most: i128,
    /// Whether any position was less than the one before.
    pub fell: bool,
    pub largest_quantity: i128,
    last_left_out: Option<i128>,
}

impl Above {
    #[inline(always)]
    pub fn add(&mut self, position: i128, quantity: i128) {
        if self.count() == 0 {
            [self.first, self.last, self.least, self.most] = [position; 4];
        }
        self.fell = self.fell || position < self.last;
        self.last = position;
        if position < self.least {
            self.least = position;
        } else if position > self.most {
            self.most = position;
        }
        self.largest_quantity = self.largest_quantity.max(quantity);
        self.all.stops.add(position, quantity);
    }

    pub fn leave_out(&mut self, position: i128, quantity: i128) {
        self.all.left_out.add(position, quantity);
        self.last_left_out = Some(position);
    }

    pub fn end_section(&mut self, with_a_total: bool) {
        self.at_break = self.all;
        if with_a_total {
            self.at_total = self.all;
        }
    }

    #[inline(always)]
    pub fn count(&self) -> u64 {
        self.all.stops.count
    }

    /// The stops since the last break.
    #[inline(always)]
    pub fn section(&self) -> Tally {
        self.all.stops.since(self.at_break.stops)
    }

    /// The runs of rows that a total here could be of, longest first.
    pub fn runs(&self) -> impl Iterator<Item = Tally> {
        let starts = [Tallies::default(), self.at_total, self.at_break];
        let runs = starts.into_iter().flat_map(|start| {
            let stops = self.all.stops.since(start.stops);
            [stops.plus(self.all.left_out.since(start.left_out)), stops]
        });
        runs.filter(|run| run.count > 0)
    }

    /// Whether a total would show this distance: the sum, the end, the span or the ring's length.
    pub fn explains(&self, position: i128, ring: Option<i128>) -> bool {
        let ends = [self.last, self.most, self.most - self.least];
        self.count() > 0
            && (ends.contains(&position) || [ring, self.last_left_out].contains(&Some(position)))
            || self.runs().any(|run| run.positions == position)
    }
}

/// What came after a row: the next stop's position, the stops up to the next break, and all.
#[derive(Clone, Copy, Debug, Default)]
pub struct Below {
    pub next: Option<i128>,
    pub section: Tally,
    pub all: Tally,
}
