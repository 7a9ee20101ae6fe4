//! A text for each stop, such as its name.

use crate::memory::{self, Fallible};

/// A joined text stops growing at this many bytes.
const MOST_JOINED: usize = 2_000;

/// All texts in one string. Stops after the last one that has a text take no memory.
#[derive(Clone, Debug, Default)]
pub(crate) struct Texts {
    text: String,
    ends: Vec<usize>,
}

impl Texts {
    pub(crate) fn is_empty(&self) -> bool {
        self.text.is_empty()
    }

    /// Sets the text of stop `index`, which must come after all that have one so far.
    pub(crate) fn set(&mut self, index: usize, text: &str) -> Fallible {
        self.text.try_reserve(text.len())?;
        self.ends.try_reserve(index + 1 - self.ends.len())?;
        self.ends.resize(index, self.text.len());
        self.text.push_str(text);
        memory::push(&mut self.ends, self.text.len())
    }

    /// Adds `text` to that of stop `index`, unless it has it already. No later stop may have a text.
    pub(crate) fn join(&mut self, index: usize, text: &str) -> Fallible {
        let Some(old) = self.get(index) else {
            self.truncate(index);
            return self.set(index, text);
        };
        if !text.is_empty() && !old.ends_with('…') && !old.split("; ").any(|part| part == text) {
            let more = if old.len() < MOST_JOINED { text } else { "…" };
            self.text.try_reserve(more.len() + 2)?;
            self.text.extend(["; ", more]);
            self.ends[index] = self.text.len();
        }
        Ok(())
    }

    /// The texts at `indices`.
    pub(crate) fn picked(&self, indices: impl Iterator<Item = usize>) -> Fallible<Self> {
        let mut picked = Self::default();
        for (place, index) in indices.enumerate().take_while(|_| !self.is_empty()) {
            self.get(index).map_or(Ok(()), |text| picked.set(place, text))?;
        }
        Ok(picked)
    }

    pub(crate) fn truncate(&mut self, len: usize) {
        self.ends.truncate(len);
        self.text.truncate(self.ends.last().copied().unwrap_or(0));
    }

    #[inline]
    pub(crate) fn get(&self, index: usize) -> Option<&str> {
        let end = *self.ends.get(index)?;
        let start = index.checked_sub(1).map_or(0, |before| self.ends[before]);
        (start < end).then(|| &self.text[start..end])
    }
}
