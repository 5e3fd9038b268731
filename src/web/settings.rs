//! The query, the four choices, and the limits.

use super::browser;
use super::dialog::set;
use super::ui::{Props, Ui};
use crate::document::Document;
use crate::message::{Message, msg};
use crate::named::Named;
use crate::session::{Action, Mode};
use crate::sld::{ComputationRule, Negation, SearchRule};
use crate::syntax::{Origin, Syntax};
use web_sys::HtmlSelectElement;
use yew::prelude::*;

#[function_component]
pub fn QueryField(Props { ui }: &Props) -> Html {
    let session = ui.session();
    let query = &session.document.query;
    let is_wrong = !query.trim().is_empty()
        && session
            .problems()
            .iter()
            .any(|problem| problem.is_error && matches!(problem.place, Some((Origin::Query, _))));
    let has_prompt = session.document.prompted_query() == query.trim();
    let submit = ui.with(|event: SubmitEvent| {
        event.prevent_default();
        Action::Rebuild
    });
    html! {
        <form class="query" onsubmit={submit}>
            <label for="query">{ ui.text(msg!("query")) }</label>
            <div class={classes!("field", is_wrong.then_some("wrong"))}>
                <span aria-hidden="true">{ if has_prompt { "" } else { "?-" } }</span>
                <input id="query" value={query.clone()} readonly={session.mode == Mode::Present} aria-invalid={is_wrong.to_string()} spellcheck="false" autocomplete="off" autocapitalize="off"
                    oninput={ui.with(|event: InputEvent| Action::Edit(Origin::Query, browser::value(&event)))} />
            </div>
            if session.listing.queries.iter().any(|sample| sample != query.trim().trim_end_matches('.')) {
                <div class="samples" role="group" aria-label={ui.text(msg!("sample-queries"))}>
                    { for session.listing.queries.iter().map(|sample| html! {
                        <button type="button" title={sample.clone()} aria-pressed={(sample == query).to_string()} onclick={ui.on(Action::Ask(sample.clone()))}>{ sample }</button>
                    }) }
                </div>
            }
        </form>
    }
}

#[function_component]
pub fn Settings(Props { ui }: &Props) -> Html {
    let (budget, chosen) = (ui.session().document.budget, use_state(|| None));
    let is_open = chosen.unwrap_or_else(|| has_room_for_settings(&ui.session().document.program));
    let value = |field: &str| ui.text(Message::choice(field, &ui.session().document.get(field)));
    let line = match is_open {
        true => msg!("rules"),
        false => msg!("rules-line", select = value("select"), search = value("search"), negation = value("negation")),
    };
    let opener = html! {
        <button type="button" class="opener" aria-expanded={is_open.to_string()} onclick={set(&chosen, Some(!is_open))}>
            <span aria-hidden="true">{ if is_open { "▾ " } else { "▸ " } }</span>{ ui.text(line) }
        </button>
    };
    if !is_open {
        return html! { <div class="settings rules">{ opener }</div> };
    }
    let depth = budget.depth.map(|depth| msg!("limits-depth", depth = depth));
    let answers = budget.answers.map(|answers| msg!("limits-answers", answers = answers));
    let in_force: Vec<_> = [Some(msg!("limits-nodes", nodes = budget.nodes)), depth, answers]
        .into_iter()
        .flatten()
        .map(|limit| ui.text(limit))
        .collect();
    // A choice that is not Prolog's says what it does.
    let explain = |field: &str| {
        let value = Some(ui.session().document.get(field)).filter(|value| *value != Document::default().get(field))?;
        let name = Message::choice(field, &value);
        Some(html! { <li><strong>{ ui.prose(&name) }{ ": " }</strong>{ ui.hint(&name) }</li> })
    };
    let explained: Vec<_> = ["select", "search", "negation"].into_iter().filter_map(explain).collect();
    html! {
        <div class="settings rules">
            { opener }
            <Choice ui={ui.clone()} field="select" values={ComputationRule::names().collect::<Vec<_>>()} />
            <Choice ui={ui.clone()} field="search" values={SearchRule::names().collect::<Vec<_>>()} />
            <Choice ui={ui.clone()} field="negation" values={Negation::names().collect::<Vec<_>>()} />
            <Choice ui={ui.clone()} field="occurs-check" values={vec!["false", "true"]} />
            if !explained.is_empty() {
                <ul class="explained">{ for explained }</ul>
            }
            <details class="more">
                <summary>{ ui.text(msg!("more", limits = in_force.join(", "))) }</summary>
                <div class="numbers">
                    { number(ui, "max-nodes", 1) }
                    { number(ui, "max-depth", 0) }
                    { number(ui, "max-answers", 1) }
                    <Choice ui={ui.clone()} field="step-into-library" values={vec!["false", "true"]} />
                    <Choice ui={ui.clone()} field="syntax" values={Syntax::names().collect::<Vec<_>>()} />
                    { number(ui, "seed", 0) }
                </div>
            </details>
        </div>
    }
}

/// The rules stay in sight unless the editor needs their room. A phone scrolls down to them.
fn has_room_for_settings(program: &str) -> bool {
    const LINE: f32 = 21.0;
    const COLUMNS: usize = 44;
    const ALL_ELSE: f32 = 540.0;
    let (window, lines) = (browser::window_size(), program.lines().take(200));
    let rows: usize = lines.map(|line| line.chars().count().div_ceil(COLUMNS).max(1)).sum();
    window.x < 800.0 || rows as f32 * LINE + ALL_ELSE <= window.y
}

#[derive(Properties, PartialEq)]
pub struct ChoiceProps {
    pub ui: Ui,
    /// A field of the document. The catalogue names it as `setting-FIELD`, and each of its values as `FIELD-VALUE`.
    pub field: &'static str,
    pub values: Vec<&'static str>,
    /// It is the setting of a comparison's second tree.
    #[prop_or_default]
    pub is_second: bool,
}

#[function_component]
pub fn Choice(ChoiceProps { ui, field, values, is_second }: &ChoiceProps) -> Html {
    let (field, element, session) = (*field, use_node_ref(), ui.session());
    let document = session.second_run.as_ref().filter(|_| *is_second).map_or(&session.document, |run| &run.document);
    let (chosen, id) = (document.get(field), if *is_second { format!("vs-{field}") } else { field.to_owned() });
    // Once the user has touched a list, its `selected` attributes no longer move it.
    use_effect_with((element.clone(), chosen.clone()), |(element, chosen)| {
        element.cast::<HtmlSelectElement>().iter().for_each(|select| select.set_value(chosen));
    });
    let about = |value: &str| session.catalogue.hint(&Message::choice(field, value)).map(|hint| hint.plain());
    let option = |&value: &&'static str| {
        html! { <option {value} selected={value == chosen} title={about(value)}>{ ui.text(Message::choice(field, value)) }</option> }
    };
    let name = id.clone();
    html! {
        <div class="choice">
            <label for={id.clone()}>{ ui.text(Message::choice("setting", field)) }</label>
            <select {id} ref={element} title={about(&chosen)} onchange={ui.with(move |event: Event| Action::Set(name.clone(), browser::value(&event)))}>
                { for values.iter().map(option) }
            </select>
        </div>
    }
}

fn number(ui: &Ui, field: &'static str, least: u32) -> Html {
    html! {
        <div class="choice">
            <label for={field}>{ ui.text(Message::choice("setting", field)) }</label>
            <input id={field} type="number" min={least.to_string()} value={ui.session().document.get(field)} placeholder={ui.text(msg!("no-limit"))}
                onchange={ui.with(move |event: Event| Action::set(field, browser::value(&event)))} />
        </div>
    }
}
