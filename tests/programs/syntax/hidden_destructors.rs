// A destructor changes what is known of a type's borrows, so none may go unseen.
use vstd::prelude::*;

verus! {
struct First<'a>(&'a mut u8);
struct Second<'a>(&'a mut u8);
struct Third<'a>(&'a mut u8);

#[verifier::external_body]
fn trusted() {
    impl Drop for First<'_> { fn drop(&mut self) { *self.0 = 1; } } //~ unsupported: impl of `Drop`
}
}

fn plain() {
    struct Guard;
    impl Drop for Guard { fn drop(&mut self) {} }
    impl Drop for Second<'_> { fn drop(&mut self) { *self.0 = 1; } } //~ unsupported: impl of `Drop`
}

const _: () = {
    struct Guard;
    impl Drop for Guard { fn drop(&mut self) {} }
    impl Drop for Third<'_> { fn drop(&mut self) { *self.0 = 1; } } //~ unsupported: impl of `Drop`
};
