//! Terms to unify, and substitutions to compose.

use crate::dice::Dice;

fn term(dice: &mut Dice, depth: usize) -> String {
    match dice.below(if depth == 0 { 3 } else { 5 }) {
        0 => dice.pick(&["a", "b"]).into(),
        1 | 2 => dice.pick(&["X", "Y", "Z", "W"]).into(),
        3 => format!("f({})", term(dice, depth - 1)),
        _ => format!("g({},{})", term(dice, depth - 1), term(dice, 0)),
    }
}

/// No pair of arguments is equal, or clashes at first sight.
pub fn unification(dice: &mut Dice, size: usize) -> Option<String> {
    let pairs: Vec<_> = (0..2 + size).map(|_| [term(dice, 1 + size / 2), term(dice, 1 + size / 2)]).collect();
    let is_open = |[a, b]: &[String; 2]| {
        a != b && (a[..1] == b[..1] || [a, b].iter().any(|term| term.starts_with(char::is_uppercase)))
    };
    let side =
        |index: usize| format!("p({})\n", pairs.iter().map(|pair| pair[index].as_str()).collect::<Vec<_>>().join(", "));
    pairs.iter().all(is_open).then(|| side(0) + &side(1))
}

/// The second substitution changes a value of the first.
pub fn composition(dice: &mut Dice, size: usize) -> Option<String> {
    let [first, second] = [2 + size / 2, 1 + size].map(|count| {
        let variables = dice.some(vec!["X", "Y", "Z", "W"], count);
        variables.into_iter().map(|var| (var, term(dice, 1))).collect::<Vec<_>>()
    });
    let is_proper = first.iter().chain(&second).all(|(var, value)| !value.contains(var));
    let interacts = second.iter().any(|(var, _)| first.iter().any(|(_, value)| value.contains(var)));
    let text = |bindings: &[(&str, String)]| {
        format!(
            "{{{}}}\n",
            bindings.iter().map(|(var, value)| format!("{var} := {value}")).collect::<Vec<_>>().join(", ")
        )
    };
    (is_proper && interacts).then(|| text(&first) + &text(&second))
}
