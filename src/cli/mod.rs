//! The command line. Results go to standard output and diagnostics to standard error.

mod arguments;
mod check;
mod console;
mod test;
mod tree;
mod usage;
mod why;
mod workbench;

use crate::message::Catalogue;
use crate::workbench::{Settings, Tool};
use arguments::Command;
use console::Console;
use std::path::Path;
use std::process::ExitCode;

/// The input could not be read or was refused, and the user has been told why.
struct Refused;

/// Runs the command in the process's arguments: status 0 for a result, 1 for refused input, 2 for wrong usage, and 3
/// for a test that does not pass.
pub fn main() -> ExitCode {
    let catalogue = Catalogue::new(usage::language());
    let arguments = usage::parse(&catalogue);
    let console = Console { catalogue, chosen_language: arguments.lang };
    run(arguments.command, &console).unwrap_or(ExitCode::FAILURE)
}

fn run(command: Command, console: &Console) -> Result<ExitCode, Refused> {
    let done = |()| ExitCode::SUCCESS;
    let tool = |tool| Settings { tool, ..Settings::default() };
    let typed = || Path::new("-").to_owned();
    let (path, text, settings, flags) = match command {
        Command::Tree(command) => return tree::run(&command, console).map(done),
        Command::Why(command) => return why::run(&command, console).map(done),
        Command::Test(command) => return test::run(&command, console),
        Command::Link(command) => return tree::link(&command, console).map(done),
        Command::Check(command) => return check::run(&command, console).map(done),
        Command::Unify { terms, algorithm, flags } => {
            (typed(), workbench::problem(&terms, &[]), Settings { algorithm, ..tool(Tool::Unify) }, flags)
        }
        Command::Compose { operands, flags } => {
            (typed(), workbench::problem(&[], &operands), tool(Tool::Substitute), flags)
        }
        Command::Apply { term, operands, flags } => {
            (typed(), workbench::problem(&[term], &operands), tool(Tool::Substitute), flags)
        }
        Command::Clausify { formula, flags } => (typed(), formula, tool(Tool::Clausify), flags),
        Command::Refute { file, strategy, keep_all, flags } => (
            file.clone(),
            console.read(&file)?,
            Settings { strategy, keeps_all: keep_all, ..tool(Tool::Refute) },
            flags,
        ),
        Command::Model { file, flags } => (file.clone(), console.read(&file)?, tool(Tool::Model), flags),
    };
    workbench::run(&path, &text, &settings, &flags, console).map(done)
}
