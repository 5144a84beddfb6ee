/// The operations of a cell or pointer of the library whose contents a `PointsTo<V>` owns.
/// `governs` says that the permission is the one for this place.
macro_rules! permitted_access {
    (($($receiver:tt)+) ($($borrowing:tt)+) $this:ident, |$permission:ident| $governs:expr) => {
        #[verifier::inline]
        pub open spec fn is_governed_by(&$this, $permission: PointsTo<V>) -> bool { $governs }

        /// Fills a place that is empty.
        pub fn put($($receiver)+, Tracked(permission): Tracked<&mut PointsTo<V>>, value: V)
            requires $this.is_governed_by(*old(permission)), old(permission).is_uninit(),
            ensures
                $this.is_governed_by(*final(permission)),
                final(permission).mem_contents() == MemContents::Init(value),
            opens_invariants none
            no_unwind;

        /// Fills a place, and forgets what it held.
        pub fn write($($receiver)+, Tracked(permission): Tracked<&mut PointsTo<V>>, value: V)
            requires $this.is_governed_by(*old(permission)),
            ensures
                $this.is_governed_by(*final(permission)),
                final(permission).mem_contents() == MemContents::Init(value),
            opens_invariants none
            no_unwind;

        pub fn take($($receiver)+, Tracked(permission): Tracked<&mut PointsTo<V>>) -> (value: V)
            requires $this.is_governed_by(*old(permission)), old(permission).is_init(),
            ensures
                value == old(permission).value(),
                $this.is_governed_by(*final(permission)),
                final(permission).is_uninit(),
            opens_invariants none
            no_unwind;

        pub fn replace($($receiver)+, Tracked(permission): Tracked<&mut PointsTo<V>>, value: V)
            -> (replaced: V)
            requires $this.is_governed_by(*old(permission)), old(permission).is_init(),
            ensures
                replaced == old(permission).value(),
                $this.is_governed_by(*final(permission)),
                final(permission).mem_contents() == MemContents::Init(value),
            opens_invariants none
            no_unwind;

        pub fn read($($receiver)+, Tracked(permission): Tracked<&PointsTo<V>>) -> (value: V)
            where V: Copy
            requires $this.is_governed_by(*permission), permission.is_init(),
            ensures value == permission.value(),
            opens_invariants none
            no_unwind;

        pub fn borrow<'a>($($borrowing)+, Tracked(permission): Tracked<&'a PointsTo<V>>)
            -> (value: &'a V)
            requires $this.is_governed_by(*permission), permission.is_init(),
            ensures *value == permission.value(),
            opens_invariants none
            no_unwind;

        pub fn borrow_mut<'a>($($borrowing)+, Tracked(permission): Tracked<&'a mut PointsTo<V>>)
            -> (value: &'a mut V)
            requires $this.is_governed_by(*old(permission)), old(permission).is_init(),
            ensures
                *value == old(permission).value(),
                $this.is_governed_by(*final(permission)),
                final(permission).mem_contents() == MemContents::Init(*final(value)),
            opens_invariants none
            no_unwind;

        pub fn into_inner($this, Tracked(permission): Tracked<PointsTo<V>>) -> (value: V)
            requires $this.is_governed_by(permission), permission.is_init(),
            ensures value == permission.value(),
            opens_invariants none
            no_unwind;

        pub const fn empty() -> (made: (Self, Tracked<PointsTo<V>>))
            ensures made.0.is_governed_by(made.1@), made.1@.is_uninit(),
            opens_invariants none;

        pub const fn new(value: V) -> (made: (Self, Tracked<PointsTo<V>>))
            ensures
                made.0.is_governed_by(made.1@),
                made.1@.mem_contents() == MemContents::Init(value),
            opens_invariants none;
    };
}
