//! The arena that holds every term, and the handles into it.

use super::symbol::{self, Symbol, Symbols};
use super::versions::Versions;
use super::{Functor, Number};
use num_bigint::BigInt;

/// A skeleton in the arena, read with its variables offset by a frame.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub struct Term {
    pub(super) cell: u32,
    pub(super) frame: u32,
}

impl Term {
    pub const NIL: Term = Term { cell: 1, frame: 0 };
    pub const TRUE: Term = Term { cell: 2, frame: 0 };

    /// The arena's first cell is variable 0, so any variable is that cell in some frame.
    pub fn var(var: Var) -> Self {
        Self { cell: 0, frame: var.0 }
    }

    /// The variant of a skeleton whose variables start at `frame`.
    pub fn in_frame(self, frame: u32) -> Self {
        Self { cell: self.cell, frame: self.frame + frame }
    }

    pub fn frame(self) -> u32 {
        self.frame
    }

    /// Identifies the skeleton, whatever the frame: the reader files source positions under it.
    pub fn site(self) -> u32 {
        self.cell
    }
}

/// A variable. A smaller number is an older variable.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
pub struct Var(pub u32);

/// A term whose variables are `0..vars`, which can be put in any frame.
#[derive(Clone, Copy, Debug)]
pub struct Skeleton {
    pub term: Term,
    pub vars: u32,
}

/// The top of a term.
#[derive(Clone, Copy, PartialEq, Debug)]
pub enum View {
    Var(Var),
    Atom(Symbol),
    Int(i64),
    /// An integer outside 64 bits, to be read with [`Terms::big`].
    Big(u32),
    Float(f64),
    Str(Symbol),
    Compound(Symbol, Args),
}

impl View {
    /// The functor and arguments of a callable term.
    pub fn callable(self) -> Option<(Functor, Args)> {
        match self {
            View::Atom(name) => Some((Functor::new(name, 0), Args::NONE)),
            View::Compound(name, args) => Some((Functor::new(name, args.len), args)),
            _ => None,
        }
    }

    /// The arguments, if this is a compound term of that name with `N` of them.
    pub fn args_of<const N: usize>(self, wanted: Symbol) -> Option<[Term; N]> {
        match self {
            View::Compound(name, args) if name == wanted && args.len() == N => Some(args.array()),
            _ => None,
        }
    }

    pub fn is_var(self) -> bool {
        matches!(self, View::Var(_))
    }

    pub fn is_number(self) -> bool {
        matches!(self, View::Int(_) | View::Big(_) | View::Float(_))
    }
}

/// The arguments of a compound term.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct Args {
    first: u32,
    len: u32,
    frame: u32,
    ground: bool,
}

impl Args {
    pub const NONE: Args = Args { first: 0, len: 0, frame: 0, ground: true };

    pub fn len(self) -> usize {
        self.len as usize
    }

    pub fn get(self, index: usize) -> Term {
        debug_assert!(index < self.len());
        Term { cell: self.first + index as u32, frame: self.frame }
    }

    pub fn array<const N: usize>(self) -> [Term; N] {
        std::array::from_fn(|index| self.get(index))
    }

    pub fn iter(self) -> impl DoubleEndedIterator<Item = Term> + ExactSizeIterator + Clone {
        (0..self.len()).map(move |index| self.get(index))
    }

    /// True if the skeleton itself has no variables, so that a search for variables can skip it.
    pub fn is_closed(self) -> bool {
        self.ground
    }

