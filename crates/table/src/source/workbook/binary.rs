//! The fields that the records of .xls and .xlsb have in common.

use ringroute_settings::Result;

use super::damaged;
use super::sheet::Value;

/// The data of a record, from the front. A record that ends too soon is damaged.
#[derive(Clone, Copy)]
pub struct Fields<'a>(pub &'a [u8]);

impl<'a> Fields<'a> {
    pub fn bytes(&mut self, count: usize) -> Result<&'a [u8]> {
        self.0.split_off(..count).ok_or_else(|| damaged(()))
    }

    pub fn skip(mut self, count: usize) -> Result<Self> {
        self.bytes(count).map(|_| self)
    }

    /// A little-endian number of up to four bytes.
    pub fn whole(&mut self, bytes: usize) -> Result<u32> {
        Ok(self.bytes(bytes)?.iter().rev().fold(0, |number, &byte| number << 8 | u32::from(byte)))
    }

    pub fn float(&mut self) -> Result<f64> {
        let (low, high) = (self.whole(4)?, self.whole(4)?);
        Ok(f64::from_bits(u64::from(high) << 32 | u64::from(low)))
    }

    /// An "RK number": 30 bits of a float or of an integer, perhaps in hundredths.
    pub fn short_float(&mut self) -> Result<f64> {
        let bits = self.whole(4)?;
        let (is_hundredths, is_integer) = (bits & 1 != 0, bits & 2 != 0);
        let number = if is_integer {
            f64::from(bits.cast_signed() >> 2)
        } else {
            f64::from_bits(u64::from(bits & !3) << 32)
        };
        Ok(if is_hundredths { number / 100.0 } else { number })
    }

    pub fn truth(&mut self) -> Result<Value<'static>> {
        Ok(Value::truth(self.whole(1)? != 0))
    }

    pub fn error(&mut self) -> Result<Value<'static>> {
        let name = match self.whole(1)? {
            0x00 => "#NULL!",
            0x07 => "#DIV/0!",
            0x0f => "#VALUE!",
            0x17 => "#REF!",
            0x1d => "#NAME?",
            0x24 => "#NUM!",
            _ => "#N/A",
        };
        Ok(Value::Text(name.into()))
    }
}

pub fn utf16_units(bytes: &[u8]) -> impl Iterator<Item = u16> {
    bytes.as_chunks().0.iter().map(|&pair| u16::from_le_bytes(pair))
}
