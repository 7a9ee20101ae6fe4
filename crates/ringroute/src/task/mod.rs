//! The task's text format: `N K L` and then N positions, separated by any white space.
//!
//! `docs/formats.md` lists what is accepted and the limits.

mod chunks;
mod columns;
mod error;
#[cfg(any(unix, windows))]
mod file;
mod numbers;
mod positions;
mod tally;
#[cfg(test)]
mod tests;
mod utf16;
mod words;

use std::fs::File;
use std::io::{Read, Seek, SeekFrom};

use self::chunks::Chunks;
pub use self::error::{ReadError, ReadErrorKind};
use self::positions::{Header, Positions};
use self::tally::Tally;
use crate::Backend;

/// Reads the task's text format.
///
/// ```
/// let total = ringroute::task::Reader::new().sort(true).solve("3 2 8\n5 1 2\n".as_bytes())?;
/// assert_eq!(total, 10);
/// # Ok::<(), ringroute::task::ReadError>(())
/// ```
#[derive(Clone, Debug)]
#[cfg_attr(not(any(unix, windows)), allow(dead_code))]
pub struct Reader {
    backend: Backend,
    sort: bool,
    threads: usize,
    /// The bytes read at a time: small enough to stay in the second-level cache.
    buffer: usize,
    /// The fewest bytes that are worth a thread.
    part: u64,
}

impl Default for Reader {
    fn default() -> Self {
        Self { backend: Backend::best(), sort: false, threads: 0, buffer: 128 << 10, part: 1 << 20 }
    }
}

impl Reader {
    /// A reader that wants sorted positions and picks its own back end and threads.
    pub fn new() -> Self {
        Self::default()
    }

    /// Accepts positions in any order, at the cost of holding and sorting them (4 bytes each).
    #[must_use]
    pub fn sort(self, sort: bool) -> Self {
        Self { sort, ..self }
    }

    /// Uses at most this many threads for a file; 0 leaves the choice to the reader.
    #[must_use]
    pub fn threads(self, threads: usize) -> Self {
        Self { threads, ..self }
    }

    /// Uses this back end in place of the fastest.
    #[must_use]
    pub fn backend(self, backend: Backend) -> Self {
        Self { backend, ..self }
    }

    /// Moves the buffer and thread boundaries, so that small inputs cross them.
    #[cfg(any(test, fuzzing))]
    #[must_use]
    pub fn splits(self, buffer: usize, part: u64) -> Self {
        Self { buffer, part, ..self }
    }

    /// The least total for the task that `input` holds.
    ///
    /// # Errors
    /// The input must be one task and nothing else, with K and L at least 1, L below 2³² and the
    /// positions sorted and below L. The error names the line and the number.
    ///
    /// # Complexity
    /// One pass, in about 4·K bytes; next to none if K ≥ N.
    ///
    /// # Example
    /// ```
    /// let reader = ringroute::task::Reader::new();
    /// assert_eq!(reader.solve("3 2 8\n1 2 5\n".as_bytes())?, 10);
    /// assert_eq!(reader.solve("3 2 8\n1 2 9\n".as_bytes()).unwrap_err().line(), Some(2));
    /// # Ok::<(), ringroute::task::ReadError>(())
    /// ```
    pub fn solve(&self, mut input: impl Read) -> Result<u128, ReadError> {
        if self.sort {
            let task = self.read(input)?;
            let total = self.backend.delivery(task.capacity, task.length, &task.positions);
            return Ok(total.expect("`read` checked the task"));
        }
        let (header, mut chunks) = self.open(&mut input)?;
        let mut tally = Tally::new(self.backend, header);
        Positions::new(self, header).read_all(&mut chunks, |batch| tally.add(batch))?;
        Ok(tally::total(&[tally]))
    }

    /// As [`solve`](Self::solve), for `file` from its current offset to its end. A large regular
    /// file is read on several threads, and in little memory if its numbers are evenly spaced;
    /// otherwise each thread may hold 4·K bytes. On success the offset is at the end.
    ///
    /// # Example
    /// ```
    /// # let directory = tempfile::tempdir()?;
    /// # let path = directory.path().join("sample.txt");
    /// std::fs::write(&path, "3 2 8\n1 2 5\n")?;
    /// let file = std::fs::File::open(&path)?;
    /// assert_eq!(ringroute::task::Reader::new().solve_file(&file)?, 10);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn solve_file(&self, mut file: &File) -> Result<u128, ReadError> {
        // A stream whose size or offset cannot be asked for is just a stream.
        let Some(bytes) = size(file).and_then(|end| Some(file.stream_position().ok()?..end)) else {
            return self.solve(file);
        };
        #[cfg(any(unix, windows))]
        if let Some(body) = file::Body::of(self, file, bytes.clone())
            && let Some(total) = body.total()
        {
            file.seek(SeekFrom::Start(bytes.end))?;
            return Ok(total);
        }
        // Also when the threads met a fault: one pass from the start knows its line and number.
        if file.stream_position()? != bytes.start {
            file.seek(SeekFrom::Start(bytes.start))?;
        }
        let total = self.solve(file);
        if size(file).is_some_and(|size| size < bytes.end) {
            return Err(ReadError::cut_short());
        }
        total
    }

    /// The whole task, with its positions in memory (4 bytes each). Errors are those of
    /// [`solve`](Self::solve).
    ///
    /// # Example
    /// ```
    /// let task = ringroute::task::Reader::new().read("3 2 8\n1 2 5\n".as_bytes())?;
    /// assert_eq!((task.capacity(), task.length(), task.positions()), (2, 8, &[1, 2, 5][..]));
    /// # Ok::<(), ringroute::task::ReadError>(())
    /// ```
    pub fn read(&self, mut input: impl Read) -> Result<Task, ReadError> {
        let (header, mut chunks) = self.open(&mut input)?;
        let mut positions = Vec::new();
        Positions::new(self, header).read_all(&mut chunks, |batch| {
            positions.try_reserve(batch.len()).map_err(|_| ReadError::out_of_memory())?;
            positions.extend_from_slice(batch);
            Ok(())
        })?;
        if self.sort {
            positions.sort_unstable();
        }
        Ok(Task { capacity: header.capacity, length: header.length, positions })
    }

    fn open<'a>(&self, input: &'a mut dyn Read) -> Result<(Header, Chunks<'a>), ReadError> {
        let mut chunks = Chunks::new(utf16::to_utf8(input)?, self.buffer);
        Ok((Header::read(&mut chunks)?, chunks))
    }
}

/// The size of a regular file. Windows may call a pipe one, but gives it no date.
fn size(file: &File) -> Option<u64> {
    let metadata = file.metadata().ok()?;
    let dated = metadata.modified().is_ok_and(|time| time >= std::time::UNIX_EPOCH);
    (metadata.is_file() && dated).then_some(metadata.len())
}

/// A checked instance of the task.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Task {
    capacity: u64,
    length: u32,
    positions: Vec<u32>,
}

impl Task {
    /// K, at least 1.
    pub fn capacity(&self) -> u64 {
        self.capacity
    }

    /// L, at least 1.
    pub fn length(&self) -> u32 {
        self.length
    }

    /// The N positions, sorted and below L.
    pub fn positions(&self) -> &[u32] {
        &self.positions
    }

    #[cfg(feature = "plan")]
    pub(crate) fn into_positions(self) -> Vec<u32> {
        self.positions
    }
}
