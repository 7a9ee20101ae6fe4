//! Decimals: parsing against big-integer arithmetic, and printing and floats by round trips.
#![no_main]

use num_bigint::BigUint;
use ringroute::plan::Decimal;

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let text = String::from_utf8_lossy(data);
    let parsed = text.parse::<Decimal>().ok();
    assert_eq!(parsed.map(Decimal::billionths), billionths(&text));
    if let Some(number) = parsed {
        assert_eq!(number.to_string().parse(), Ok(number));
        if number.billionths().abs() < 10i128.pow(15) {
            assert_eq!(Decimal::try_from(number.to_f64()), Ok(number));
        }
    }
    if let Some(float) = data.first_chunk().copied().map(f64::from_le_bytes) {
        match Decimal::try_from(float) {
            Ok(near) => assert!((near.to_f64() - float).abs() <= 6e-10 + float.abs() * 1e-14),
            Err(_) => assert!(float.is_nan() || float.abs() > 9e18),
        }
    }
});

fn billionths(text: &str) -> Option<i128> {
    // The grammar is that of a float, without its words for infinity and NaN.
    text.parse::<f64>().ok().filter(|_| !text.contains(['n', 'N']))?;
    let (digits, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let digits = digits.trim_start_matches(['-', '+']);
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let far = text.len() as f64 + 40.0;
    let shift = exponent.parse::<f64>().ok()?.clamp(-far, far) as i32 + 9 - fraction.len() as i32;

    let value: BigUint = [whole, fraction].concat().parse().ok()?;
    let power = BigUint::from(10u8).pow(shift.unsigned_abs());
    let value = if shift >= 0 { value * power } else { (value + &power / 2u8) / power };
    let value = i128::try_from(value).ok()? * if text.starts_with('-') { -1 } else { 1 };
    let unit = (0..=9).map(|places| 10i128.pow(places)).rfind(|unit| value % unit == 0)?;
    i64::try_from(value / unit).ok().map(|_| value)
}
