//! Choosing exercises, the student's progress, and the teacher's set and worksheet.

use super::browser;
use super::dialog::{Dialog, set};
use super::export::{listing, whole_picture};
use super::practice::on;
use super::settings::Choice;
use super::share::copyable;
use super::ui::{Props, Ui};
use crate::document::{Document, Level, Task};
use crate::message::{Message, msg};
use crate::named::Named;
use crate::practice::generate::{Difficulty, Topic};
use crate::session::{Action, Practise, Session};
use crate::workbench::Tool;
use yew::prelude::*;

#[function_component]
pub fn Exercises(Props { ui }: &Props) -> Html {
    let (topic, difficulty) = (use_state(Topic::default), use_state(Difficulty::default));
    let session = ui.session();
    let (document, course) = (&session.document, &session.course);
    let done = use_memo((course.entries.clone(), session.progress.records.last().cloned()), |(entries, _)| {
        entries
            .iter()
            .map(|entry| session.exercise_at(entry).is_some_and(|document| session.is_done(&document)))
            .collect::<Vec<_>>()
    });
    let entry = |(index, &is_done): (usize, &bool)| {
        html! {
            <button type="button" class={is_done.then_some("done")} aria-current={(index == course.index).then_some("step")} onclick={on(ui, Practise::GoTo(index))}>{ index + 1 }{ if is_done { " ✓" } else { "" } }</button>
        }
    };
    let (chosen_topic, chosen_difficulty) = (*topic, *difficulty);
    let generate = ui.with(move |_| {
        Action::Practise(Practise::Generate(chosen_topic, chosen_difficulty, (js_sys::Math::random() * 1e15) as u64))
    });
    html! {
        <div class="settings exercises">
            if document.bench.tool == Tool::Tree {
                <p class="asked"><code>{ "?- " }{ document.query.trim_start_matches(['?', '-', '←', ' ']) }</code></p>
                <p class="explained">{ rules(ui, document) }</p>
                if course.entries.is_empty() {
                    <Choice ui={ui.clone()} field="task" values={Task::names().collect::<Vec<_>>()} />
                    if document.practice.task == Task::Build {
                        <Choice ui={ui.clone()} field="level" values={Level::names().collect::<Vec<_>>()} />
                    }
                }
            }
            if course.entries.len() > 1 {
                <div class="course" role="group" aria-label={ui.text(msg!("practice-exercises"))}>{ for done.iter().enumerate().map(entry) }</div>
            }
            <hr />
            { list(ui, "topic", &topic) }
            { list(ui, "difficulty", &difficulty) }
            <button type="button" onclick={generate}>{ ui.text(msg!("practice-generate")) }</button>
            { ui.button(msg!("practice-starters"), Action::Practise(Practise::Starters)) }
            <Summary ui={ui.clone()} />
            <ForTeachers ui={ui.clone()} />
            <p class="explained">{ ui.text(msg!("practice-not-secure")) }</p>
        </div>
    }
}

fn rules(ui: &Ui, document: &Document) -> String {
    let rule = |field| {
        format!(
            "{}: {}.",
            ui.text(Message::choice("setting", field)),
            ui.text(Message::choice(field, &document.get(field)))
        )
    };
    let is_told =
        |field: &&str| ["select", "search"].contains(field) || document.get(field) != Document::default().get(field);
    ["select", "search", "negation", "occurs-check"].into_iter().filter(is_told).map(rule).collect::<Vec<_>>().join(" ")
}

fn list<T: Named + Default>(ui: &Ui, family: &'static str, state: &UseStateHandle<T>) -> Html {
    let (chosen, state) = (**state, state.clone());
    html! {
        <div class="choice">
            <label for={family}>{ ui.text(Message::choice("setting", family)) }</label>
            <select id={family} onchange={move |event: Event| state.set(T::from_name(&browser::value(&event)).unwrap_or_default())}>
                { for T::ALL.iter().map(|&(choice, value)| html! { <option {value} selected={choice == chosen}>{ ui.text(Message::choice(family, value)) }</option> }) }
            </select>
        </div>
    }
}

