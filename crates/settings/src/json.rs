//! Settings as a JSON object: `true` for a switch, an array for a list, and else a string.

use std::collections::BTreeMap;

use serde::de::Error;
use serde::ser::SerializeMap;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::{Form, Setting, Settings, quoted};

#[derive(Deserialize)]
#[serde(untagged, expecting = "a setting must be true, false, text or a list of texts")]
enum Value {
    Switch(bool),
    Text(String),
    List(Vec<String>),
}

impl Serialize for Settings {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        for (setting, values) in self.iter() {
            match setting.definition().form {
                Form::Switch => map.serialize_entry(setting.name(), &true)?,
                Form::List => map.serialize_entry(setting.name(), values)?,
                _ => map.serialize_entry(setting.name(), &values.last())?,
            }
        }
        map.end()
    }
}

impl<'de> Deserialize<'de> for Settings {
    /// An unknown setting is refused, since to ignore it could change the plan.
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let mut settings = Self::default();
        for (name, value) in BTreeMap::<String, Value>::deserialize(deserializer)? {
            let refused =
                |why: &str| D::Error::custom(format!("the setting {} {why}", quoted(&name)));
            let setting = Setting::named(&name).ok_or_else(|| refused("is unknown"))?;
            match (setting.definition().form, value) {
                (Form::Switch, Value::Switch(false)) => {}
                (Form::Switch, Value::Switch(true)) => settings.set(setting, ""),
                (Form::Switch, _) => return Err(refused("must be true or false")),
                (Form::List, Value::List(list)) => {
                    list.into_iter().for_each(|text| settings.set(setting, text));
                }
                (_, Value::Text(text)) => settings.set(setting, text),
                _ => return Err(refused("must be text")),
            }
        }
        Ok(settings)
    }
}

#[test]
fn settings_survive_json_and_unknown_ones_are_refused() {
    let json = r#"{"one_way":true,"length":"34.5","where":["Day=Mon","Van=1"]}"#;
    let settings: Settings = serde_json::from_str(json).unwrap();
    assert_eq!(settings.list(Setting::Where), ["Day=Mon", "Van=1"]);
    assert_eq!(serde_json::to_string(&settings).unwrap(), json);
    for bad in [r#"{"colour":"3"}"#, r#"{"line":"no"}"#, r#"{"length":3}"#, r#"{"sheet":["a"]}"#] {
        assert!(serde_json::from_str::<Settings>(bad).is_err(), "{bad}");
    }
}
