//! The command line. Results go to standard output and diagnostics to standard error.

mod arguments;
mod check;
mod console;
mod tree;
mod usage;

use crate::message::Catalogue;
use arguments::Command;
use console::Console;
use std::process::ExitCode;

/// The input could not be read or was refused, and the user has been told why.
struct Refused;

/// Runs the command in the process's arguments: status 0 for a result, 1 for refused input, 2 for wrong usage.
pub fn main() -> ExitCode {
    let catalogue = Catalogue::new(usage::language());
    let arguments = usage::parse(&catalogue);
    let console = Console { catalogue, chosen_language: arguments.lang };
    let result = match arguments.command {
        Command::Tree(command) => tree::run(&command, &console),
        Command::Link(command) => tree::link(&command, &console),
        Command::Check(command) => check::run(&command, &console),
    };
    result.map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
