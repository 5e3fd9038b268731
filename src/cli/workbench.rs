//! The commands of the workbench.

use super::Refused;
use super::arguments::Worked;
use super::console::{Console, Sources};
use crate::syntax::{Span, labels, names_a_substitution, scan};
use crate::workbench::{Format, Job, Settings, Wording};
use std::path::Path;

/// Arguments as the lines of a problem. A substitution may come without its braces.
pub fn problem(terms: &[String], substitutions: &[String]) -> String {
    let braced = |text: &String| {
        let (text, whole) = (text.trim(), Span::new(0, text.trim().len()));
        let bare = labels::without(text, whole, names_a_substitution);
        if bare.of(text).starts_with(['{', 'ε']) {
            text.to_owned()
        } else {
            format!("{}{{{}}}", &text[..bare.range().start], scan::inside(text, bare, "[").unwrap_or(bare).of(text))
        }
    };
    // Beside another argument, `{a}` is Prolog's term. By itself it is a set.
    let is_a_term = |text: &str| text.trim().starts_with('{') && !text.contains(['∨', '∧', '→', '←', '¬']);
    let term = |text: &String| match terms.len() + substitutions.len() {
        1 => text.clone(),
        _ if is_a_term(text) => format!("({})", text.replace('\n', " ")),
        _ => text.replace('\n', " "),
    };
    terms
        .iter()
        .map(term)
        .chain(substitutions.iter().map(|text| braced(text).replace('\n', " ")))
        .map(|line| line + "\n")
        .collect()
}

pub fn run(path: &Path, text: &str, settings: &Settings, flags: &Worked, console: &Console) -> Result<(), Refused> {
    let wording = Wording::new(&console.catalogue, flags.notation.into());
    let wording = if flags.format == Format::Json { wording.for_scripts() } else { wording };
    let (job, warnings) = Job::start(text, flags.syntax, settings, wording);
    let diagnostics = warnings.iter().chain(job.as_ref().err());
    console.report(
        &Sources { path, program: text, query: "" },
        diagnostics.map(|diagnostic| (diagnostic.is_error(), diagnostic.into())),
    );
    let mut job = job.map_err(|_| Refused)?;
    job.run(Some(u64::MAX), wording);
    console.write(flags.output.as_deref(), &job.solution().ok_or(Refused)?.export(flags.format, &console.catalogue))
}
