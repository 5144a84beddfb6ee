//! Any number of tokens of one instance, held as one value.
use vstd::imap::IMap;
use vstd::iset::ISet;
use vstd::map::Map;
use vstd::multiset::Multiset;
use vstd::set::Set;
use vstd::tokens::{ElementToken, InstanceId, KeyValueToken};

macro_rules! map_token {
    ($Bundle:ident $Map:ident $Set:ident) => {
        #[verifier::external_body]
        #[verifier::reject_recursive_types(K)]
        #[verifier::accept_recursive_types(V)]
        #[verifier::accept_recursive_types(T)]
        pub tracked struct $Bundle<K, V, T: KeyValueToken<K, V>>($Map<K, T>, Ghost<V>);

        impl<K, V, T: KeyValueToken<K, V>> $Bundle<K, V, T> {
            pub uninterp spec fn instance_id(self) -> InstanceId;
            pub uninterp spec fn map(self) -> $Map<K, V>;

            #[verifier::inline]
            pub open spec fn dom(self) -> $Set<K> { self.map().dom() }

            #[verifier::inline]
            pub open spec fn index(self, key: K) -> V { self.map()[key] }

            #[verifier::inline]
            pub open spec fn spec_index(self, key: K) -> V { self.map()[key] }

            pub axiom fn empty(id: InstanceId) -> (tracked none: Self)
                ensures none.map() == $Map::<K, V>::empty(), none.instance_id() == id;

            pub axiom fn insert(tracked &mut self, tracked entry: T)
                requires entry.instance_id() == old(self).instance_id(),
                ensures
                    final(self).map() == old(self).map().insert(entry.key(), entry.value()),
                    final(self).instance_id() == entry.instance_id();

            pub axiom fn remove(tracked &mut self, key: K) -> (tracked entry: T)
                requires old(self).dom().contains(key),
                ensures
                    entry.key() == key,
                    entry.value() == old(self).index(key),
                    entry.instance_id() == old(self).instance_id(),
                    final(self).map() == old(self).map().remove(key),
                    final(self).instance_id() == old(self).instance_id();

            pub axiom fn into_map(tracked self) -> (tracked entries: $Map<K, T>)
                ensures
                    entries.dom() == self.dom(),
                    forall|key: K| #![trigger entries[key]] #![trigger entries.dom().contains(key)]
                        self.dom().contains(key) ==> {
                            &&& entries[key].key() == key
                            &&& entries[key].value() == self.index(key)
                            &&& entries[key].instance_id() == self.instance_id()
                        };

            pub axiom fn from_map(id: InstanceId, tracked entries: $Map<K, T>) -> (tracked all: Self)
                requires
                    forall|key: K| #[trigger] entries.dom().contains(key) ==>
                        entries[key].key() == key && entries[key].instance_id() == id,
                ensures
                    all.dom() == entries.dom(),
                    all.instance_id() == id,
                    forall|key: K| #[trigger] entries.dom().contains(key) ==>
                        entries[key].value() == all.index(key);
        }
    };
}

map_token!(MapToken Map Set);
map_token!(IMapToken IMap ISet);

macro_rules! element_token {
    ($Bundle:ident $contents:ident $Contents:ident $elements:ident) => {
        #[verifier::external_body]
        #[verifier::$elements(E)]
        #[verifier::accept_recursive_types(T)]
        pub tracked struct $Bundle<E, T: ElementToken<E>>(Option<T>, Ghost<E>);

        impl<E, T: ElementToken<E>> $Bundle<E, T> {
            pub uninterp spec fn instance_id(self) -> InstanceId;
            pub uninterp spec fn $contents(self) -> $Contents<E>;

            #[verifier::inline]
            pub open spec fn contains(self, element: E) -> bool { self.$contents().contains(element) }

            pub axiom fn empty(id: InstanceId) -> (tracked none: Self)
                ensures none.$contents() == $Contents::<E>::empty(), none.instance_id() == id;

            pub axiom fn insert(tracked &mut self, tracked one: T)
                requires one.instance_id() == old(self).instance_id(),
                ensures
                    final(self).$contents() == old(self).$contents().insert(one.element()),
                    final(self).instance_id() == one.instance_id();

            pub axiom fn remove(tracked &mut self, element: E) -> (tracked one: T)
                requires old(self).contains(element),
                ensures
                    one.element() == element,
                    one.instance_id() == old(self).instance_id(),
                    final(self).$contents() == old(self).$contents().remove(element),
                    final(self).instance_id() == old(self).instance_id();
        }
    };
}

macro_rules! set_token {
    ($Bundle:ident $Set:ident $Map:ident) => {
        element_token!($Bundle set $Set reject_recursive_types);

        impl<E, T: ElementToken<E>> $Bundle<E, T> {
            pub axiom fn into_map(tracked self) -> (tracked each: $Map<E, T>)
                ensures
                    each.dom() == self.set(),
                    forall|e: E| #![trigger each[e]] #![trigger each.dom().contains(e)]
                        self.contains(e) ==>
                            each[e].element() == e && each[e].instance_id() == self.instance_id();

            pub axiom fn from_map(id: InstanceId, tracked each: $Map<E, T>) -> (tracked all: Self)
                requires
                    forall|e: E| #[trigger] each.dom().contains(e) ==>
                        each[e].element() == e && each[e].instance_id() == id,
                ensures all.set() == each.dom(), all.instance_id() == id;
        }
    };
}

set_token!(SetToken Set Map);
set_token!(ISetToken ISet IMap);
element_token!(MultisetToken multiset Multiset accept_recursive_types);
