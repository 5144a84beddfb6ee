use vstd::prelude::*;

verus! {

macro_rules! repeated {
    ($step:ident, $value:expr;) => { $value };
    ($step:ident, $value:expr; $first:tt $($rest:tt)*) => {
        { let part = $value; repeated!($step, $step(part); $($rest)*) }
    };
}

fn doubled<T: Copy>(half: T) -> (T, T) { (half, half) }

fn wide() {
    repeated!(doubled, 0; . . . . . . . . . . . . . . . . . . . .); //~ type: this type is too large
}

type Two<T> = (T, T);
type Sixteen<T> = Two<Two<Two<Two<T>>>>;
type Many = Sixteen<Sixteen<Sixteen<Sixteen<u8>>>>; //~ type: this type is too large

struct Zero;
struct Next<T>(T);
type Plus4<T> = Next<Next<Next<Next<T>>>>;
type Plus16<T> = Plus4<Plus4<Plus4<Plus4<T>>>>;
type Plus64<T> = Plus16<Plus16<Plus16<Plus16<T>>>>;
type Deep = Plus64<Plus64<Plus64<Plus64<Zero>>>>; //~ type: this type is too large

trait Counted {}
impl Counted for Zero {}
impl<T: Counted> Counted for Next<T> {}

trait Forked<Path> {}
impl<Path> Forked<Path> for Zero {}
impl<Path, T: Forked<(Path, u8)> + Forked<(Path, u16)>> Forked<Path> for Next<T> {}

trait Doubling { type Whole; }
impl Doubling for Zero { type Whole = u8; }
impl<T: Doubling> Doubling for Next<T> { type Whole = (T::Whole, T::Whole); }

fn counted<T: Counted>() {}
fn forked<T: Forked<()>>() {}

fn nests() {
    counted::<Plus64<Plus64<Plus64<Zero>>>>(); //~ type: E0275
}

fn forks() {
    forked::<Plus64<Zero>>(); //~ type: E0275
}

fn projects(whole: <Plus64<Zero> as Doubling>::Whole) {} //~ type: E0275

}
