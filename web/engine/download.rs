//! The table as CSV that gives the same plan on every route, and the settings that it still needs.

use ringroute_job::{Export, Job, Remark, Result, Scope, Setting, Settings, Stage};

use crate::call::Call;
use crate::workspace::{ALL_ROWS, Workspace};

pub fn csv(workspace: &mut Workspace, call: &Call) -> Result<String> {
    let call = call.with_settings(workspace.settings_for_all_routes(call));
    let no_table = || Remark::new("a task file is no table");
    let shown = workspace.read(&call, ALL_ROWS).reading.ok_or_else(no_table)?;
    let all_routes = workspace.read_all_routes(&call, ALL_ROWS).reading.ok_or_else(no_table)?;
    // A setting that is half typed must not keep the table from being downloaded.
    let is_sound = |setting: Setting| call.settings.only(|it| it == setting).parse().is_ok();
    let given = call.settings.only(|it| it.changes(Stage::Reading) && is_sound(it)).parse()?;
    Ok(Export { shown: &shown, all_routes: &all_routes, given: &given }.csv())
}

/// The `settings` of `job`, for the download, which has other rows and is UTF-8.
pub fn settings(job: &Job, settings: &Settings) -> Settings {
    let mut settings = settings.only(|it| it.scope() != Scope::Rows && it != Setting::Encoding);
    // A depot cannot be named for a stop that is no longer in the file.
    for (name, position) in job.reading.iter().flat_map(|reading| &reading.left_out_depots) {
        for setting in [Setting::Depot, Setting::CurrentDepot] {
            let is_named = settings.text(setting).is_some_and(|word| word.to_lowercase() == *name);
            if is_named && job.problem.position_of(name).is_err() {
                settings.set(setting, position.to_string());
            }
        }
    }
    settings
}
