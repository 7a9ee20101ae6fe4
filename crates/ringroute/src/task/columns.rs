//! Storage for column sums, which grows with the positions that arrive and never ahead of them.

use super::ReadError;

/// Columns in a block: one huge page.
const BLOCK: u64 = if cfg!(any(test, fuzzing)) { 1 << 10 } else { 1 << 19 };

pub(super) struct Columns {
    width: u64,
    blocks: Vec<Block>,
}

impl Columns {
    pub(super) fn new(width: u64) -> Self {
        Self { width, blocks: Vec::new() }
    }

    /// The columns from `column` to the end of its block, zero until they are added to.
    pub(super) fn slice_mut(&mut self, column: u64) -> Result<&mut [u32], ReadError> {
        let block = (column / BLOCK) as usize;
        while self.blocks.len() <= block {
            let block = Block::zeroed(self.block_len(self.blocks.len() as u64 * BLOCK));
            self.blocks.push(block.ok_or_else(ReadError::out_of_memory)?);
        }
        Ok(&mut self.blocks[block].sums_mut()[(column % BLOCK) as usize..])
    }

    /// Calls `visit(offset, sums)` for the stored ones of `count` columns from `start`, wrapping.
    pub(super) fn visit(&self, start: u64, count: usize, mut visit: impl FnMut(usize, &[u32])) {
        let mut done = 0;
        while done < count {
            let column = (start + done as u64) % self.width;
            let len = self.block_len(column).min(count - done);
            if let Some(block) = self.blocks.get((column / BLOCK) as usize) {
                visit(done, &block.sums()[(column % BLOCK) as usize..][..len]);
            }
            done += len;
        }
    }

    /// How many columns there are from `column` to the end of its block.
    fn block_len(&self, column: u64) -> usize {
        (BLOCK - column % BLOCK).min(self.width - column) as usize
    }
}

enum Block {
    Allocated(Vec<u32>),
    #[cfg(target_os = "linux")]
    HugePage(memmap2::MmapMut),
}

impl Block {
    fn zeroed(columns: usize) -> Option<Self> {
        #[cfg(target_os = "linux")]
        if columns as u64 == BLOCK {
            let memory = memmap2::MmapMut::map_anon(4 * columns).ok()?;
            // Adding to fresh memory faults twice a page: to read it, then to write it. This asks
            // for it all at once. It is only advice, so a refusal changes nothing.
            for advice in [memmap2::Advice::HugePage, memmap2::Advice::PopulateWrite] {
                let _ = memory.advise(advice);
            }
            return Some(Self::HugePage(memory));
        }
        let mut sums = Vec::new();
        sums.try_reserve_exact(columns).ok()?;
        sums.resize(columns, 0);
        Some(Self::Allocated(sums))
    }

    fn sums(&self) -> &[u32] {
        match self {
            Self::Allocated(sums) => sums,
            #[cfg(target_os = "linux")]
            Self::HugePage(memory) => bytemuck::cast_slice(memory),
        }
    }

    fn sums_mut(&mut self) -> &mut [u32] {
        match self {
            Self::Allocated(sums) => sums,
            #[cfg(target_os = "linux")]
            Self::HugePage(memory) => bytemuck::cast_slice_mut(memory),
        }
    }
}
