//! Work that can be put down and taken up again. A diagnosis is written as plain `async` code, which pauses after each
//! slice of a search, so the page stays free to answer the keyboard.

use std::pin::Pin;
use std::task::{Context, Poll, Waker};

pub enum Job<T> {
    Running(Pin<Box<dyn Future<Output = T>>>),
    Done(T),
}

impl<T> Job<T> {
    pub fn new(work: impl Future<Output = T> + 'static) -> Self {
        Self::Running(Box::pin(work))
    }

    /// Works up to the next pause.
    pub fn advance(&mut self) {
        if let Self::Running(work) = self
            && let Poll::Ready(result) = work.as_mut().poll(&mut Context::from_waker(Waker::noop()))
        {
            *self = Self::Done(result);
        }
    }

    pub fn is_running(&self) -> bool {
        matches!(self, Self::Running(_))
    }

    pub fn result(&self) -> Option<&T> {
        if let Self::Done(result) = self { Some(result) } else { None }
    }

    pub fn finish(mut self) -> T {
        loop {
            match self {
                Self::Done(result) => return result,
                Self::Running(_) => self.advance(),
            }
        }
    }
}

pub async fn pause() {
    let mut has_paused = false;
    std::future::poll_fn(|_| if std::mem::replace(&mut has_paused, true) { Poll::Ready(()) } else { Poll::Pending })
        .await
}
