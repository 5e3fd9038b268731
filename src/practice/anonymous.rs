//! What a student means by `_`. It has no name to refer to it by, so it is taken for whichever such variable fits.

use crate::syntax::Workspace;
use crate::term::{Substitution, Term, TooLarge, Var, View};

/// Binds `_` so that two terms become equal, as far as that can be done.
///
/// Each of `wildcards` stands for one variable that has no name of its own. Each of `unbound` may take any value,
/// since its binding need not be written.
pub fn filled_in(
    space: &mut Workspace,
    mut pair: [Term; 2],
    wildcards: &[Var],
    unbound: &[Var],
) -> Result<Substitution, TooLarge> {
    let mut filling = Substitution::default();
    while let Some(path) = space.env().disagreement(&pair) {
        let [left, right] = pair.map(|term| space.env().at_path(term, &path));
        let variable = |term| if let View::Var(var) = space.terms.view(term) { Some(var) } else { None };
        let sides =
            || [(left, right), (right, left)].into_iter().filter_map(|(own, other)| Some((variable(own)?, other)));
        let is_nameless = |term| variable(term).is_some_and(|var| space.name(var).starts_with('_'));
        let binding = sides()
            .find(|&(var, other)| wildcards.contains(&var) && is_nameless(other))
            .or(sides().find(|&(var, other)| unbound.contains(&var) && !space.env().occurs(var, other)));
        let Some(binding) = binding.map(|(var, value)| Substitution::single(var, value)) else { break };
        pair = [binding.apply(&mut space.terms, pair[0])?, binding.apply(&mut space.terms, pair[1])?];
        filling = filling.compose(&mut space.terms, &binding)?.result;
    }
    Ok(filling)
}