    /// Equal for two ways of reaching one compound term, which is how walks notice sharing and cycles.
    pub fn identity(self) -> u64 {
        u64::from(self.first) << 32 | u64::from(if self.ground { 0 } else { self.frame })
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Cell {
    Var(u32),
    Atom(Symbol),
    Int(i64),
    Big(u32),
    Float(f64),
    Str(Symbol),
    Compound {
        name: Symbol,
        first: u32,
        arity: u32,
        ground: bool,
    },
    /// A compound term that `setarg/3` may have changed. As a kind of its own, it costs other programs no test.
    Changeable {
        name: Symbol,
        first: u32,
        arity: u32,
    },
    /// An argument that lives in another frame. Only terms built while running have these.
    Link(Term),
}

/// The arena. It only grows, so a [`Term`] stays valid.
#[derive(Clone)]
pub struct Terms {
    pub(super) cells: Vec<Cell>,
    symbols: Symbols,
    bigs: Vec<BigInt>,
    big_bytes: usize,
    /// Only where the program uses `setarg/3`.
    pub(super) versions: Option<Box<Versions>>,
}

impl Default for Terms {
    fn default() -> Self {
        let cells = vec![Cell::Var(0), Cell::Atom(symbol::NIL), Cell::Atom(symbol::TRUE)];
        Self { cells, symbols: Symbols::default(), bigs: Vec::new(), big_bytes: 0, versions: None }
    }
}

impl Terms {
    /// The top of a term as it is written, without following bindings.
    #[inline(always)]
    pub fn view(&self, term: Term) -> View {
        self.settled_view(term).unwrap_or_else(|written| written)
    }

    /// `Err` if the term may have a later version.
    #[inline(always)]
    pub(super) fn settled_view(&self, mut term: Term) -> Result<View, View> {
        loop {
            return Ok(match self.cells[term.cell as usize] {
                Cell::Var(index) => View::Var(Var(term.frame + index)),
                Cell::Atom(name) => View::Atom(name),
                Cell::Int(value) => View::Int(value),
                Cell::Big(index) => View::Big(index),
                Cell::Float(value) => View::Float(value),
                Cell::Str(text) => View::Str(text),
                Cell::Compound { name, first, arity, ground } => {
                    View::Compound(name, Args { first, len: arity, frame: term.frame, ground })
                }
                Cell::Changeable { name, first, arity } => {
                    return Err(View::Compound(name, Args { first, len: arity, frame: term.frame, ground: false }));
                }
                Cell::Link(target) => {
                    term = target;
                    continue;
                }
            });
        }
    }

    /// An empty arena in which every symbol means what it does here.
    pub fn with_same_symbols(&self) -> Self {
        Self { symbols: self.symbols.clone(), ..Self::default() }
    }

    pub fn symbol(&mut self, name: &str) -> Symbol {
        self.symbols.intern(name)
    }

    pub fn name(&self, symbol: Symbol) -> &str {
        self.symbols.name(symbol)
    }

    pub(super) fn shared_name(&self, symbol: Symbol) -> std::rc::Rc<str> {
        self.symbols.name(symbol).clone()
    }

    /// Every name that has been read or made.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.symbols.names()
    }

    pub fn big(&self, index: u32) -> &BigInt {
        &self.bigs[index as usize]
    }

    pub fn as_number(&self, view: View) -> Option<Number> {
        match view {
            View::Int(value) => Some(Number::Int(value)),
            View::Big(index) => Some(Number::Big(self.big(index).clone())),
            View::Float(value) => Some(Number::Float(value)),
            _ => None,
        }
    }

    /// Whether two terms that are neither variables nor compound are the same constant.
    #[inline]
    pub fn same_constant(&self, left: View, right: View) -> bool {
        match (left, right) {
            (View::Atom(a), View::Atom(b)) | (View::Str(a), View::Str(b)) => a == b,
            (View::Int(a), View::Int(b)) => a == b,
            (View::Big(a), View::Big(b)) => self.big(a) == self.big(b),
            (View::Float(a), View::Float(b)) => a.to_bits() == b.to_bits(),
            _ => false,
        }
    }

    /// The site that the next term will have. Later terms have higher ones.
    pub fn next_site(&self) -> u32 {
        self.cells.len() as u32
    }

    pub fn reserve_times(&mut self, times: usize) {
        let _ = self.cells.try_reserve(self.cells.len() * times);
    }

    pub fn bytes(&self) -> usize {
        self.cells.len() * size_of::<Cell>() + self.symbols.bytes() + self.big_bytes
    }

    pub fn atom(&mut self, name: Symbol) -> Term {
        self.push(Cell::Atom(name))
    }

    pub fn named(&mut self, name: &str) -> Term {
        let name = self.symbol(name);
        self.atom(name)
    }

    pub fn string(&mut self, text: &str) -> Term {
        let text = self.symbol(text);
        self.push(Cell::Str(text))
    }

    pub fn int(&mut self, value: i64) -> Term {
        self.push(Cell::Int(value))
    }

    pub fn number(&mut self, number: Number) -> Term {
        match number {
            Number::Int(value) => self.int(value),
            Number::Float(value) => self.push(Cell::Float(value)),
            Number::Big(value) => {
                self.big_bytes += value.bits() as usize / 8 + size_of::<BigInt>();
                self.bigs.push(value);
                self.push(Cell::Big(self.bigs.len() as u32 - 1))
            }
        }
    }

    /// A variable with a cell of its own, so that it can have a source position.
    pub fn variable(&mut self, index: u32) -> Term {
        self.push(Cell::Var(index))
    }

    /// Builds `name(args…)`. It is a skeleton if its arguments are.
    pub fn compound(&mut self, name: Symbol, args: &[Term]) -> Term {
        let first = self.cells.len() as u32;
        let mut ground = true;
        for &arg in args {
            let cell = match self.cells[arg.cell as usize] {
                Cell::Var(index) => Cell::Var(arg.frame + index),
                Cell::Compound { ground: false, .. } | Cell::Changeable { .. } if arg.frame != 0 => Cell::Link(arg),
                cell => cell,
            };
            ground &= !matches!(cell, Cell::Var(_) | Cell::Link(_) | Cell::Compound { ground: false, .. });
            self.cells.push(cell);
        }
        // A cell of its own gives `f()` an identity.
        if args.is_empty() {
            self.cells.push(Cell::Atom(name));
        }
        let term = self.push(Cell::Compound { name, first, arity: args.len() as u32, ground });
        self.make_changeable(term.cell as usize);
        term
    }

    /// Builds `name(args…)`, or the atom when there are no arguments.
    pub fn callable(&mut self, name: Symbol, args: &[Term]) -> Term {
        if args.is_empty() { self.atom(name) } else { self.compound(name, args) }
    }

    pub fn structure(&mut self, name: &str, args: &[Term]) -> Term {
        let name = self.symbol(name);
        self.callable(name, args)
    }

    pub fn list(&mut self, items: &[Term]) -> Term {
        let nil = self.atom(symbol::NIL);
        self.list_onto(items, nil)
    }

    pub fn list_onto(&mut self, items: &[Term], tail: Term) -> Term {
        items.iter().rev().fold(tail, |tail, &item| self.compound(symbol::CONS, &[item, tail]))
    }

    /// A text as a list of character codes.
    pub fn codes(&mut self, text: &str) -> Term {
        let items: Vec<Term> = text.chars().map(|c| self.int(c as i64)).collect();
        self.list(&items)
    }

    /// A text as a list of one-character atoms.
    pub fn chars(&mut self, text: &str) -> Term {
        let items: Vec<Term> = text.chars().map(|c| self.named(c.encode_utf8(&mut [0; 4]))).collect();
        self.list(&items)
    }

    /// The term `Name/Arity`.
    pub fn indicator(&mut self, functor: Functor) -> Term {
        let args = [self.atom(functor.name), self.int(functor.arity.into())];
        self.compound(symbol::SLASH, &args)
    }

    /// The operands of nested `a op b` terms, from left to right. The term must be finite as written.
    pub fn flatten(&self, term: Term, operator: Symbol) -> Vec<Term> {
        let mut operands = Vec::new();
        let mut pending = vec![term];
        while let Some(term) = pending.pop() {
            match self.view(term).args_of(operator) {
                Some([left, right]) => pending.extend([right, left]),
                None => operands.push(term),
            }
        }
        operands
    }

    pub(super) fn push(&mut self, cell: Cell) -> Term {
        self.cells.push(cell);
        Term { cell: self.cells.len() as u32 - 1, frame: 0 }
    }
}
