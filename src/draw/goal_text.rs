//! A goal in the room of one box: its selected literal, and as many of its neighbours as fit.

use super::branch::goal_pieces;
use super::line::wrap;
use super::{Line, Role, Room};
use crate::explain::Viewer;
use crate::runtime::Choice;
use crate::syntax::Style;
use crate::term::{Term, Var};
use crate::tree::{NodeId, Occurrence, Reading};

/// Literals that are counted on each side of those shown.
const MOST_COUNTED: usize = 999;

/// With the variables that it shows.
pub fn goal_text(viewer: &mut Viewer, node: NodeId, room: Room) -> (Vec<Line>, Vec<Var>) {
    let tree = viewer.tree;
    let notation = viewer.notation;
    let options = viewer.engine.options();
    let choice = options.first().filter(|(at, choice)| *at == node && matches!(choice, Choice::Literal(..)));
    // A literal has to be there to be chosen.
    let most = if choice.is_some() { room.goal.max(Room::PICTURE.goal) } else { room.goal };
    let goal = tree[node].goal;
    let reading = viewer.at(node);
    let mut left = tree.goals.left(goal).peekable();
    let mut right = tree.goals.right(goal).peekable();
    let mut before = Vec::new();
    let mut after = Vec::new();
    let mut variables = Vec::new();
    let mut used = 0;
    while used < most {
        let takes_right = (after.len() <= before.len() || left.peek().is_none()) && right.peek().is_some();
        let Some(next) = (if takes_right { right.peek() } else { left.peek() }) else { break };
        let (text, shown) = fitted(reading, next.literal, notation.literal_style(Style::LITERAL), room.term);
        let length = text.chars().count();
        if room.counts_the_rest && used > 0 && used + length > most {
            break;
        }
        used += length + 2;
        variables.extend(shown);
        if takes_right {
            after.extend(right.next().map(|_| text));
        } else {
            before.extend(left.next().map(|_| text));
        }
    }
    let earlier = rest(left, room);
    let later = rest(right, room);
    let first = usize::from(earlier.is_some());
    let focus = before.len() + usize::from(earlier.is_some());
    let role = |index: usize| match choice {
        Some(&(_, Choice::Literal(position, _))) => {
            let index = (tree.goals.left(goal).count() + index).checked_sub(focus);
            index
                .filter(|&index| options.contains(&(node, Choice::Literal(position, index))))
                .map_or(Role::Code, Role::Option)
        }
        _ if tree[node].has_selection() && index == focus => Role::Selected,
        _ => Role::Code,
    };
    let shown = before.into_iter().rev().chain(after).zip(first..).map(|(text, index)| (role(index), text));
    let literals = earlier.into_iter().chain(shown).chain(later).collect();
    variables.sort_unstable();
    variables.dedup();
    (wrap(goal_pieces(literals, notation.punctuation(node == NodeId::ROOT)), room.columns), variables)
}

/// What stands for the literals that are left out on one side.
fn rest(literals: impl Iterator<Item = Occurrence>, room: Room) -> Option<(Role, String)> {
    match literals.take(if room.counts_the_rest { MOST_COUNTED + 1 } else { 1 }).count() {
        0 => None,
        count @ ..=MOST_COUNTED if room.counts_the_rest => Some((Role::Muted, format!("+{count}"))),
        _ => Some((Role::Code, "…".into())),
    }
}

/// A literal in about `columns` characters. Long lists and deep arguments give way first, so that it keeps its shape.
fn fitted(reading: Reading, literal: Term, style: Style, columns: usize) -> (String, Vec<Var>) {
    let print = |max_depth, max_items, length| {
        reading.text_with_variables(literal, Style { max_depth, max_items, ..style.within(length) })
    };
    // Each level of a term takes a character, so a deeper one could not fit.
    let tries = [(columns, usize::MAX), (8, 8), (6, 5), (4, 3), (3, 2)].into_iter();
    let mut texts = tries.map(|(max_depth, max_items)| print(max_depth, max_items, 2 * columns));
    texts.find(|(text, _)| text.chars().count() <= columns).unwrap_or_else(|| print(3, 2, columns))
}
