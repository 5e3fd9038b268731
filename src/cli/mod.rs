//! The command line. Results go to standard output and diagnostics to standard error.

mod arguments;
mod check;
mod console;
mod tree;
mod usage;
mod workbench;

use crate::message::Catalogue;
use crate::workbench::{Settings, Tool};
use arguments::Command;
use console::Console;
use std::path::Path;
use std::process::ExitCode;

/// The input could not be read or was refused, and the user has been told why.
struct Refused;

/// Runs the command in the process's arguments: status 0 for a result, 1 for refused input, 2 for wrong usage.
pub fn main() -> ExitCode {
    let catalogue = Catalogue::new(usage::language());
    let arguments = usage::parse(&catalogue);
    let console = Console { catalogue, chosen_language: arguments.lang };
    let result = run(arguments.command, &console);
    result.map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

fn run(command: Command, console: &Console) -> Result<(), Refused> {
    let tool = |tool| Settings { tool, ..Settings::default() };
    let typed = || Path::new("-").to_owned();
    let (path, text, settings, flags) = match command {
        Command::Tree(command) => return tree::run(&command, console),
        Command::Link(command) => return tree::link(&command, console),
        Command::Check(command) => return check::run(&command, console),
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
    workbench::run(&path, &text, &settings, &flags, console)
}
