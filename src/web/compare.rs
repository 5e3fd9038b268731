//! Two trees side by side.

use super::canvas::Canvas;
use super::measured::Measured;
use super::settings::Choice;
use super::ui::{Props, Ui};
use crate::explain;
use crate::message::{Message, msg};
use crate::named::Named;
use crate::session::{Action, Run};
use crate::sld::{ComputationRule, Negation, SearchRule};
use yew::prelude::*;

#[function_component]
pub fn Compare(Props { ui }: &Props) -> Html {
    let session = ui.session();
    let (Some(left), Some(right)) = (&session.run, &session.second_run) else { return Html::default() };
    let by_rule =
        |names: &mut dyn Iterator<Item = &'static str>| names.filter(|name| *name != "hand").collect::<Vec<_>>();
    let fields = [
        ("select", by_rule(&mut ComputationRule::names())),
        ("search", by_rule(&mut SearchRule::names())),
        ("negation", Negation::names().collect()),
        ("occurs-check", vec!["false", "true"]),
        ("cuts", vec!["true", "false"]),
    ];
    let differing: Vec<_> = fields
        .iter()
        .map(|(field, _)| *field)
        .filter(|field| left.document.get(field) != right.document.get(field))
        .collect();
    let verdict = explain::compare(&left.summary.results, &right.summary.results);
    html! {
        <>
            <div class="versus" role="group" aria-label={ui.text(msg!("compare-settings"))}>
                <strong>{ ui.text(msg!("compare-settings")) }</strong>
                { for fields.into_iter().map(|(field, values)| html! { <Choice ui={ui.clone()} {field} {values} is_second=true /> }) }
            </div>
            <div class="pair">
                { side(ui, left, msg!("compare-left"), &differing) }
                { side(ui, right, msg!("compare-right"), &differing) }
            </div>
            <p class="verdict" role="status">{ ui.sentences(&verdict) }</p>
        </>
    }
}

fn side(ui: &Ui, run: &Run, name: Message, differing: &[&'static str]) -> Html {
    let setting = |field: &&str| {
        format!(
            "{}: {}",
            ui.text(Message::choice("setting", field)),
            ui.text(Message::choice(field, &run.document.get(field)))
        )
    };
    let (name, settings) = (ui.text(name), differing.iter().map(setting).collect::<Vec<_>>().join(" · "));
    html! {
        <div class="half">
            <p title={settings.clone()}><strong>{ &name }</strong>{ " " }<span class="aside">{ settings }</span></p>
            <Measured class="body" onresize={ui.with(Action::Resize)}>
                <Canvas ui={ui.clone()} picture={run.shown.picture.clone()} label={name} largest={ui.session().viewport().largest_scale()}
                    is_zoomed_out={run.is_zoomed_out()} />
            </Measured>
        </div>
    }
}
