//! The page's engine. The worker writes bytes into a buffer, makes a call, and reads the answer
//! from the same buffer. That is all of the interface, so it needs no generated glue.

mod charts;
mod command;
mod form;
mod issue;
mod source;
mod view;

use std::cell::RefCell;

use ringroute::plan::unwatched;
use ringroute::report::Format;
use ringroute_table::Reading;
use serde::{Deserialize, Serialize};

use self::form::Form;
use self::issue::Issue;
use self::source::Source;

thread_local! {
    static BUFFER: RefCell<Vec<u8>> = RefCell::default();
    static SOURCE: RefCell<Source> = RefCell::default();
}

#[derive(Deserialize)]
struct Call {
    /// `view`, `charts`, or the extension of a file to make.
    want: String,
    name: String,
    form: Form,
    width: f64,
    page: usize,
}

/// Makes the buffer `size` bytes long; false if there is not enough memory.
#[unsafe(no_mangle)]
pub extern "C" fn reserve(size: usize) -> bool {
    BUFFER.with_borrow_mut(|buffer| {
        *buffer = Vec::new();
        buffer.try_reserve_exact(size).map(|()| buffer.resize(size, 0)).is_ok()
    })
}

/// Where the buffer is.
#[unsafe(no_mangle)]
pub extern "C" fn address() -> *mut u8 {
    BUFFER.with_borrow_mut(|buffer| buffer.as_mut_ptr())
}

/// Takes the buffer as the user's file.
#[unsafe(no_mangle)]
pub extern "C" fn load() {
    SOURCE.set(Source::new(BUFFER.take()));
}

/// Replaces the call in the buffer with its answer, and returns the size of that; 0 if it has none.
#[unsafe(no_mangle)]
pub extern "C" fn answer() -> usize {
    let call = serde_json::from_slice(&BUFFER.take()).ok();
    BUFFER.set(
        call.and_then(|call| SOURCE.with_borrow_mut(|source| reply(source, &call)))
            .unwrap_or_default(),
    );
    BUFFER.with_borrow(Vec::len)
}

fn reply(source: &mut Source, call: &Call) -> Option<Vec<u8>> {
    let read = source.read(&call.name, &call.form);
    let format = match call.want.as_str() {
        "view" => return json(&view::of(read, call)),
        "charts" => return json(&charts::of(read, &call.form, call.width).ok()),
        "csv" => Format::Csv,
        "json" => Format::Json,
        "svg" => Format::Svg,
        _ => Format::Html,
    };
    let file = || -> Result<Vec<u8>, Issue> {
        let (problem, request) = read.question(&call.form)?;
        let (plan, mut file) = (problem.solve(&request, unwatched)?, Vec::new());
        let provenance = read.reading.as_ref().map(Reading::provenance).transpose()?;
        plan.report()
            .units(read.units(&call.form))
            .provenance(provenance.as_ref())
            .write(format, &mut file)?;
        Ok(file)
    };
    file().ok()
}

fn json(value: &impl Serialize) -> Option<Vec<u8>> {
    serde_json::to_vec(value).ok()
}
