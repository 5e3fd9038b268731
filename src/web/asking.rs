//! Finding a bug by answering: the student says what is wrong, and replies until one clause is left.

use super::browser;
use super::claims;
use super::ui::{Props, Ui, nothing};
use crate::diagnose::asking::{Complaint, Inquiry, Next, Reply};
use crate::message::{Message, msg};
use crate::session::{Action, Inquire};
use yew::prelude::*;

#[function_component]
pub fn Asking(Props { ui }: &Props) -> Html {
    let typed = use_state(String::new);
    let session = ui.session();
    let why = &session.why;
    // What keeps a search from its first answer has to be mended before an answer can be said to be missing.
    if why.complaint().is_none() && why.answers().0.is_empty() {
        return nothing();
    }
    let grievance = why.complaint().and_then(|complaint| match complaint {
        Complaint::Fails => None,
        Complaint::Wrong(index) => Some(msg!("complaint-wrong", answer = why.answers().0.get(*index)?.as_str())),
        Complaint::Missing(answer) => Some(msg!("complaint-missing", answer = answer.as_str())),
    });
    let can_go_back = grievance.is_some() || why.inquiry().is_some_and(|inquiry| !inquiry.asked.is_empty());
    html! {
        <section class="asking" aria-labelledby="asking">
            <div class="heading">
                <h2 id="asking">{ ui.text(msg!("asking-title")) }</h2>
                if can_go_back { { ui.link(msg!("asking-back"), Action::Inquire(Inquire::Back)) } }
            </div>
            if why.complaint().is_none() {
                { complaints(ui, &typed) }
            }
            if let Some(grievance) = &grievance {
                <p class="aside">{ ui.prose(grievance) }</p>
            }
            <div aria-live="polite">{ for why.inquiry().map(|own| inquiry(ui, own)) }</div>
        </section>
    }
}

fn complaints(ui: &Ui, typed: &UseStateHandle<String>) -> Html {
    let session = ui.session();
    let (answers, more) = session.why.answers();
    let row = |(index, answer): (usize, &String)| {
        let wrong = Action::Inquire(Inquire::Complain(Complaint::Wrong(index)));
        let name = ui.text(msg!("mark-wrong-named", answer = answer.as_str()));
        html! { <li class="question"><code>{ answer }</code><button type="button" aria-label={name} onclick={ui.on(wrong)}>{ ui.text(msg!("mark-wrong")) }</button></li> }
    };
    let missing = (**typed).clone();
    let submit = ui.with(move |event: SubmitEvent| {
        event.prevent_default();
        Action::Inquire(Inquire::Complain(Complaint::Missing(missing.clone())))
    });
    let field = typed.clone();
    html! {
        <>
            if !answers.is_empty() {
                <ul class="marks">
                    { for answers.iter().enumerate().map(row) }
                    if more > 0 { <li class="aside">{ ui.text(msg!("and-more", count = more)) }</li> }
                </ul>
            }
            <form class="copyable" onsubmit={submit}>
                <label>
                    { ui.text(msg!("missing-answer")) }
                    <input value={(**typed).clone()} required=true placeholder={ui.text(msg!("missing-answer-example"))} spellcheck="false" autocomplete="off" autocapitalize="off"
                        oninput={move |event: InputEvent| field.set(browser::value(&event))} />
                </label>
                <button type="submit">{ ui.text(msg!("missing-answer-ask")) }</button>
            </form>
        </>
    }
}

fn inquiry(ui: &Ui, Inquiry { asked, next }: &Inquiry) -> Html {
    let button = |reply: Reply| ui.button(name(reply), Action::Inquire(Inquire::Reply(reply)));
    html! {
        <>
            <ol class="aside">
                { for asked.iter().map(|(question, reply)| html! { <li>{ ui.prose(&question.message) }{ " " }<strong>{ ui.text(name(*reply)) }</strong></li> }) }
            </ol>
            { match next {
                Next::Question(question) => html! {
                    <div class="question">
                        <p>{ claims::claim(ui, question) }</p>
                        <div class="row">{ for [Reply::Yes, Reply::No, Reply::Unknown].map(button) }</div>
                    </div>
                },
                Next::Verdict(verdict) => claims::finding(ui, verdict),
            } }
        </>
    }
}

fn name(reply: Reply) -> Message {
    match reply {
        Reply::Yes => msg!("reply-yes"),
        Reply::No => msg!("reply-no"),
        Reply::Unknown => msg!("reply-unknown"),
    }
}
