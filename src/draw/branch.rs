//! One branch as a linear diagram, with its side clauses.

use super::layout::SMALL_FONT;
use super::line::wrap;
use super::scene::{Layer, text_box};
use super::{Group, Key, Line, Point, Rect, Role, Scene, Shape};
use crate::explain::{Derivation, Notation, Punctuation};
use crate::message::Catalogue;
use crate::tree::{Status, subscript};

/// The literals of a goal with their punctuation, in pieces between which a line may break.
pub fn goal_pieces(
    literals: Vec<(Role, String)>,
    Punctuation { open, each, between, close }: Punctuation,
) -> Vec<Line> {
    let count = literals.len();
    let piece = |(index, (role, text)): (usize, (Role, String))| {
        let mut piece = Line::default();
        piece.push(Role::Muted, if index == 0 { open } else { "" });
        piece.push(Role::Code, each);
        piece.push(role, &text);
        if index + 1 < count {
            piece.push(Role::Code, between)
        } else {
            piece.push(Role::Muted, close)
        }
        piece
    };
    if count == 0 { vec![Line::of(Role::Code, "□")] } else { literals.into_iter().enumerate().map(piece).collect() }
}

pub fn marked_goal(goal: &[String], selected: Option<usize>, punctuation: Punctuation) -> Vec<Line> {
    let role = |index| if selected == Some(index) { Role::Selected } else { Role::Code };
    goal_pieces(goal.iter().enumerate().map(|(index, text)| (role(index), text.clone())).collect(), punctuation)
}

/// The goals run down the middle. Each side clause stands level with the goal that it is resolved with.
pub fn linear_diagram(derivation: &Derivation, notation: Notation, catalogue: &Catalogue) -> Scene {
    const COLUMNS: usize = 44;
    let rows = &derivation.rows;
    let goal = |index: usize| {
        wrap(marked_goal(&rows[index].goal, rows[index].selected, notation.punctuation(index == 0)), COLUMNS)
    };
    let side_x = (0..rows.len()).map(|index| text_box(&goal(index), 0.0, 0.0).0.right).fold(0.0, f32::max) + 48.0;
    let mut groups = Vec::new();
    let mut top = 0.0;
    for (index, row) in rows.iter().enumerate() {
        let (body, shapes) = text_box(&goal(index), 0.0, top);
        let Some(next) = rows.get(index + 1) else {
            let status = if derivation.status == Status::Inner { "" } else { derivation.status.name() };
            groups.push(Group::new(Key::Node(row.node), Layer::Body, format!("node current {status}"), body, shapes));
            break;
        };
        groups.push(Group::new(Key::Node(row.node), Layer::Body, "node".into(), body, shapes));
        let name = Line::of(Role::Clause, next.rule.iter().map(|rule| catalogue.text(rule) + " ").collect::<String>());
        let words =
            next.variant.iter().flat_map(|variant| variant.split_inclusive(' ')).map(|word| Line::of(Role::Code, word));
        let lines = wrap([name].into_iter().chain(words), COLUMNS);
        let (side, shapes) = text_box(&lines, side_x + text_box(&lines, 0.0, 0.0).0.right, top);
        groups.push(Group::new(Key::Below(next.node), Layer::Frame, "side".into(), side, shapes));

        let words = next.mgu.split_inclusive(", ").map(|piece| Line::of(Role::Code, piece));
        let theta = (!next.mgu.is_empty()).then(|| Line::of(Role::Clause, format!("θ{} = ", subscript(index + 1))));
        let label = wrap(theta.into_iter().chain(words), COLUMNS);
        let label_top = body.bottom.max(side.bottom) + 14.0;
        top = label_top + label.len() as f32 * 16.0 + 34.0;
        let data = format!("M0 {}V{top}M{} {}L0 {top}", body.bottom, side.left + 12.0, side.bottom);
        let mut shapes = vec![Shape::Path { class: "line", data }];
        let mut bounds = body.union(side).union(Rect::new(0.0, top, 0.0, 0.0));
        for (line, at) in label.into_iter().zip(0..) {
            let at = Point { x: -10.0 - line.width(SMALL_FONT), y: label_top + 20.0 + at as f32 * 16.0 };
            bounds.left = bounds.left.min(at.x);
            shapes.push(Shape::Text { class: "label", at, centred: false, line });
        }
        groups.push(Group::new(Key::Node(next.node), Layer::Edge, "edge".into(), bounds, shapes));
    }
    Scene::of(groups)
}
