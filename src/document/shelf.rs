//! The programs kept in the browser, each under a key of its own, so that saving one can never damage another.
//!
//! `resolvent.program.ID` holds `{"version": 1, "name": …, "saved": MILLISECONDS, "fields": {…}}`, and
//! `resolvent.current` the ID that a visit without a link opens.
//!
//! A tab hears of another's write some milliseconds late, so both may take a slot for theirs. `follows` then shows the
//! loser that its text was never seen, and it saves that again.

use super::Document;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

const VERSION: u32 = 1;
const PROGRAM: &str = "resolvent.program.";
const CURRENT: &str = "resolvent.current";

/// The browser's local storage, or a stand-in for it.
pub trait Storage {
    fn get(&self, key: &str) -> Option<String>;
    /// False if the storage is full or blocked.
    fn set(&mut self, key: &str, value: &str) -> bool;
    fn remove(&mut self, key: &str);
    fn keys(&self) -> Vec<String>;
    /// Milliseconds since 1970.
    fn now(&self) -> u64;
}

#[derive(Serialize, Deserialize)]
struct Stored {
    version: u32,
    name: String,
    saved: u64,
    fields: BTreeMap<String, String>,
    /// The fingerprint of what its writer found in the slot on opening it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    follows: Option<u32>,
}

#[derive(Clone, PartialEq, Debug)]
pub struct Kept {
    pub id: String,
    /// Empty until the user gives it one.
    pub name: String,
    pub saved: u64,
    pub document: Document,
}

/// Where the open document is saved.
#[derive(Clone, PartialEq, Debug)]
pub struct Slot {
    pub id: String,
    pub name: String,
    /// What this tab last read or wrote there. If that has changed, another tab is using the slot.
    seen: String,
    /// The fingerprint of what this tab found there, if it did not make the slot.
    found: Option<u32>,
    is_written: bool,
}

impl Slot {
    pub fn holds_the_same_as(&self, other: &Slot) -> bool {
        (&self.id, &self.seen) == (&other.id, &other.seen)
    }
}

pub struct Shelf(pub Box<dyn Storage>);

impl Shelf {
    /// The most recently saved first. What a later release stored is left alone.
    pub fn list(&self) -> Vec<Kept> {
        let keys = self.0.keys();
        let mut kept: Vec<_> = keys.iter().filter_map(|key| Some(self.open(key.strip_prefix(PROGRAM)?)?.0)).collect();
        kept.sort_by_cached_key(|kept| u64::MAX - kept.saved);
        kept
    }

    pub fn open(&self, id: &str) -> Option<(Kept, Slot)> {
        let seen = self.0.get(&format!("{PROGRAM}{id}"))?;
        let Stored { name, saved, fields, .. } =
            serde_json::from_str(&seen).ok().filter(|stored: &Stored| stored.version == VERSION)?;
        let (document, _) = Document::from_fields(fields.iter().map(|(name, value)| (name.as_str(), value.as_str())));
        Some((
            Kept { id: id.into(), name: name.clone(), saved, document },
            Slot { id: id.into(), name, found: Some(fingerprint(&seen)), seen, is_written: false },
        ))
    }

    pub fn current(&self) -> Option<(Kept, Slot)> {
        self.0.get(CURRENT).and_then(|id| self.open(&id)).or_else(|| self.open(&self.list().first()?.id))
    }

    pub fn make_current(&mut self, id: &str) {
        self.0.set(CURRENT, id);
    }

    /// Saves into `slot`, or into a new one if there is none or another tab has written to it. `None` if it cannot.
    pub fn save(&mut self, slot: Option<&Slot>, document: &Document) -> Option<Slot> {
        let is_ours =
            |slot: &&Slot| self.0.get(&format!("{PROGRAM}{}", slot.id)).is_none_or(|stored| stored == slot.seen);
        let saved = self.0.now();
        let unused = || (saved..).map(|id| id.to_string()).find(|id| self.0.get(&format!("{PROGRAM}{id}")).is_none());
        let id = slot.filter(is_ours).map(|slot| slot.id.clone()).or_else(unused)?;
        let name = slot.map(|slot| slot.name.clone()).unwrap_or_default();
        let fields = document.fields().into_iter().collect();
        let found = slot.filter(|slot| slot.id == id).and_then(|slot| slot.found);
        let seen =
            serde_json::to_string(&Stored { version: VERSION, name: name.clone(), saved, fields, follows: found })
                .ok()?;
        self.0.set(&format!("{PROGRAM}{id}"), &seen).then_some(Slot { id, name, seen, found, is_written: true })
    }

    /// Whether another tab has replaced what this one last wrote, and [`Self::is_lost`] has not yet been asked.
    pub fn is_replaced(&self, slot: &Slot) -> bool {
        slot.is_written && self.0.get(&format!("{PROGRAM}{}", slot.id)).is_some_and(|stored| stored != slot.seen)
    }

    /// Whether the tab that replaced it had never seen it.
    pub fn is_lost(&self, slot: &mut Slot) -> bool {
        let stored = self.0.get(&format!("{PROGRAM}{}", slot.id)).filter(|_| self.is_replaced(slot));
        slot.is_written &= stored.is_none();
        let stored = stored.and_then(|stored| serde_json::from_str::<Stored>(&stored).ok());
        stored.is_some_and(|stored| stored.follows != Some(fingerprint(&slot.seen)))
    }

    /// A choice that is the user's and not a document's, such as the language.
    pub fn preference(&self, name: &str) -> Option<String> {
        self.0.get(&format!("resolvent.{name}"))
    }

    pub fn set_preference(&mut self, name: &str, value: &str) {
        self.0.set(&format!("resolvent.{name}"), value);
    }

    pub fn delete(&mut self, id: &str) {
        self.0.remove(&format!("{PROGRAM}{id}"));
    }
}

/// FNV-1a.
fn fingerprint(text: &str) -> u32 {
    text.bytes().fold(0x811C_9DC5, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}

/// Storage for tests. Clones share it, as two tabs do.
#[cfg(test)]
#[derive(Clone, Default)]
pub struct Memory {
    pub entries: std::rc::Rc<std::cell::RefCell<BTreeMap<String, String>>>,
    pub is_full: bool,
}

#[cfg(test)]
impl Storage for Memory {
    fn get(&self, key: &str) -> Option<String> {
        self.entries.borrow().get(key).cloned()
    }

    fn set(&mut self, key: &str, value: &str) -> bool {
        if !self.is_full {
            self.entries.borrow_mut().insert(key.into(), value.into());
        }
        !self.is_full
    }

    fn remove(&mut self, key: &str) {
        self.entries.borrow_mut().remove(key);
    }

    fn keys(&self) -> Vec<String> {
        self.entries.borrow().keys().cloned().collect()
    }

    fn now(&self) -> u64 {
        // Each look at the clock takes a while, so that slices of time end.
        thread_local!(static NOW: std::cell::Cell<u64> = const { std::cell::Cell::new(1_000) });
        NOW.replace(NOW.get() + 3)
    }
}
