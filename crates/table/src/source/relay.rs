//! Splits a long text into rows on this thread, while another makes stops of them.

use std::sync::mpsc::{self, Receiver, Sender};
use std::thread;

use ringroute_settings::Result;

use super::{Block, Blocks};

/// The blocks that may wait between the threads.
const WAITING: usize = 8;

/// The other thread's end. It hands each block back, to be filled again.
struct Relay {
    full: Receiver<Result<Block>>,
    used: Sender<Block>,
}

impl Blocks for Relay {
    fn read(&mut self, block: &mut Block) -> Result<bool> {
        let Ok(next) = self.full.recv() else { return Ok(false) };
        let _ = self.used.send(std::mem::replace(block, next?));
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
    let ((filled, full), (used, emptied)) = (mpsc::sync_channel(WAITING), mpsc::channel());
    thread::scope(|scope| {
        let worker = thread::Builder::new().spawn_scoped(scope, || work(&mut Relay { full, used }));
        let worker = worker.ok()?;
        // It ends with the text, at a fault, or when the other thread wants no more.
        loop {
            let mut block = emptied.try_recv().unwrap_or_default();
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
