//! `resolvent check`.

use super::Refused;
use super::arguments::{Check, Format};
use super::console::{Console, Sources};
use crate::builtins;
use crate::draw::export::json;
use crate::message::msg;
use crate::syntax::Lines;

pub fn run(command: &Check, console: &Console) -> Result<(), Refused> {
    let text = console.read(&command.file)?;
    let program = builtins::consult(&text, command.syntax);
    let diagnostics = program.diagnostics();
    let (errors, warnings): (Vec<_>, Vec<_>) = diagnostics.iter().partition(|diagnostic| diagnostic.is_error());
    let report = match command.format {
        Format::Json => {
            let lines = Lines::new(&text);
            let [errors, warnings] = [&errors, &warnings].map(|list| {
                list.iter()
                    .map(|&diagnostic| json::warning(&diagnostic.into(), &lines, &console.catalogue))
                    .collect::<Vec<_>>()
            });
            format!("{:#}", serde_json::json!({ "errors": errors, "warnings": warnings }))
        }
        Format::Text => {
            let sources = Sources { path: &command.file, program: &text, query: "" };
            console.report(&sources, diagnostics.iter().map(|diagnostic| (diagnostic.is_error(), diagnostic.into())));
            let clauses = program.clause_spans().len();
            let reading = program.reading(&text).into_iter().map(|note| console.catalogue.text(&note.message) + "\n");
            reading.collect::<String>()
                + &console.catalogue.text(&msg!(
                    "check-summary",
                    clauses = clauses,
                    errors = errors.len(),
                    warnings = warnings.len()
                ))
        }
    };
    console.write(None, &(report + "\n"))?;
    if errors.is_empty() { Ok(()) } else { Err(Refused) }
}
