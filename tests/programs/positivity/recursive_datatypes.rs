// Recursion through wrappers, with a base case and in positive positions.
use vstd::prelude::*;

verus! {

#[verifier::accept_recursive_types(T)]
enum Maybe<T> { Nothing, Just(T) }

struct Chain { next: Maybe<Box<Chain>> }

enum Branching { Leaf, Node(spec_fn(nat) -> Branching) }

#[verifier::reject_recursive_types(T)]
struct Predicate<T> { test: spec_fn(T) -> bool }

struct Filter { numbers: Predicate<int> }

}
