//! A scene's groups as SVG elements. They are written as markup, which the browser takes in several times faster than
//! Yew can build the same elements one call at a time.

use crate::draw::export::svg;
use crate::draw::{Group, Key, Layer, Line, Rect, Scene};
use crate::session::Pick;
use crate::term::Var;
use rustc_hash::FxHashMap;
use std::fmt::Write;
use std::rc::Rc;
use wasm_bindgen_futures::spawn_local;
use web_sys::Element;
use yew::prelude::*;

#[derive(Properties)]
pub struct ShapesProps {
    pub scene: Rc<Scene>,
    /// Only what overlaps this is put in the document.
    pub region: Rect,
    /// It is a tree to a screen reader, and its variables can be clicked.
    #[prop_or_default]
    pub is_tree: bool,
    #[prop_or_default]
    pub onpick: Callback<Pick>,
    #[prop_or_default]
    pub onfold: Callback<Key>,
}

impl PartialEq for ShapesProps {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.scene, &other.scene) && (self.region, self.is_tree) == (other.region, other.is_tree)
    }
}

#[function_component]
pub fn Shapes(ShapesProps { scene, region, is_tree, onpick, onfold }: &ShapesProps) -> Html {
    let holder = use_node_ref();
    let drawn = use_mut_ref(Drawn::default);
    use_effect({
        let holder = holder.clone();
        let drawn = drawn.clone();
        let next = Drawn { groups: scene.near(*region).cloned().collect(), is_tree: *is_tree };
        // It waits for the other effects. The editor's measures the page, which is quick only until the scene changes.
        move || spawn_local(async move { _ = holder.cast().map(|holder| drawn.borrow_mut().change_to(next, &holder)) })
    });
    let onclick = {
        let drawn = drawn.clone();
        let onpick = onpick.clone();
        move |event: MouseEvent| {
            let number = |name| target(&event)?.get_attribute(name)?.parse::<u32>().ok();
            let body = drawn.borrow().under(&event).filter(|group| group.layer == Layer::Body);
            let pick = body.map(|body| match (number("data-option"), number("data-variable")) {
                (Some(index), _) => Pick::Literal(index as usize),
                (_, Some(var)) => Pick::Variable(Var(var), body.key.node()),
                _ => Pick::Item(body.key),
            });
            if let Some(pick) = pick {
                event.stop_propagation();
                onpick.emit(pick);
            }
        }
    };
    let ondblclick = onfold.filter_reform(move |event: MouseEvent| {
        drawn.borrow().under(&event).filter(|group| group.status.is_some()).map(|group| group.key)
    });
    html! { <g ref={holder} {onclick} ondblclick={move |event| _ = ondblclick.emit(event)} /> }
}

/// What is in the document: a group for each child of the element that holds them.
#[derive(Default)]
struct Drawn {
    groups: Vec<Rc<Group>>,
    is_tree: bool,
}

impl Drawn {
    fn under(&self, event: &MouseEvent) -> Option<Rc<Group>> {
        let element = target(event)?.closest("g").ok()??;
        let before = std::iter::successors(element.previous_element_sibling(), Element::previous_element_sibling);
        self.groups.get(before.count()).cloned()
    }

    /// A group that looks the same keeps its element.
    fn change_to(&mut self, next: Drawn, holder: &Element) {
        let alike = self.groups.iter().enumerate().filter(|_| self.is_tree == next.is_tree);
        let places: FxHashMap<Key, Vec<usize>> = alike.fold(FxHashMap::default(), |mut places, (index, group)| {
            places.entry(group.key).or_default().push(index);
            places
        });
        let mut element = holder.first_element_child();
        let mut passed = 0;
        let mut markup = String::new();
        for group in &next.groups {
            let mut same = places.get(&group.key).into_iter().flatten();
            let Some(&kept) = same.find(|&&index| index >= passed && self.groups[index] == *group) else {
                write_group(&mut markup, group, next.is_tree);
                continue;
            };
            let Some(stays) = remove(element.take(), kept - passed) else { break };
            if !markup.is_empty() {
                let _ = stays.insert_adjacent_html("beforebegin", &std::mem::take(&mut markup));
            }
            element = stays.next_element_sibling();
            passed = kept + 1;
        }
        if passed == 0 {
            holder.set_inner_html(&markup);
        } else {
            remove(element, self.groups.len() - passed);
            let _ = holder.insert_adjacent_html("beforeend", &markup);
        }
        *self = next;
    }
}

/// Removes `count` siblings from `first` on, and gives the one after them.
fn remove(first: Option<Element>, count: usize) -> Option<Element> {
    (0..count).try_fold(first?, |element, _| {
        let next = element.next_element_sibling();
        element.remove();
        next
    })
}

fn target(event: &MouseEvent) -> Option<Element> {
    event.target_dyn_into()
}

fn write_group(out: &mut String, group: &Group, is_tree: bool) {
    let _ = write!(out, "<g class=\"{}\"", group.class);
    if let Some(status) = group.status {
        let _ = write!(out, " data-node=\"{}\" data-status=\"{}\"", group.key.node().index(), status.name());
    }
    if let Some(nodes) = group.folded {
        let _ = write!(out, " data-folded=\"{nodes}\"");
    }
    match &group.spoken {
        _ if !is_tree => {}
        Some((level, text)) => {
            let id = element_id(group.key);
            let label = svg::escape(text);
            let _ = write!(out, " id=\"{id}\" role=\"treeitem\" aria-level=\"{level}\" aria-label=\"{label}\"");
        }
        None => out.push_str(" aria-hidden=\"true\""),
    }
    out.push('>');
    for shape in &group.shapes {
        svg::write_shape(out, shape, if is_tree { &group.variables } else { &[] });
    }
    out.push_str("</g>");
}

pub fn element_id(key: Key) -> String {
    format!("{key:?}").replace(|c: char| !c.is_alphanumeric(), "-")
}

/// A line in running text.
pub fn inline(line: &Line) -> Html {
    line.0.iter().map(|(role, text)| html! { <span class={role.name()}>{ text }</span> }).collect()
}
