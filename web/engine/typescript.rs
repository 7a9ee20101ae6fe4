//! Writes `page/generated.ts` from the engine's types and the list of settings.

use ringroute_job::{DEFINITIONS, Stage};
use ts_rs::{Config, TS};

use crate::{call, charts, command, keeping, marks, message, plan, saved, table};

const PATH: &str = "page/generated.ts";
const HEAD: &str = "\
// Made from the engine's Rust. To renew it, run `UPDATE_TYPES=1 cargo test -p ringroute-web`.

import type { Edit, Settings } from \"./types\";
";

fn declaration<T: TS>() -> String {
    let config = Config::new().with_large_int("number");
    let lines = format!("\n{}export {}", T::docs().unwrap_or_default(), T::decl(&config));
    lines.lines().map(|line| line.trim_end().to_owned() + "\n").collect()
}

fn settings() -> String {
    let mut text = String::from(
        "\n/** What each setting's value belongs to, and whether it changes how a plan is written. */\n",
    );
    text += "export const SETTINGS = {\n";
    for definition in DEFINITIONS {
        let scope = serde_json::to_string(&definition.scope).unwrap();
        let is_written = definition.setting.changes(Stage::Writing);
        text += &format!(
            "  {}: {{ scope: {scope}, changesWriting: {is_written} }},\n",
            definition.name
        );
    }
    text + "} as const;\n"
}

#[test]
fn the_page_has_the_types_of_the_engine() {
    let parts = [
        HEAD.into(),
        settings(),
        declaration::<call::Call>(),
        declaration::<call::Want>(),
        declaration::<call::FileKind>(),
        declaration::<saved::Opened>(),
        declaration::<marks::Carried>(),
        declaration::<message::Message>(),
        declaration::<message::Answer>(),
        declaration::<message::Changes>(),
        declaration::<table::InputView>(),
        declaration::<table::MenuItem>(),
        declaration::<table::Table>(),
        declaration::<table::Roles>(),
        declaration::<table::Routes>(),
        declaration::<table::GridRow>(),
        declaration::<plan::Shown>(),
        declaration::<plan::Trip>(),
        declaration::<plan::Step>(),
        declaration::<keeping::Keeping>(),
        declaration::<command::Command>(),
        declaration::<charts::Chart>(),
        declaration::<charts::Subject>(),
        declaration::<charts::Point>(),
    ];
    if std::env::var_os("UPDATE_TYPES").is_some() {
        std::fs::write(PATH, parts.concat()).unwrap();
    }
    let stored = std::fs::read_to_string(PATH).unwrap().replace('\r', "");
    assert!(stored == parts.concat(), "{PATH} is out of date; its first line says how to renew it");
}
