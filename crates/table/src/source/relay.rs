//! Splits a long text into rows on this thread, while another makes stops of them.

use std::sync::mpsc::{self, Receiver, Sender};
use std::thread;

use ringroute_settings::Result;

use super::{Block, Blocks};

/// The empty blocks that go back at a time, since waking a thread is slow. There are twice as many
/// in all.
const BATCH: usize = 8;

/// The other thread's end. It hands the blocks back, to be filled again.
struct Relay {
    full: Receiver<Result<Block>>,
    used: Vec<Block>,
    hand_back: Sender<Vec<Block>>,
}

impl Blocks for Relay {
    fn read(&mut self, block: &mut Block) -> Result<bool> {
        let Ok(next) = self.full.recv() else { return Ok(false) };
        self.used.push(std::mem::replace(block, next?));
        if self.used.len() == BATCH {
            let _ = self.hand_back.send(std::mem::take(&mut self.used));
        }
        Ok(true)
    }
}

/// What `work` makes of the blocks of `source`, on a second thread; `None` if there can be none.
/// The source stays on this thread, as one of Python's files must.
pub(super) fn on_two_threads<T: Send>(
    source: &mut dyn Blocks,
    work: &mut (impl FnMut(&mut dyn Blocks) -> T + Send),
) -> Option<T> {
    thread::available_parallelism().ok().filter(|cores| cores.get() > 1)?;
    let ((filled, full), (hand_back, handed_back)) = (mpsc::channel(), mpsc::channel());
    let mut relay = Relay { full, used: Vec::new(), hand_back };
    thread::scope(|scope| {
        let worker = thread::Builder::new().spawn_scoped(scope, move || work(&mut relay)).ok()?;
        let new_blocks = std::iter::repeat_with(Block::default).take(2 * BATCH);
        // It ends with the text, at a fault, or when the other thread wants no more.
        for mut block in new_blocks.chain(handed_back.iter().flatten()) {
            let next = match source.read(&mut block) {
                Ok(false) => break,
                read => read.map(|_| block),
            };
            let is_fault = next.is_err();
            if filled.send(next).is_err() || is_fault {
                break;
            }
        }
        drop(filled);
        Some(worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
    })
}
