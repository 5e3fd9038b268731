//! Terms drawn as trees, side by side.

use super::figure::Item;
use super::{Figure, Group, Key, Layout, Line, Marks, Role, Scene};
use crate::syntax::{Style, Workspace};
use crate::term::{Term, View};
use crate::tree::NodeId;

const MOST_SUBTERMS: usize = 120;
const GAP: f32 = 48.0;

/// The place where they first disagree is marked. `None` if they are too large to take in.
pub fn term_trees(space: &Workspace, terms: &[Term]) -> Option<Scene> {
    let path = space.env().disagreement(terms);
    let mut groups = Vec::new();
    let mut left = 0.0;
    let mut count = 0;
    for &term in terms {
        let mut figure = Figure::default();
        let mut marks = Marks::default();
        let mut pending = vec![(term, None, Vec::new())];
        while let Some((term, above, position)) = pending.pop() {
            count = Some(count + 1).filter(|&count| count <= MOST_SUBTERMS)?;
            let index = figure.items.len();
            let text = match space.terms.view(term) {
                View::Compound(name, args) => {
                    pending.extend(
                        args.iter()
                            .enumerate()
                            .rev()
                            .map(|(place, arg)| (arg, Some(index), [&position[..], &[place]].concat())),
                    );
                    Line::of(Role::Code, space.terms.name(name).chars().take(24).collect::<String>())
                }
                view => Line::of(
                    if view.is_var() { Role::Clause } else { Role::Code },
                    space.print(term, Style::LITERAL.within(24)).text,
                ),
            };
            marks.classes.extend(path.as_ref().filter(|path| position.starts_with(path)).map(|_| (index, "scope")));
            figure.items.push(Item::new(Key::Node(NodeId::shown(count)), above, vec![text]));
        }
        let mut layout = Layout::new(&figure);
        layout.translate(left - layout.bounds.left, 0.0);
        left = layout.bounds.right + GAP;
        groups.extend(
            Scene::new(&figure, &layout, 0, &marks)
                .groups
                .iter()
                .map(|group| Group { status: None, ..Group::clone(group) }),
        );
    }
    Some(Scene::of(groups))
}
