//! A source file, however it was saved.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

use crate::Language;

const LARGEST: u64 = 16 << 20;

pub struct SolutionFile {
    pub name: String,
    pub folder: PathBuf,
    /// With LF line ends. A byte that is not UTF-8, as in a comment from an old editor, is replaced.
    pub text: String,
    pub language: Language,
}

impl SolutionFile {
    /// What opens and closes comments and quotes in C, C++ and Java.
    pub const C_ASIDES: &[(&str, &str)] =
        &[("//", "\n"), ("/*", "*/"), ("'\"", "'"), ("\"", "\""), ("'", "'")];

    pub fn read(path: &Path, language: Option<Language>) -> Result<Self> {
        let (shown, mut bytes) = (path.display(), Vec::new());
        let read = File::open(path).and_then(|file| file.take(LARGEST + 1).read_to_end(&mut bytes));
        read.with_context(|| format!("{shown}: cannot read the source"))?;
        let text = encoding_rs::UTF_8.decode(&bytes).0.replace("\r\n", "\n").replace('\r', "\n");
        ensure!(
            !text.contains('\0'),
            "{shown}: this is no source text; to judge a program, use `judge -- ./PROGRAM`"
        );
        ensure!(
            bytes.len() as u64 <= LARGEST,
            "{shown}: the source is larger than 16 MiB, the limit"
        );

        let named = path.extension().and_then(|extension| Language::named(extension.to_str()?));
        let language = language.or(named).or_else(|| Language::of_text(&text)).with_context(|| {
            format!("{shown}: unknown language; use --language, or run it as in `judge -- ruby FILE`")
        })?;
        Ok(Self {
            name: path.file_name().unwrap_or_default().to_string_lossy().into_owned(),
            folder: std::path::absolute(path)?.parent().map(PathBuf::from).unwrap_or_default(),
            text: text.trim_end_matches(['\x1a', '\n']).to_owned() + "\n",
            language,
        })
    }

    /// The words and signs outside comments and quotes, each with its offset. `skipped` lists
    /// what opens and closes those.
    pub fn tokens(&self, skipped: &[(&str, &str)]) -> Vec<(usize, &str)> {
        let (mut tokens, mut rest) = (Vec::new(), self.text.as_str());
        let in_word = |c: char| c.is_alphanumeric() || c == '_' || c == '$';
        while let Some(first) = rest.chars().next() {
            let length = match skipped.iter().find(|pair| rest.starts_with(pair.0)) {
                Some((open, close)) => rest[open.len()..]
                    .find(close)
                    .map_or(rest.len(), |at| open.len() + at + close.len()),
                None if first.is_whitespace() => first.len_utf8(),
                None => {
                    let length =
                        rest.find(|c| !in_word(c)).unwrap_or(rest.len()).max(first.len_utf8());
                    tokens.push((self.text.len() - rest.len(), &rest[..length]));
                    length
                }
            };
            rest = &rest[length..];
        }
        tokens
    }
}
