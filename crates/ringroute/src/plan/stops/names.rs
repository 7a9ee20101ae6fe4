//! The names of stops.

use crate::memory::{self, Fallible};

/// Names in one piece of text. Stops after the last named one cost nothing.
#[derive(Clone, Debug, Default)]
pub(crate) struct Names {
    text: String,
    ends: Vec<usize>,
}

impl Names {
    pub(crate) fn is_empty(&self) -> bool {
        self.text.is_empty()
    }

    /// Names stop `index`, which must come after all that are named so far.
    pub(crate) fn set(&mut self, index: usize, name: &str) -> Fallible {
        self.text.try_reserve(name.len())?;
        self.ends.try_reserve(index + 1 - self.ends.len())?;
        self.ends.resize(index, self.text.len());
        self.text.push_str(name);
        memory::push(&mut self.ends, self.text.len())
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
