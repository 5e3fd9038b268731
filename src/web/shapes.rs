//! A scene's groups as SVG elements.

use crate::draw::{Group, Key, Layer, Line, Rect, Role, Scene, Shape};
use crate::session::Pick;
use std::rc::Rc;
use yew::prelude::*;

#[derive(Properties)]
pub struct ShapesProps {
    pub scene: Rc<Scene>,
    /// Only what overlaps this is put in the document.
    pub region: Rect,
    /// It is a tree to a screen reader.
    #[prop_or_default]
    pub is_tree: bool,
    /// Text is too small to read, and is left out.
    #[prop_or_default]
    pub is_far: bool,
    pub onpick: Callback<Pick>,
    pub onfold: Callback<Key>,
}

impl PartialEq for ShapesProps {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.scene, &other.scene) && (self.region, self.is_far) == (other.region, other.is_far)
    }
}

#[function_component]
pub fn Shapes(ShapesProps { scene, region, is_tree, is_far, onpick, onfold }: &ShapesProps) -> Html {
    let shown = scene.near(*region);
    let view = |group: &Rc<Group>| {
        let key = format!("{:?}{:?}", group.layer, group.key);
        html! { <GroupView {key} is_tree={*is_tree} is_far={*is_far} group={group.clone()} onpick={onpick.clone()} onfold={onfold.clone()} /> }
    };
    shown.map(view).collect()
}

#[derive(Properties)]
struct GroupProps {
    group: Rc<Group>,
    is_tree: bool,
    is_far: bool,
    onpick: Callback<Pick>,
    onfold: Callback<Key>,
}

/// The callbacks always do the same, so a group is drawn again only when it looks different.
impl PartialEq for GroupProps {
    fn eq(&self, other: &Self) -> bool {
        self.group == other.group && self.is_far == other.is_far
    }
}

#[function_component]
fn GroupView(GroupProps { group, is_tree, is_far, onpick, onfold }: &GroupProps) -> Html {
    let key = group.key;
    let onclick = (group.layer == Layer::Body).then(|| picking(onpick, Pick::Item(key)));
    let ondblclick = group.status.map(|_| onfold.reform(move |_: MouseEvent| key));
    let spoken = group.spoken.as_ref().filter(|_| *is_tree);
    let (level, label) = spoken.map(|(level, text)| (level.to_string(), text.clone())).unzip();
    let id = group.status.map(|_| key.node().index().to_string());
    html! {
        <g class={group.class.clone()} data-node={id} data-status={group.status.map(|status| status.name())} {onclick} {ondblclick}
            id={spoken.map(|_| element_id(key))} role={spoken.map(|_| "treeitem")} aria-level={level} aria-label={label}
            aria-hidden={(*is_tree && spoken.is_none()).then_some("true")}>
            { for group.shapes.iter().filter(|each| !(*is_far && matches!(each, Shape::Text { .. }))).map(|each| shape(each, onpick)) }
        </g>
    }
}

pub fn element_id(key: Key) -> String {
    format!("{key:?}").replace(|c: char| !c.is_alphanumeric(), "-")
}

fn shape(shape: &Shape, onpick: &Callback<Pick>) -> Html {
    match shape {
        Shape::Rect { class, rect, radius } => {
            let [x, y, width, height, rx] =
                [rect.left, rect.top, rect.width(), rect.height(), *radius].map(|value| value.to_string());
            html! { <rect class={*class} {x} {y} {width} {height} {rx} /> }
        }
        Shape::Path { class, data } => html! { <path class={*class} d={data.clone()} /> },
        Shape::Text { class, at, centred, line } => {
            html! { <text class={*class} x={at.x.to_string()} y={at.y.to_string()} text-anchor={centred.then_some("middle")}>{ runs(line, onpick) }</text> }
        }
    }
}

fn runs(line: &Line, onpick: &Callback<Pick>) -> Html {
    let run = |(role, text): &(Role, String)| {
        let onclick = if let Role::Option(index) = role { Some(picking(onpick, Pick::Literal(*index))) } else { None };
        html! { <tspan class={role.name()} {onclick}>{ text }</tspan> }
    };
    line.0.iter().map(run).collect()
}

fn picking(onpick: &Callback<Pick>, pick: Pick) -> Callback<MouseEvent> {
    onpick.reform(move |event: MouseEvent| {
        event.stop_propagation();
        pick
    })
}

/// A line in running text.
pub fn inline(line: &Line) -> Html {
    line.0.iter().map(|(role, text)| html! { <span class={role.name()}>{ text }</span> }).collect()
}
