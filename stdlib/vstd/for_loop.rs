//! The clauses that the compiler adds to a `for` loop. They speak of a ghost state, which the
//! program can name: `for x in state: ..`. Each protocol has its own state and the same functions.
#[cfg(not(dialect = "iterator_sequences"))]
pub(crate) mod ghost_iterators;
#[cfg(dialect = "iterator_sequences")]
pub(crate) mod sequences;

#[cfg(not(dialect = "iterator_sequences"))]
pub use self::ghost_iterators::*;
#[cfg(dialect = "iterator_sequences")]
pub use self::sequences::*;
