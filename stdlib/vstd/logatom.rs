//! Logical atomicity. A caller hands an operation a linearizer, which the operation applies to its
//! ghost state at the one instant when it takes effect.
use vstd::prelude::*;

/// What both kinds of operation say about a look at the state that changes nothing.
macro_rules! operation {
    () => {
        type Resource;
        type ExecResult;

        open spec fn peek_requires(self, state: Self::Resource) -> bool { true }

        open spec fn peek_ensures(self, state: Self::Resource) -> bool { true }
    };
}

macro_rules! linearizer {
    ($Op:ident) => {
        /// What the caller gets back.
        type Completion;

        /// The invariants that it opens.
        open spec fn namespaces(self) -> ISet<int> { ISet::empty() }

        open spec fn pre(self, operation: $Op) -> bool { true }

        open spec fn post(self, operation: $Op, result: $Op::ExecResult, done: Self::Completion) -> bool {
            true
        }

        proof fn peek(tracked &self, operation: $Op, tracked state: &$Op::Resource)
            requires self.pre(operation), operation.peek_requires(*state),
            ensures operation.peek_ensures(*state),
            opens_invariants self.namespaces();
    };
}

pub trait ReadOperation: Sized {
    operation!();

    spec fn requires(self, state: Self::Resource, result: Self::ExecResult) -> bool;
}

pub trait ReadLinearizer<Op: ReadOperation>: Sized {
    linearizer!(Op);

    proof fn apply(tracked self, operation: Op, tracked state: &Op::Resource, result: &Op::ExecResult)
        -> (tracked done: Self::Completion)
        requires self.pre(operation), operation.requires(*state, *result),
        ensures self.post(operation, *result, done),
        opens_invariants self.namespaces();
}

pub trait MutOperation: Sized {
    operation!();

    type NewState;

    spec fn requires(self, before: Self::Resource, target: Self::NewState, result: Self::ExecResult) -> bool;

    spec fn ensures(self, before: Self::Resource, after: Self::Resource, target: Self::NewState) -> bool;
}

pub trait MutLinearizer<Op: MutOperation>: Sized {
    linearizer!(Op);

    proof fn apply(
        tracked self, operation: Op, tracked state: &mut Op::Resource, target: Op::NewState,
        result: &Op::ExecResult,
    ) -> (tracked done: Self::Completion)
        requires self.pre(operation), operation.requires(*old(state), target, *result),
        ensures self.post(operation, *result, done), operation.ensures(*old(state), *final(state), target),
        opens_invariants self.namespaces();
}
