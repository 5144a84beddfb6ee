use vstd::prelude::*;

// Plain Rust is left to rustc.
#[derive(Serialize)]
struct Plain;

thread_local! { static COUNT: u8 = 0; }

verus! {

#[derive(Serialize)] //~ resolve: cannot find derive macro `Serialize`
struct Record;

}
