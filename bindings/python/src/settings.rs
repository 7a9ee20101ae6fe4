//! Python's keywords as settings, and remarks as Python's exceptions.

use std::collections::BTreeMap;

use pyo3::exceptions::{PyMemoryError, PyTypeError, PyValueError};
use pyo3::prelude::*;
use ringroute::plan::PlanError;
use ringroute::text::plain;
use ringroute_job::{DEFINITIONS, Form, Remark, Setting, Settings, Spelling};

/// The values of each keyword that is given, as text. A switch is on unless its text says no.
pub type Keywords = BTreeMap<String, Vec<String>>;

pub fn of(keywords: Keywords) -> PyResult<Settings> {
    let mut settings = Settings::default();
    for (name, values) in keywords {
        let unknown = || PyTypeError::new_err(format!("there is no keyword {name:?}"));
        let setting = Setting::named(&name).ok_or_else(unknown)?;
        values.into_iter().for_each(|value| settings.set(setting, value));
    }
    Ok(settings)
}

/// The keyword of each setting, and whether it is a switch.
#[pyfunction]
pub fn keywords() -> BTreeMap<&'static str, bool> {
    DEFINITIONS.iter().map(|setting| (setting.name, setting.form == Form::Switch)).collect()
}

pub fn message(remark: &Remark) -> String {
    plain(&remark.worded(Spelling::Keyword))
}

pub fn raised(remark: &Remark) -> PyErr {
    match remark.out_of_memory {
        true => PyMemoryError::new_err(message(remark)),
        false => PyValueError::new_err(message(remark)),
    }
}

pub fn refused(error: PlanError) -> PyErr {
    raised(&Box::<Remark>::from(error))
}
