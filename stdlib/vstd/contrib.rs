//! What `set_build!` and the macros that turn spec code into exec code, or exec types into spec
//! types, rely on.
pub mod exec_spec;
#[cfg(dialect = "finite_sets")]
pub mod comprehension;
