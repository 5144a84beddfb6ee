//! The methods of `bool`.
use verus_builtin::{call_ensures, call_requires};

impl bool {
    pub fn then<T, F: FnOnce() -> T>(self, f: F) -> (option: Option<T>)
        requires self ==> call_requires(f, ()),
        ensures option is Some == self, self ==> call_ensures(f, (), option->0);
}

#[verifier::external]
impl bool {
    pub fn then_some<T>(self, value: T) -> Option<T>;
}
