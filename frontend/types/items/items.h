// The passes over the crate's items, between name resolution and the typing of bodies. The front
// end runs them in the order of this file.
#ifndef FRONTEND_TYPES_ITEMS_ITEMS_H
#define FRONTEND_TYPES_ITEMS_ITEMS_H

#include "frontend/resolve/scope.h"

// Fills in `Program.layouts` and `Program.word_bits`.
void items_read_layouts(Program *program);

// Joins each external trait and type to its specification, and each impl of an extension to the
// impl that it extends. What is specified is no longer external.
void items_link_types_and_traits(Program *program);

// Whether traits are among their own supertraits, or datatypes hold themselves without indirection.
// Reports them. Nothing else can be asked of such a crate.
bool items_have_cycles(Program *program);

// Joins each external function to its `assume_specification`.
void items_link_functions(Program *program);

// Lowers everything in an item's header, and holds it to Rust's rules for items.
void items_check(Program *program, Def *def);

// The part of `items_check` that is about an impl and its members.
void items_check_impl(Program *program, Def *impl);

// Whether a specification has the signature and the bounds of its subject, whose type parameters it
// must have in the same order. Reports a difference.
bool items_check_match(Program *program, Def *specification, Def *subject);

// Makes `specification` the one of `subject`, unless the subject cannot take it, which is reported.
bool items_attach(Program *program, Def *specification, Def *subject);

#endif
