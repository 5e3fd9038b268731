//! Help and usage errors in the user's language. The catalogue has `command-NAME` and `flag-NAME`.

use super::arguments::Arguments;
use crate::message::{Catalogue, Language, Message, msg};
use clap::error::{ContextKind, ErrorKind};
use clap::{Arg, ArgAction, Command, CommandFactory, FromArgMatches};

/// `--lang` is looked for before the arguments are parsed, since their help and their errors depend on it.
pub fn language() -> Language {
    let words: Vec<String> = std::env::args_os().map(|word| word.to_string_lossy().into_owned()).collect();
    let flag =
        words.iter().zip(words.iter().skip(1).map(Some).chain([None])).find_map(|(word, next)| match word.as_str() {
            "--lang" => next.cloned(),
            word => word.strip_prefix("--lang=").map(String::from),
        });
    let locale = || {
        ["LC_ALL", "LC_MESSAGES", "LANG"]
            .into_iter()
            .find_map(|name| std::env::var(name).ok().filter(|value| !value.is_empty()))
    };
    flag.or_else(locale).and_then(|tag| Language::from_tag(&tag)).unwrap_or_default()
}

/// Ends the process after help, or after wrong usage with status 2.
pub fn parse(catalogue: &Catalogue) -> Arguments {
    let command = worded(Arguments::command(), catalogue)
        .disable_help_subcommand(true)
        .mut_subcommands(|command| worded(command, catalogue));
    command.try_get_matches().and_then(|matches| Arguments::from_arg_matches(&matches)).unwrap_or_else(|error| {
        let part = |kind| error.get(kind).map(ToString::to_string).unwrap_or_default();
        let flag = part(ContextKind::InvalidArg);
        let value = part(ContextKind::InvalidValue);
        let message = match error.kind() {
            ErrorKind::MissingRequiredArgument | ErrorKind::TooFewValues => msg!("usage-missing", flag = flag),
            ErrorKind::UnknownArgument => msg!("usage-unknown", word = flag),
            ErrorKind::InvalidSubcommand => msg!("usage-unknown", word = part(ContextKind::InvalidSubcommand)),
            ErrorKind::InvalidValue if !part(ContextKind::ValidValue).is_empty() => {
                msg!("usage-choices", flag = flag, value = value, choices = part(ContextKind::ValidValue))
            }
            ErrorKind::InvalidValue | ErrorKind::ValueValidation => msg!("usage-value", flag = flag, value = value),
            _ => error.exit(),
        };
        eprintln!(
            "{}: {}\n{}",
            catalogue.text(&msg!("level-error")),
            catalogue.word(&message).quoted(),
            catalogue.word(&msg!("usage-help")).quoted()
        );
        std::process::exit(2)
    })
}

fn worded(command: Command, catalogue: &Catalogue) -> Command {
    let text = |message| catalogue.text(&message);
    let about = text(Message::choice("command", command.get_name()));
    let has_commands = command.has_subcommands();
    let command = command
        .disable_help_flag(true)
        .disable_version_flag(true)
        .arg(Arg::new("help").short('h').long("help").action(ArgAction::Help));
    let command = if has_commands {
        command.arg(Arg::new("version").short('V').long("version").action(ArgAction::Version))
    } else {
        command
    };
    let commands = if has_commands {
        format!("{}:\n{{subcommands}}\n\n", text(msg!("usage-commands")))
    } else {
        "{positionals}\n\n".into()
    };
    let template = format!(
        "{{about}}\n\n{}: {{usage}}\n\n{commands}{}:\n{{options}}",
        text(msg!("usage")),
        text(msg!("usage-options"))
    );
    command.about(about).help_template(template).mut_args(|arg| {
        let mut help = text(Message::choice("flag", &arg.get_id().as_str().replace('_', "-")));
        if arg.get_action().takes_values() {
            let choices: Vec<_> = arg.get_possible_values().iter().map(|choice| choice.get_name().to_owned()).collect();
            let default = arg
                .get_default_values()
                .iter()
                .filter(|value| !value.is_empty())
                .map(|value| value.to_string_lossy().into_owned());
            help.extend((!choices.is_empty()).then(|| format!(": {}", choices.join(", "))));
            help.extend(default.map(|value| format!(" {}", text(msg!("usage-default", value = value)))));
            return arg.help(help).hide_possible_values(true).hide_default_value(true);
        }
        arg.help(help)
    })
}
