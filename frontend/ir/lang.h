// The only library items that C code knows by name.
#ifndef FRONTEND_IR_LANG_H
#define FRONTEND_IR_LANG_H

// X(item, path from the library's root). `program_lang` finds each on first use.
#define LANG_ITEMS(X)                                                                \
    X(LANG_SIZED, "std::marker::Sized")                                              \
    X(LANG_COPY, "std::marker::Copy")                                                \
    X(LANG_SEND, "std::marker::Send")                                                \
    X(LANG_SYNC, "std::marker::Sync")                                                \
    X(LANG_PHANTOM_DATA, "std::marker::PhantomData")                                 \
    X(LANG_MANUALLY_DROP, "std::mem::ManuallyDrop")                                  \
    X(LANG_POINTEE, "std::ptr::Pointee")                                             \
    X(LANG_CLONE, "std::clone::Clone")                                               \
    X(LANG_DROP, "std::ops::Drop")                                                   \
    X(LANG_DEREF, "std::ops::Deref")                                                 \
    X(LANG_DEREF_MUT, "std::ops::DerefMut")                                          \
    X(LANG_INDEX, "std::ops::Index")                                                 \
    X(LANG_INDEX_MUT, "std::ops::IndexMut")                                          \
    X(LANG_FN, "std::ops::Fn")                                                       \
    X(LANG_FN_MUT, "std::ops::FnMut")                                                \
    X(LANG_FN_ONCE, "std::ops::FnOnce")                                              \
    X(LANG_BOX, "std::boxed::Box")                                                   \
    X(LANG_OPTION, "std::option::Option")                                            \
    X(LANG_RESULT, "std::result::Result")                                            \
    X(LANG_FROM, "std::convert::From")                                               \
    X(LANG_PARTIAL_ORD, "std::cmp::PartialOrd")                                      \
    X(LANG_NEG, "std::ops::Neg")                                                     \
    X(LANG_NOT, "std::ops::Not")                                                     \
    X(LANG_ADD, "std::ops::Add")                                                     \
    X(LANG_ADD_ASSIGN, "std::ops::AddAssign")                                        \
    X(LANG_SUB, "std::ops::Sub")                                                     \
    X(LANG_SUB_ASSIGN, "std::ops::SubAssign")                                        \
    X(LANG_MUL, "std::ops::Mul")                                                     \
    X(LANG_MUL_ASSIGN, "std::ops::MulAssign")                                        \
    X(LANG_DIV, "std::ops::Div")                                                     \
    X(LANG_DIV_ASSIGN, "std::ops::DivAssign")                                        \
    X(LANG_REM, "std::ops::Rem")                                                     \
    X(LANG_REM_ASSIGN, "std::ops::RemAssign")                                        \
    X(LANG_BIT_AND, "std::ops::BitAnd")                                              \
    X(LANG_BIT_AND_ASSIGN, "std::ops::BitAndAssign")                                 \
    X(LANG_BIT_OR, "std::ops::BitOr")                                                \
    X(LANG_BIT_OR_ASSIGN, "std::ops::BitOrAssign")                                   \
    X(LANG_BIT_XOR, "std::ops::BitXor")                                              \
    X(LANG_BIT_XOR_ASSIGN, "std::ops::BitXorAssign")                                 \
    X(LANG_SHL, "std::ops::Shl")                                                     \
    X(LANG_SHL_ASSIGN, "std::ops::ShlAssign")                                        \
    X(LANG_SHR, "std::ops::Shr")                                                     \
    X(LANG_SHR_ASSIGN, "std::ops::ShrAssign")                                        \
    X(LANG_RANGE, "std::ops::Range")                                                 \
    X(LANG_RANGE_FROM, "std::ops::RangeFrom")                                        \
    X(LANG_RANGE_TO, "std::ops::RangeTo")                                            \
    X(LANG_RANGE_FULL, "std::ops::RangeFull")                                        \
    X(LANG_RANGE_TO_INCLUSIVE, "std::ops::RangeToInclusive")                         \
    X(LANG_RANGE_INCLUSIVE_NEW, "std::ops::RangeInclusive::new")                     \
    X(LANG_ITERATOR, "std::iter::Iterator")                                          \
    X(LANG_INTO_ITERATOR, "std::iter::IntoIterator")                                 \
    X(LANG_FOR_START, "vstd::for_loop::start")                                       \
    X(LANG_FOR_ADVANCE, "vstd::for_loop::advance")                                   \
    X(LANG_FOR_PROGRESS, "vstd::for_loop::progress")                                 \
    X(LANG_FOR_TRACKS, "vstd::for_loop::tracks")                                     \
    X(LANG_FOR_UPCOMING, "vstd::for_loop::upcoming")                                 \
    X(LANG_FOR_FINISHED, "vstd::for_loop::finished")                                 \
    X(LANG_FOR_TERMINATES, "vstd::for_loop::terminates")                             \
    X(LANG_FOR_MEASURE, "vstd::for_loop::measure")                                   \
    X(LANG_IMPLY, "verus_builtin::imply")                                            \
    X(LANG_CAST_INTEGER, "verus_builtin::spec_cast_integer")                         \
    X(LANG_MARK_SPEC_CLOSURE, "verus_builtin::closure_to_fn_spec")                   \
    X(LANG_IS_VARIANT, "verus_builtin::is_variant")                                  \
    X(LANG_VARIANT_FIELD, "verus_builtin::get_variant_field")                        \
    X(LANG_UNION_FIELD, "verus_builtin::get_union_field")                            \
    X(LANG_PROOF_FN, "verus_builtin::proof_fn::FnProof")                             \
    X(LANG_PROOF_FN_OPTIONS, "verus_builtin::proof_fn::FOpts")                       \
    X(LANG_PROOF_FN_CONTRACT, "verus_builtin::proof_fn::RqEn")                       \
    X(LANG_PROOF_FN_TRACKED, "verus_builtin::proof_fn::Trk")                         \
    X(LANG_PROOF_FN_ONCE, "verus_builtin::proof_fn::ProofFnOnce")                    \
    X(LANG_PROOF_FN_MUT, "verus_builtin::proof_fn::ProofFnMut")                      \
    X(LANG_PROOF_FN_SHARED, "verus_builtin::proof_fn::ProofFn")                      \
    X(LANG_PROOF_FN_CLAUSES, "verus_builtin::proof_fn::ProofFnReqEnsDef")            \
    X(LANG_F32_LITERAL, "vstd::float::f32_literal")                                  \
    X(LANG_F64_LITERAL, "vstd::float::f64_literal")                                  \
    X(LANG_FLOAT_CAST, "vstd::float::float_cast")                                    \
    X(LANG_POINTER_TO_CONST, "vstd::raw_ptr::cast_to_const")                         \
    X(LANG_POINTER_TO_MUT, "vstd::raw_ptr::cast_to_mut")                             \
    X(LANG_POINTER_TO_USIZE, "vstd::raw_ptr::cast_ptr_to_usize")                     \
    X(LANG_POINTER_TO_THIN, "vstd::raw_ptr::cast_ptr_to_thin_ptr")                   \
    X(LANG_POINTER_KEEPING_LENGTH, "vstd::raw_ptr::cast_keeping_length")             \
    X(LANG_POINTER_TO_SLICE, "vstd::raw_ptr::cast_array_ptr_to_slice_ptr")           \
    X(LANG_AS_SPEC, "verus_builtin::as_spec")                                        \
    X(LANG_AS_SPEC_FN, "verus_builtin::as_spec_fn")                                  \
    X(LANG_SHARED_WRAP, "verus_builtin::shr_ref_struct_wrap")                        \
    X(LANG_SHARED_AS, "verus_builtin::shared_as")                                    \
    X(LANG_OLD, "verus_builtin::old")                                                \
    X(LANG_FINAL, "verus_builtin::final_")                                           \
    X(LANG_ADMIT, "verus_builtin::admit")                                            \
    X(LANG_ASSERT, "verus_builtin::assert_")                                         \
    X(LANG_ASSUME, "verus_builtin::assume_")                                         \
    X(LANG_REVEAL_STRING, "verus_builtin::reveal_strlit")                            \
    X(LANG_TRUNCATING_ADD, "verus_builtin::add")                                     \
    X(LANG_TRUNCATING_SUB, "verus_builtin::sub")                                     \
    X(LANG_TRUNCATING_MUL, "verus_builtin::mul")                                     \
    X(LANG_GHOST, "verus_builtin::Ghost")                                            \
    X(LANG_TRACKED, "verus_builtin::Tracked")                                        \
    X(LANG_STRUCTURAL, "verus_builtin::Structural")                                  \
    X(LANG_EXT_EQUAL, "verus_builtin::ext_equal")                                    \
    X(LANG_EXT_EQUAL_DEEP, "verus_builtin::ext_equal_deep")                          \
    X(LANG_HAS_RESOLVED, "verus_builtin::has_resolved")                              \
    X(LANG_SEQ, "vstd::seq::Seq")                                                    \
    X(LANG_TUPLE, "std::marker::Tuple")                                              \
    X(LANG_INTEGER, "verus_builtin::Integer")                                        \
    X(LANG_PARTIAL_EQ, "std::cmp::PartialEq")                                        \
    X(LANG_CALL_REQUIRES, "verus_builtin::call_requires")                            \
    X(LANG_CALL_ENSURES, "verus_builtin::call_ensures")                              \
    X(LANG_SEQ_EMPTY, "vstd::seq::Seq::empty")                                       \
    X(LANG_SEQ_NEW, "vstd::seq::Seq::new")                                           \
    X(LANG_SEQ_PUSH, "vstd::seq::Seq::push")                                         \
    X(LANG_SEQ_SUBRANGE, "vstd::seq::Seq::subrange")                                 \
    X(LANG_SEQ_ADD, "vstd::seq::Seq::add")                                           \
    X(LANG_SEQ_LAST, "vstd::seq::Seq::last")                                         \
    X(LANG_ISET_CONTAINS, "vstd::iset::ISet::contains")                              \
    X(LANG_USE_TYPE_INVARIANT, "verus_builtin::use_type_invariant")                  \
    X(LANG_CREATE_INVARIANT_CREDIT, "vstd::invariant::create_open_invariant_credit") \
    X(LANG_OPEN_LOCAL_INVARIANT, "vstd::invariant::open_local")                      \
    X(LANG_OPEN_ATOMIC_INVARIANT, "vstd::invariant::open_atomic")                    \
    X(LANG_CLOSE_INVARIANT, "vstd::invariant::close")                                \
    X(LANG_INVARIANT_GUARD, "vstd::invariant::InvariantBlockGuard")                  \
    X(LANG_INVARIANT_PREDICATE, "vstd::invariant::InvariantPredicate::inv")          \
    X(LANG_ATOMIC_INVARIANT_HOLDS, "vstd::invariant::AtomicInvariant::inv")          \
    X(LANG_LOCAL_INVARIANT_HOLDS, "vstd::invariant::LocalInvariant::inv")            \
    X(LANG_ATOMICALLY, "vstd::atomic::update::atomically")                           \
    X(LANG_OPEN_UPDATE, "vstd::atomic::update::open")                                \
    X(LANG_CLOSE_UPDATE, "vstd::atomic::update::close")                              \
    X(LANG_UPDATE_OUTER_MASK, "vstd::atomic::update::AtomicUpdate::outer_mask")      \
    X(LANG_UPDATE_INNER_MASK, "vstd::atomic::update::AtomicUpdate::inner_mask")      \
    X(LANG_FUTURE, "std::future::Future")                                            \
    X(LANG_SUSPENDED, "std::future::Suspended")                                      \
    X(LANG_AWAIT, "std::future::finish")                                             \
    X(LANG_FUTURE_OUTPUT, "vstd::future::output_of")                                 \
    X(LANG_FUTURE_IS_AWAITED, "vstd::future::is_awaited")                            \
    X(LANG_VIEW, "vstd::view::View::view")                                           \
    X(LANG_SEQ_LEN, "vstd::seq::Seq::len")                                           \
    X(LANG_SEQ_INDEX, "vstd::seq::Seq::index")                                       \
    X(LANG_SEQ_UPDATE, "vstd::seq::Seq::update")                                     \
    X(LANG_ARRAY_VIEW, "vstd::array::array_view")                                    \
    X(LANG_SLICE_VIEW, "vstd::slice::slice_view")                                    \
    X(LANG_STR_VIEW, "vstd::string::str_view")

