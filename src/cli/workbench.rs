//! The commands of the workbench.

use super::Refused;
use super::arguments::Worked;
use super::console::{Console, Sources};
use crate::explain::Notation;
use crate::tree::Renaming;
use crate::workbench::{Format, Job, Settings, Wording};
use std::path::Path;

/// Arguments as the lines of a problem. A substitution may come without its braces.
pub fn problem(terms: &[String], substitutions: &[String]) -> String {
    let braced = |text: &String| {
        if text.trim().starts_with(['{', 'ε']) {
            text.clone()
        } else {
            format!("{{{}}}", text.trim().strip_prefix('[').and_then(|inner| inner.strip_suffix(']')).unwrap_or(text))
        }
    };
    // In brackets, `{a}` is a term too.
    let term = |text: &String| if text.trim().starts_with('{') { format!("({text})") } else { text.clone() };
    terms.iter().map(term).chain(substitutions.iter().map(braced)).map(|line| line.replace('\n', " ") + "\n").collect()
}

pub fn run(path: &Path, text: &str, settings: &Settings, flags: &Worked, console: &Console) -> Result<(), Refused> {
    let notation = Notation::from(flags.notation);
    let renaming = if flags.format == Format::Json { Renaming::Underscore } else { notation.renaming() };
    let wording = Wording { catalogue: &console.catalogue, notation, renaming };
    let mut job = Job::start(text, flags.syntax, settings, wording).map_err(|fault| {
        console.report(&Sources { path, program: text, query: "" }, [(true, (&fault).into())]);
        Refused
    })?;
    job.run(Some(u64::MAX), wording);
    console.write(flags.output.as_deref(), &job.solution().ok_or(Refused)?.export(flags.format, &console.catalogue))
}
