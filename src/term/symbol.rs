//! Interned names.

use rustc_hash::FxHashMap;
use std::rc::Rc;

/// The name of an atom or a functor, or the text of a string.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub struct Symbol(u32);

impl Symbol {
    /// The inverse of [`Self::index`].
    pub fn at(index: usize) -> Self {
        Self(index as u32)
    }

    pub fn index(self) -> usize {
        self.0 as usize
    }
}

macro_rules! known_symbols {
    ($($constant:ident = $text:literal,)*) => {
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        enum Known { $($constant,)* }
        $(pub const $constant: Symbol = Symbol(Known::$constant as u32);)*
        const KNOWN: &[&str] = &[$($text,)*];
    };
}

known_symbols! {
    NIL = "[]",
    CONS = "[|]",
    CURLY = "{}",
    COMMA = ",",
    SEMICOLON = ";",
    BAR = "|",
    ARROW = "->",
    SOFT_ARROW = "*->",
    NECK = ":-",
    QUERY = "?-",
    GRAMMAR_ARROW = "-->",
    CUT = "!",
    TRUE = "true",
    FAIL = "fail",
    CALL = "call",
    NOT_PROVABLE = "\\+",
    NOT = "not",
    NOT_SIGN = "¬",
    MINUS = "-",
    PLUS = "+",
    TIMES = "*",
    MOD = "mod",
    SLASH = "/",
    CARET = "^",
    COLON = ":",
    EQUALS = "=",
    NUMBERED_VAR = "$VAR",
}

#[derive(Clone)]
pub(super) struct Symbols {
    names: Vec<Rc<str>>,
    index: FxHashMap<Rc<str>, Symbol>,
    bytes: usize,
}

impl Default for Symbols {
    fn default() -> Self {
        let mut symbols = Self { names: Vec::new(), index: FxHashMap::default(), bytes: 0 };
        for name in KNOWN {
            symbols.intern(name);
        }
        symbols
    }
}

impl Symbols {
    pub fn intern(&mut self, name: &str) -> Symbol {
        if let Some(symbol) = self.find(name) {
            return symbol;
        }
        const OVERHEAD: usize = 64;
        let symbol = Symbol(self.names.len() as u32);
        let name = Rc::<str>::from(name);
        self.bytes += name.len() + OVERHEAD;
        self.names.push(name.clone());
        self.index.insert(name, symbol);
        symbol
    }

    fn find(&self, name: &str) -> Option<Symbol> {
        self.index.get(name).copied()
    }

    pub fn name(&self, symbol: Symbol) -> &Rc<str> {
        &self.names[symbol.index()]
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.names.iter().map(|name| &**name)
    }

    pub fn bytes(&self) -> usize {
        self.bytes
    }
}