#[function_component]
fn Summary(Props { ui }: &Props) -> Html {
    let (open, is_copied) = (use_state(|| false), use_state(|| false));
    let copy = {
        let (ui, is_copied) = (ui.clone(), is_copied.clone());
        move |_| {
            let (text, is_copied) = (ui.session().progress_summary(), is_copied.clone());
            wasm_bindgen_futures::spawn_local(async move { is_copied.set(browser::copy(&text).await) });
        }
    };
    html! {
        <>
            <button type="button" onclick={set(&open, true)}>{ ui.text(msg!("practice-progress")) }</button>
            if *open {
                <Dialog ui={ui.clone()} title={msg!("practice-progress")} open={open.clone()}>
                    <pre class="listing">{ ui.session().progress_summary() }</pre>
                    <div class="row">
                        <button type="button" onclick={copy}>{ ui.text(msg!("copy")) }</button>
                        <p role="status">{ is_copied.then(|| ui.text(msg!("copied"))) }</p>
                    </div>
                </Dialog>
            }
        </>
    }
}

#[function_component]
fn ForTeachers(Props { ui }: &Props) -> Html {
    let (open, session) = (use_state(|| false), ui.session());
    let own = &session.progress.set;
    let row = |(index, entry): (usize, &String)| {
        html! {
            <li>
                <code class="about">{ session.exercise_at(entry).map(|document| session.title_of(&document)) }</code>
                { ui.button(msg!("program-delete"), Action::Practise(Practise::RemoveFromMySet(index))) }
            </li>
        }
    };
    let print = |with_solutions| {
        let ui = ui.clone();
        super::export::open_print(&open).reform(move |event| {
            ui.send(Action::PrintSolutions(with_solutions));
            event
        })
    };
    html! {
        <>
            <button type="button" onclick={set(&open, true)}>{ ui.text(msg!("practice-teachers")) }</button>
            if *open {
                <Dialog ui={ui.clone()} title={msg!("practice-teachers")} open={open.clone()}>
                    <p class="aside">{ ui.hint(&msg!("practice-teachers")) }{ " " }{ ui.text(msg!("practice-not-secure")) }</p>
                    { copyable(ui, msg!("practice-link-one"), browser::address(&Session::course_link(&[crate::document::link::encode(session.document.fields())], 0))) }
                    <h3>{ ui.text(msg!("practice-my-set")) }</h3>
                    <ol class="kept">{ for own.iter().enumerate().map(row) }</ol>
                    <div class="row">{ ui.button(msg!("practice-add"), Action::Practise(Practise::AddToMySet)) }</div>
                    if !own.is_empty() {
                        { copyable(ui, msg!("practice-link-set"), browser::address(&Session::course_link(own, 0))) }
                    }
                    <div class="row">
                        <button type="button" onclick={print(false)}>{ ui.text(msg!("practice-print")) }</button>
                        <button type="button" onclick={print(true)}>{ ui.text(msg!("practice-print-solutions")) }</button>
                    </div>
                </Dialog>
            }
        </>
    }
}

pub fn worksheet(ui: &Ui) -> Html {
    let session = ui.session();
    let leaf = |leaf: crate::session::Leaf| {
        html! {
            <li>
                <p>{ ui.prose(&leaf.task) }</p>
                if leaf.document.bench.tool == Tool::Tree {
                    <p>{ rules(ui, &leaf.document) }</p>
                    { listing(&leaf.document) }
                } else {
                    <pre class="listing">{ &leaf.document.program }</pre>
                }
                if session.prints_solutions {
                    { leaf.tree.map(whole_picture) }
                    <pre class="listing solution">{ leaf.solution.join("\n") }</pre>
                } else {
                    <div class={classes!("room", leaf.tree.map(|_| "large"))} />
                }
            </li>
        }
    };
    html! { <ol class="printed worksheet">{ for session.worksheet().into_iter().map(leaf) }</ol> }
}
