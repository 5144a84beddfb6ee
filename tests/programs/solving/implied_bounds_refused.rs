use vstd::prelude::*;

verus! {

trait Root<T> {}

macro_rules! fork {
    ($($name:ident: $base:ident;)*) => {
        $(trait $name<T>: $base<(T, u8)> + $base<(T, u16)> + $base<(T, u32)> + $base<(T, u64)> {})*
    };
}

fork!(A: Root; B: A; C: B; D: C;);

trait E<T>: D<(T, u8)> + D<(T, u16)> + D<(T, u32)> {} //~ type: implies 1000 bounds or more

}
