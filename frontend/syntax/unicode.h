// Which characters beyond ASCII a name can have.
//
// The scanner takes any of them for a letter. rustc refuses some, and reads a name in Unicode's
// composed form (NFC), so that two spellings can be one name.
#ifndef FRONTEND_SYNTAX_UNICODE_H
#define FRONTEND_SYNTAX_UNICODE_H

#include <stdbool.h>
#include <stdint.h>

// Spaces, punctuation and symbols, such as a word processor or a web page leaves in pasted code.
bool unicode_is_symbol(uint32_t character);

// Accents that combine with the letter before them, and letters that have another, preferred code.
bool unicode_is_uncomposed(uint32_t character);

#endif
