//! Memory that may hold no value.
#[verifier::accept_recursive_types(T)]
pub ghost enum MemContents<T> {
    Uninit,
    Init(T),
}

impl<T> MemContents<T> {
    #[verifier::inline]
    pub open spec fn is_init(&self) -> bool { *self is Init }

    #[verifier::inline]
    pub open spec fn is_uninit(&self) -> bool { *self is Uninit }

    #[verifier::inline]
    pub open spec fn value(&self) -> T
        recommends self.is_init(),
    {
        self->Init_0
    }
}

#[verifier::external_body]
#[verifier::accept_recursive_types(T)]
#[verusc::covariant]
pub struct MaybeUninit<T>(T);

impl<T> MaybeUninit<T> {
    pub uninterp spec fn mem_contents(self) -> MemContents<T>;

    pub open spec fn as_option(self) -> Option<T> {
        if self.mem_contents() is Init { Some(self.mem_contents().value()) } else { None }
    }

    pub const fn uninit() -> (memory: Self)
        ensures memory.mem_contents() is Uninit,
        opens_invariants none
        no_unwind;

    pub const fn new(value: T) -> (memory: Self)
        ensures memory.mem_contents() == MemContents::Init(value),
        opens_invariants none
        no_unwind;

    pub const unsafe fn assume_init(self) -> T
        requires self.mem_contents() is Init,
        returns self.mem_contents().value()
        opens_invariants none
        no_unwind;

    pub const unsafe fn assume_init_ref(&self) -> (value: &T)
        requires self.mem_contents() is Init,
        ensures *value == self.mem_contents().value(),
        opens_invariants none
        no_unwind;

    pub const unsafe fn assume_init_mut(&mut self) -> (value: &mut T)
        requires old(self).mem_contents() is Init,
        ensures
            *value == old(self).mem_contents().value(),
            final(self).mem_contents() == MemContents::Init(*final(value)),
        opens_invariants none
        no_unwind;
}
