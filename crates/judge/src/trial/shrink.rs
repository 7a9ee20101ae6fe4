//! Makes a failing case as small as it will go: fewest teams, then shortest ring, then least K.

use anyhow::Result;

use super::{Budget, Counterexample, Outcome};
use crate::Subtask;
use crate::subtask::LONGEST;
use crate::suite::Case;

/// A case that fits one of `subtasks` and fails as `failure` does, the smallest found in time.
pub fn shrink(
    failure: Counterexample,
    subtasks: &[Subtask],
    run: impl FnMut(&Case) -> Result<Outcome>,
) -> Result<Counterexample> {
    let mut search =
        Search { best: failure, subtasks, run, budget: Budget::new(1500, 150), runs: 0 };
    loop {
        let before = search.best.case.clone();
        search.fewer_teams()?;
        search.fewer_teams_farther_out()?;
        search.shorter_ring()?;
        search.lower(|case| case.capacity, |case, capacity| Case { capacity, ..case.clone() })?;
        if search.best.case.positions.len() <= 20 {
            search.fewer_sectors()?;
        }
        if search.best.case == before {
            search.all_the_tiniest()?;
            return Ok(search.best);
        }
    }
}

struct Search<'a, F> {
    best: Counterexample,
    subtasks: &'a [Subtask],
    run: F,
    budget: Budget,
    runs: usize,
}

fn size(case: &Case) -> (usize, u32, u32, &[u32]) {
    (case.positions.len(), case.length, case.capacity, &case.positions)
}

impl<F: FnMut(&Case) -> Result<Outcome>> Search<'_, F> {
    fn has_time(&self) -> bool {
        self.budget.allows(self.runs)
    }

    /// Keeps `case` if it is smaller and fails too.
    fn attempt(&mut self, case: Case) -> Result<bool> {
        let (header, best) = (case.header(), self.best.case.header());
        // A K above N is a fault of its own, which must not replace the one at hand.
        let strays = header.has_spare_room() && !best.has_spare_room();
        let fits = self.subtasks.iter().any(|subtask| subtask.fits(header));
        if strays || !fits || size(&case) >= size(&self.best.case) || !self.has_time() {
            return Ok(false);
        }
        self.runs += 1;
        let outcome = (self.run)(&case)?;
        let fails = outcome.verdict == self.best.outcome.verdict;
        if fails {
            self.best = Counterexample { case, outcome };
        }
        Ok(fails)
    }

    /// Takes out runs of teams, ever shorter, with K as it is and with K shrunk to match.
    fn fewer_teams(&mut self) -> Result<()> {
        let mut width = self.best.case.positions.len().div_ceil(2);
        while width > 0 {
            let (mut start, mut misses) = (0, 0);
            // Where only the number of teams matters, a few misses say that this width is too much.
            while start < self.best.case.positions.len()
                && self.has_time()
                && (misses < 4 || self.best.case.positions.len() <= 100)
            {
                let Case { capacity, length, positions: all } = &self.best.case;
                let positions = [&all[..start], &all[(start + width).min(all.len())..]].concat();
                let scaled = (*capacity as usize * positions.len()).div_ceil(all.len()) as u32;
                let mut capacities = vec![*capacity, scaled, capacity.saturating_sub(width as u32)];
                capacities.dedup();
                let (length, mut kept) = (*length, false);
                for capacity in capacities {
                    kept = kept
                        || self.attempt(Case { capacity, length, positions: positions.clone() })?;
                }
                if !kept {
                    (start, misses) = (start + width, misses + 1);
                }
            }
            width = if width > 4 { width / 2 } else { width - 1 };
        }
        Ok(())
    }

    /// Where a total must be large, fewer teams will do on a longer ring or at its far point.
    fn fewer_teams_farther_out(&mut self) -> Result<()> {
        if self.best.case.positions.len() > 10_000 {
            return Ok(());
        }
        let start = self.best.case.clone();
        let stretched = start.scaled(LONGEST).positions;
        for count in 1..start.positions.len().min(12) {
            let mut outermost = stretched.clone();
            outermost.sort_by_key(|position| position.abs_diff(LONGEST / 2));
            outermost.truncate(count);
            outermost.sort_unstable();
            for positions in [outermost, vec![LONGEST / 2; count], vec![LONGEST - 1; count]] {
                for capacity in [1, start.capacity.min(count as u32)] {
                    self.attempt(Case { capacity, length: LONGEST, positions: positions.clone() })?;
                }
            }
        }
        Ok(())
    }

    /// Scales the ring down, first to the short lengths that are easy to follow.
    fn shorter_ring(&mut self) -> Result<()> {
        for length in (1..=12).chain([16, 20, 30, 50, 100, 1000]) {
            self.attempt(self.best.case.scaled(length))?;
        }
        self.lower(|case| case.length, Case::scaled)
    }

    /// Cuts a sector out of each gap between teams, or one from each side, and moves teams down.
    fn fewer_sectors(&mut self) -> Result<()> {
        let cut = |case: &Case, team: usize| {
            let moved = |(index, &p): (usize, &u32)| {
                if index < team { p.min(case.length.max(2) - 2) } else { p.saturating_sub(1) }
            };
            let mut positions: Vec<u32> = case.positions.iter().enumerate().map(moved).collect();
            positions.sort_unstable();
            Case { length: case.length.saturating_sub(1), positions, ..*case }
        };
        let count = self.best.case.positions.len();
        for team in 0..=count {
            self.attempt(cut(&self.best.case, team))?;
            self.attempt(cut(&cut(&self.best.case, team), count - team))?;
        }
        for team in 0..count {
            self.lower(
                |case| case.positions[team] + 1,
                |case, above| {
                    let mut case = case.clone();
                    case.positions[team] = above - 1;
                    case.positions.sort_unstable();
                    case
                },
            )?;
        }
        Ok(())
    }

    /// Lowers a number toward 1, in ever smaller steps down to a thousandth of it.
    fn lower(
        &mut self,
        get: impl Fn(&Case) -> u32,
        with: impl Fn(&Case, u32) -> Case,
    ) -> Result<()> {
        let mut step = get(&self.best.case) - 1;
        while step > get(&self.best.case) / 1000 && self.has_time() {
            let value = get(&self.best.case).saturating_sub(step);
            if value == 0 || !self.attempt(with(&self.best.case, value))? {
                step /= 2;
            }
        }
        Ok(())
    }

    /// Tries every case with up to three teams on up to six sectors, smallest first.
    fn all_the_tiniest(&mut self) -> Result<()> {
        for (count, length) in
            (1..=3).flat_map(|count| (1..=6u32).map(move |length| (count, length)))
        {
            for (capacity, code) in
                (1..=count).flat_map(|k| (0..length.pow(count)).map(move |code| (k, code)))
            {
                let positions: Vec<u32> =
                    (0..count).rev().map(|team| code / length.pow(team) % length).collect();
                if positions.is_sorted() {
                    self.attempt(Case { capacity, length, positions })?;
                }
            }
        }
        Ok(())
    }
}
