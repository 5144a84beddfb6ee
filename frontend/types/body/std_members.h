// The names of the members that std's types have, whether or not the library declares them.
//
// Where rustc finds such a member, verusc must not go on and find another of the same name.
#ifndef FRONTEND_TYPES_BODY_STD_MEMBERS_H
#define FRONTEND_TYPES_BODY_STD_MEMBERS_H

#include "frontend/ir/program.h"

typedef enum {
    RECEIVER_ABSENT, // there is no such member
    RECEIVER_NONE,   // a constant, or a function without `self`
    RECEIVER_VALUE,
    RECEIVER_SHARED,
    RECEIVER_MUTABLE,
} Receiver;

// How the inherent member `name` of a type, or the provided method of `Iterator`, takes `self`.
Receiver std_members_of_type(Program *program, Type type, Name name);
Receiver std_members_of_iterator(Name name);

#endif
