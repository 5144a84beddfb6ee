//! What the macros that turn spec code into exec code, and exec types into spec types, rely on.
pub mod exec_spec;
