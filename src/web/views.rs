//! Tables and the trace, which are text and not pictures.

use super::shapes::inline;
use super::ui::Ui;
use crate::draw::{Line, Table};
use crate::explain::{Event, Port};
use crate::session::{Action, Move};
use yew::prelude::*;

pub fn table(table: &Table) -> Html {
    table_with(table, inline)
}

pub fn head(table: &Table) -> Html {
    let heading = |name: &String| {
        if name.is_empty() {
            html! { <td /> }
        } else {
            html! { <th scope="col">{ name }</th> }
        }
    };
    html! { <thead><tr>{ for table.head.iter().map(heading) }</tr></thead> }
}

pub fn table_with(table: &Table, show: impl Fn(&Line) -> Html) -> Html {
    html! {
        <table>
            { head(table) }
            <tbody>{ for table.rows.iter().map(|row| html! { <tr>{ for row.iter().map(|cell| html! { <td>{ show(cell) }</td> }) }</tr> }) }</tbody>
        </table>
    }
}

pub fn trace(ui: &Ui, events: &[Event], is_cut_short: bool, step: usize) -> Html {
    let line = |event: &Event| {
        let port = event.port.name();
        let indent = format!("padding-left:{}ch", 1 + 2 * (event.level - 1).min(20));
        html! {
            <li class={classes!((event.step == step).then_some("now"))} style={indent} onclick={ui.on(Action::Move(Move::To(event.step)))}>
                if event.port == Port::More {
                    { port }
                } else {
                    <strong class={port.to_ascii_lowercase()}>{ port }{ ":" }</strong>{ format!(" ({}) {}", event.level, event.literal) }
                }
            </li>
        }
    };
    html! {
        <ol class="trace">
            if is_cut_short {
                <li>{ "⋮" }</li>
            }
            { for events.iter().map(line) }
        </ol>
    }
}
