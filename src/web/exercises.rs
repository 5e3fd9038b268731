//! Choosing exercises, the student's progress, and the teacher's set and worksheet.

use super::browser;
use super::clipboard::{self, Copied, Copyable, Outcome};
use super::dialog::{Dialog, set};
use super::practice::on;
use super::print::print;
use super::settings::Choice;
use super::ui::{Props, Ui};
use crate::document::{Setting, Task};
use crate::message::{Message, msg};
use crate::named::Named;
use crate::practice::generate::{Difficulty, Topic};
use crate::session::{Action, Practise, Session};
use crate::workbench::Tool;
use yew::prelude::*;

#[function_component]
pub fn Exercises(Props { ui }: &Props) -> Html {
    let topic = use_state(Topic::default);
    let difficulty = use_state(Difficulty::default);
    let session = ui.session();
    let document = &session.document;
    let course = &session.course;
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
    let chosen_topic = *topic;
    let chosen_difficulty = *difficulty;
    let generate = ui.with(move |_| {
        Action::Practise(Practise::Generate(chosen_topic, chosen_difficulty, (js_sys::Math::random() * 1e15) as u64))
    });
    html! {
        <div class="settings exercises">
            if document.bench.tool == Tool::Tree {
                <p class="asked"><code>{ document.prompted_query() }</code></p>
                <p class="explained">{ document.rules_in_words(&session.catalogue) }</p>
                if course.entries.is_empty() {
                    <Choice ui={ui.clone()} options={Setting::each(Setting::Task)} />
                    if document.practice.task == Task::Build {
                        <Choice ui={ui.clone()} options={Setting::each(Setting::Level)} />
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

fn list<T: Named + Default>(ui: &Ui, family: &'static str, state: &UseStateHandle<T>) -> Html {
    let chosen = **state;
    let state = state.clone();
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
    let open = use_state(|| false);
    let copied = use_state(Copied::default);
    let copy = {
        let ui = ui.clone();
        let copied = copied.clone();
        move |_| clipboard::copy(ui.session().progress_summary(), &copied)
    };
    html! {
        <>
            <button type="button" onclick={set(&open, true)}>{ ui.text(msg!("practice-progress")) }</button>
            if *open {
                <Dialog ui={ui.clone()} title={msg!("practice-progress")} open={open.clone()}>
                    <pre class="listing">{ ui.session().progress_summary() }</pre>
                    <div class="row">
                        <button type="button" onclick={copy}>{ ui.text(msg!("copy")) }</button>
                    </div>
                    <Outcome ui={ui.clone()} copied={(*copied).clone()} />
                </Dialog>
            }
        </>
    }
}

#[function_component]
fn ForTeachers(Props { ui }: &Props) -> Html {
    let open = use_state(|| false);
    let session = ui.session();
    let own = &session.progress.set;
    let row = |(index, entry): (usize, &String)| {
        html! {
            <li>
                <code class="about">{ session.exercise_at(entry).map(|document| session.title_of(&document)) }</code>
                { ui.button(msg!("program-delete"), Action::Practise(Practise::RemoveFromMySet(index))) }
            </li>
        }
    };
    let print = |with_solutions| print(ui, &open, with_solutions);
    html! {
        <>
            <button type="button" onclick={set(&open, true)}>{ ui.text(msg!("practice-teachers")) }</button>
            if *open {
                <Dialog ui={ui.clone()} title={msg!("practice-teachers")} open={open.clone()}>
                    <p class="aside">{ ui.hint(&msg!("practice-teachers")) }{ " " }{ ui.text(msg!("practice-not-secure")) }</p>
                    <Copyable ui={ui.clone()} label={msg!("practice-link-one")} text={browser::address(&Session::course_link(&[crate::document::link::encode(session.document.fields())], 0))} />
                    <h3>{ ui.text(msg!("practice-my-set")) }</h3>
                    <ol class="kept">{ for own.iter().enumerate().map(row) }</ol>
                    <div class="row">{ ui.button(msg!("practice-add"), Action::Practise(Practise::AddToMySet)) }</div>
                    if !own.is_empty() {
                        <Copyable ui={ui.clone()} label={msg!("practice-link-set")} text={browser::address(&Session::course_link(own, 0))} />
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
