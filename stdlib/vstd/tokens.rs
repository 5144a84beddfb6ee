//! The traits of the tokens that `tokenized_state_machine!` makes, and collections of such tokens.
mod collections;

pub use self::collections::{IMapToken, ISetToken, MapToken, MultisetToken, SetToken};

/// Tells the instances of a state machine apart.
#[verifier::external_body]
pub ghost struct InstanceId(int);

impl Clone for InstanceId {
    fn clone(&self) -> Self returns *self;
}

impl Copy for InstanceId {}

/// For the strategies `variable`, `option` and `persistent_option`.
pub trait ValueToken<Value>: Sized {
    spec fn instance_id(&self) -> InstanceId;
    spec fn value(&self) -> Value;

    proof fn agree(tracked &self, tracked other: &Self)
        requires self.instance_id() == other.instance_id(),
        ensures self.value() == other.value();

    /// A token of an instance that nothing is known of, to stand in for one that is moved away.
    proof fn arbitrary() -> tracked Self;
}

pub trait UniqueValueToken<Value>: ValueToken<Value> {
    proof fn unique(tracked &mut self, tracked other: &Self)
        ensures *final(self) == *old(self), old(self).instance_id() != other.instance_id();
}

/// For the strategies of maps: one entry.
pub trait KeyValueToken<Key, Value>: Sized {
    spec fn instance_id(&self) -> InstanceId;
    spec fn key(&self) -> Key;
    spec fn value(&self) -> Value;

    proof fn agree(tracked &self, tracked other: &Self)
        requires self.key() == other.key(), self.instance_id() == other.instance_id(),
        ensures self.value() == other.value();

    proof fn arbitrary() -> tracked Self;
}

pub trait UniqueKeyValueToken<Key, Value>: KeyValueToken<Key, Value> {
    proof fn unique(tracked &mut self, tracked other: &Self)
        ensures
            *final(self) == *old(self),
            old(self).instance_id() == other.instance_id() ==> old(self).key() != other.key();
}

/// For the strategies of sets and multisets: one element.
pub trait ElementToken<Element>: Sized {
    spec fn instance_id(&self) -> InstanceId;
    spec fn element(&self) -> Element;
    proof fn arbitrary() -> tracked Self;
}

pub trait UniqueElementToken<Element>: ElementToken<Element> {
    proof fn unique(tracked &mut self, tracked other: &Self)
        ensures
            *final(self) == *old(self),
            old(self).instance_id() == other.instance_id() ==> old(self).element() != other.element();
}

/// For the strategies `bool` and `persistent_bool`: the field is true.
pub trait SimpleToken: Sized {
    spec fn instance_id(&self) -> InstanceId;
    proof fn arbitrary() -> tracked Self;
}

pub trait UniqueSimpleToken: SimpleToken {
    proof fn unique(tracked &mut self, tracked other: &Self)
        ensures *final(self) == *old(self), old(self).instance_id() != other.instance_id();
}

/// For the strategy `count`: the field is the sum of all such tokens.
pub trait CountToken: Sized {
    spec fn instance_id(&self) -> InstanceId;
    spec fn count(&self) -> nat;

    proof fn join(tracked &mut self, tracked other: Self)
        requires other.instance_id() == old(self).instance_id(),
        ensures
            final(self).count() == old(self).count() + other.count(),
            final(self).instance_id() == other.instance_id();

    proof fn split(tracked &mut self, count: nat) -> (tracked part: Self)
        requires old(self).count() >= count,
        ensures
            part.count() == count,
            final(self).count() + count == old(self).count(),
            part.instance_id() == old(self).instance_id(),
            final(self).instance_id() == old(self).instance_id();

    proof fn weaken_shared(tracked &self, count: nat) -> (tracked part: &Self)
        requires self.count() >= count,
        ensures part.count() == count, part.instance_id() == self.instance_id();

    proof fn arbitrary() -> tracked Self;
}

/// For the strategy `persistent_count`: a lower bound on the field.
pub trait MonotonicCountToken: Sized {
    spec fn instance_id(&self) -> InstanceId;
    spec fn count(&self) -> nat;

    proof fn weaken(tracked &self, count: nat) -> (tracked lower: Self)
        requires self.count() >= count,
        ensures lower.count() == count, lower.instance_id() == self.instance_id();

    proof fn arbitrary() -> tracked Self;
}

// How an optional token stands to the value of an `option` or a `bool` field: it shows at least
// that value (`le`), or exactly that (`eq`).

pub open spec fn option_value_le_option_token<Value, T: ValueToken<Value>>(
    field: Option<Value>,
    token: Option<T>,
    id: InstanceId,
) -> bool {
    field is Some ==> token is Some && token->0.instance_id() == id && token->0.value() == field->0
}

pub open spec fn option_value_eq_option_token<Value, T: ValueToken<Value>>(
    field: Option<Value>,
    token: Option<T>,
    id: InstanceId,
) -> bool {
    field is Some == token is Some && option_value_le_option_token(field, token, id)
}

pub open spec fn bool_value_le_option_token<T: SimpleToken>(
    field: bool,
    token: Option<T>,
    id: InstanceId,
) -> bool {
    field ==> token is Some && token->0.instance_id() == id
}

pub open spec fn bool_value_eq_option_token<T: SimpleToken>(
    field: bool,
    token: Option<T>,
    id: InstanceId,
) -> bool {
    field == token is Some && bool_value_le_option_token(field, token, id)
}
