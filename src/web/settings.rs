//! The query, the four choices, and the limits.

use super::browser;
use super::dialog::set;
use super::ui::{Props, Ui};
use crate::document::{Document, Setting};
use crate::message::msg;
use crate::session::{Action, Mode};
use crate::syntax::Origin;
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
    let budget = ui.session().document.budget;
    let chosen = use_state(|| None);
    let is_open = chosen.unwrap_or_else(|| has_room_for_settings(&ui.session().document.program));
    let rules = ui.session().document.rules;
    let in_sight = [Setting::Select(rules.select), Setting::Search(rules.search), Setting::Negation(rules.negation)];
    let [select, search, negation] = in_sight.each_ref().map(|rule| ui.text(rule.label()));
    let line = match is_open {
        true => msg!("rules"),
        false => msg!("rules-line", select = select, search = search, negation = negation),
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
    let unusual = in_sight.iter().filter(|rule| !Document::default().has(rule)).map(Setting::label);
    let explained: Vec<_> =
        unusual.map(|name| html! { <li><strong>{ ui.prose(&name) }{ ": " }</strong>{ ui.hint(&name) }</li> }).collect();
    html! {
        <div class="settings rules">
            { opener }
            <Choice ui={ui.clone()} options={Setting::each(Setting::Select)} />
            <Choice ui={ui.clone()} options={Setting::each(Setting::Search)} />
            <Choice ui={ui.clone()} options={Setting::each(Setting::Negation)} />
            <Choice ui={ui.clone()} options={Setting::off_and_on(Setting::OccursCheck)} />
            if !explained.is_empty() {
                <ul class="explained">{ for explained }</ul>
            }
            <details class="more">
                <summary>{ ui.text(msg!("more", limits = in_force.join(", "))) }</summary>
                <div class="numbers">
                    { number(ui, Setting::MaxNodes(budget.nodes), 1) }
                    { number(ui, Setting::MaxDepth(budget.depth), 0) }
                    { number(ui, Setting::MaxAnswers(budget.answers), 1) }
                    <Choice ui={ui.clone()} options={Setting::off_and_on(Setting::StepIntoLibrary)} />
                    <Choice ui={ui.clone()} options={Setting::each(Setting::Syntax)} />
                    { number(ui, Setting::Seed(rules.seed), 0) }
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
    let window = browser::window_size();
    let lines = program.lines().take(200);
    let rows: usize = lines.map(|line| line.chars().count().div_ceil(COLUMNS).max(1)).sum();
    window.x < 800.0 || rows as f32 * LINE + ALL_ELSE <= window.y
}

#[derive(Properties, PartialEq)]
pub struct ChoiceProps {
    pub ui: Ui,
    /// The values of one setting.
    pub options: Vec<Setting>,
    /// It is the setting of a comparison's second tree.
    #[prop_or_default]
    pub is_second: bool,
}

#[function_component]
pub fn Choice(ChoiceProps { ui, options, is_second }: &ChoiceProps) -> Html {
    let element = use_node_ref();
    let session = ui.session();
    let document = session.activity.runs().get(1).filter(|_| *is_second).map_or(&session.document, |run| &run.document);
    let chosen = options.iter().find(|option| document.has(option)).unwrap_or(&options[0]);
    // Once the user has touched a list, its `selected` attributes no longer move it.
    use_effect_with((element.clone(), chosen.value()), |(element, chosen)| {
        element.cast::<HtmlSelectElement>().iter().for_each(|select| select.set_value(chosen));
    });
    let about = |option: &Setting| session.catalogue.hint(&option.label()).map(|hint| hint.plain());
    let item = |option: &Setting| {
        html! { <option value={option.value()} selected={option == chosen} title={about(option)}>{ ui.text(option.label()) }</option> }
    };
    let id = if *is_second { format!("vs-{}", chosen.name()) } else { chosen.name().to_owned() };
    let action = if *is_second { Action::SetVersus } else { Action::Set };
    let offered = options.clone();
    let onchange = ui.with(move |event: Event| {
        let value = browser::value(&event);
        action(offered.iter().find(|option| option.value() == value).unwrap_or(&offered[0]).clone())
    });
    html! {
        <div class="choice">
            <label for={id.clone()}>{ ui.text(chosen.title()) }</label>
            <select {id} ref={element} title={about(chosen)} {onchange}>{ for options.iter().map(item) }</select>
        </div>
    }
}

fn number(ui: &Ui, setting: Setting, least: u32) -> Html {
    let name = setting.name();
    html! {
        <div class="choice">
            <label for={name}>{ ui.text(setting.title()) }</label>
            <input id={name} type="number" min={least.to_string()} value={setting.value()} placeholder={ui.text(msg!("no-limit"))}
                onchange={ui.with(move |event: Event| Action::Enter(name.into(), browser::value(&event)))} />
        </div>
    }
}