typedef enum {
#define X(item, path) item,
    LANG_ITEMS(X)
#undef X
        LANG_ITEM_COUNT
} LangItem;

// Spec functions whose meaning the encoder supplies. The library declares each without a body, as
// `#[verusc::builtin(NAME)]`; a call of one is an ordinary EXPR_CALL. X(builtin, name)
#define BUILTINS(X)                                                                             \
    X(BUILTIN_IDENTITY, "identity")               /* (a: A) -> B, where A and B share a sort */ \
    X(BUILTIN_EQUAL, "equal")                     /* (a: A, b: A) -> bool */                    \
    X(BUILTIN_EXT_EQUAL, "ext_equal")             /* `=~=` */                                   \
    X(BUILTIN_EXT_EQUAL_DEEP, "ext_equal_deep")   /* `=~~=` */                                  \
    X(BUILTIN_IS_SMALLER_THAN, "is_smaller_than") /* (a: A, b: B) -> bool: b decreases to a */  \
    X(BUILTIN_IS_SMALLER_THAN_LEXICOGRAPHIC, "is_smaller_than_lexicographic") /* on tuples */   \
    X(BUILTIN_CURRENT, "mut_ref_current")     /* (r: &mut T) -> T */                            \
    X(BUILTIN_FUTURE, "mut_ref_future")       /* (r: &mut T) -> T */                            \
    X(BUILTIN_FINAL, "final")                 /* (r: &mut T) -> &mut T */                       \
    X(BUILTIN_AFTER_BORROW, "after_borrow")   /* (a: A) -> A */                                 \
    X(BUILTIN_HAS_RESOLVED, "has_resolved")   /* (a: A) -> bool */                              \
    X(BUILTIN_CALL_REQUIRES, "call_requires") /* (f: F, args: Args) -> bool */                  \
    X(BUILTIN_CALL_ENSURES, "call_ensures")   /* (f: F, args: Args, result: R) -> bool */       \
    X(BUILTIN_WORD_BITS, "arch_word_bits")    /* () -> nat */                                   \
    X(BUILTIN_UNSIGNED_MAX, "unsigned_max")   /* (bits: nat) -> nat */                          \
    X(BUILTIN_SIGNED_MIN, "signed_min")       /* (bits: nat) -> int */                          \
    X(BUILTIN_SIGNED_MAX, "signed_max")       /* (bits: nat) -> nat */                          \
    X(BUILTIN_SIZE_OF, "size_of")             /* <T>() -> nat */                                \
    X(BUILTIN_ALIGN_OF, "align_of")           /* <T>() -> nat */

typedef enum {
    BUILTIN_NONE,
#define X(builtin, name) builtin,
    BUILTINS(X)
#undef X
} Builtin;

#endif
