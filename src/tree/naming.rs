//! The names of variables. No two variables of a branch get the same one.

use crate::syntax::letter_name;
use rustc_hash::FxHashSet;

const SUBSCRIPTS: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];

/// How a clause's variable shows the depth at which it was renamed apart.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Renaming {
    /// `X_3`, which any Prolog reads.
    Underscore,
    /// `X₃`.
    Subscript,
    /// `X'''`. Past four, the primes give way to a subscript.
    Prime,
    /// `_G7`, counted along the branch, as a Prolog system shows it. Where there is no branch, it is `X_3`.
    Generated,
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct Naming {
    pub renaming: Renaming,
    /// Where a variable of the goal meets one of the clause, the clause's name survives.
    pub keeps_newer: bool,
}

impl Naming {
    /// As the record has it.
    pub const PLAIN: Naming = Naming { renaming: Renaming::Underscore, keeps_newer: false };
}

impl Renaming {
    /// Different bases or depths give different names, as long as no base ends in a subscript.
    pub fn rename(self, base: &str, depth: u32) -> String {
        match self {
            Renaming::Underscore | Renaming::Generated => format!("{base}_{depth}"),
            Renaming::Prime if depth <= 4 && !base.ends_with(['\'', '’', '′', '″', '‴']) => {
                format!("{base}{}", "'".repeat(depth as usize))
            }
            Renaming::Subscript | Renaming::Prime => format!("{base}{}", subscript(depth as usize)),
        }
    }
}

pub fn subscript(number: usize) -> String {
    number.to_string().bytes().map(|digit| SUBSCRIPTS[usize::from(digit - b'0')]).collect()
}

/// Gives each `_` a name of its own. With `for_renaming`, written subscripts become digits, to make room for ours.
pub(super) fn distinct(written: &[&str], for_renaming: bool) -> Vec<String> {
    let mut taken: FxHashSet<String> = written.iter().map(|&name| name.to_owned()).collect();
    let mut letters = (0..).map(|index| format!("_{}", letter_name(index)));
    let mut name = |written: &str| {
        let fresh = if written == "_" {
            letters.find(|name| !taken.contains(name))
        } else if for_renaming && written.contains(SUBSCRIPTS) {
            let digit = |c| SUBSCRIPTS.iter().position(|&s| s == c).map_or(c, |value| char::from(b'0' + value as u8));
            let plain: String = written.chars().map(digit).collect();
            std::iter::successors(Some(plain), |name| Some(format!("{name}_"))).find(|name| !taken.contains(name))
        } else {
            None
        };
        taken.extend(fresh.clone());
        fresh.unwrap_or_else(|| written.to_owned())
    };
    written.iter().map(|written| name(written)).collect()
}
