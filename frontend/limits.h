// The limits past which a crate is refused while it is read and expanded. They bound the time, the
// memory and the depth of recursion of every later pass. docs/limits.md lists them for users.
#ifndef FRONTEND_LIMITS_H
#define FRONTEND_LIMITS_H

enum {
    LIMIT_MODULE_FILES = 10000,
    LIMIT_SOURCE_TOKENS = 4000000,  // of all files together
    LIMIT_INCLUDED_BYTES = 4 << 20, // of one `include_str!` or `include_bytes!`
    LIMIT_NUMBER_LENGTH = 10000,
    LIMIT_NESTED_DELIMITERS = 512,
    LIMIT_PARSER_STACK = 20000,
    LIMIT_IMPORT_SEGMENTS = 64, // every leaf of a `use` tree gets a copy of its whole path

    // The height of the syntax tree. Some passes do more than linear work in the depth of a type, a
    // pattern or a module, so each of their levels counts for more.
    LIMIT_HEIGHT = 20000,
    LIMIT_HEAVY_LEVEL = 40,

    LIMIT_MACRO_DEPTH = 512,
    LIMIT_MACRO_IMPORTS = 32,         // through which a macro is found
    LIMIT_MACRO_TOKENS = 4000000,     // that all macros and derives of a run write
    LIMIT_MACRO_MATCHING = 8000000,   // tokens that they compare or parse to choose their rules
    LIMIT_OPERATION_STATEMENTS = 500, // of one operation of a state machine
};

#endif
