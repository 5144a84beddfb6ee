// `#[make_spec_type]` and `#[self_view]`, which give an exec datatype its views.
#ifndef FRONTEND_EXPAND_CONTRIB_SPEC_TYPES_H
#define FRONTEND_EXPAND_CONTRIB_SPEC_TYPES_H

#include "frontend/expand/quote.h"

// Removes either attribute from an item, and marks the item as verified. NULL if it has neither.
const AstMeta *spec_types_take_request(Expander *expander, AstItem *item);

// The items that the attribute asks for, once the datatype's fields are configured.
AstItems spec_types_expand(Expander *expander, const AstItem *datatype, const AstMeta *request);

// Two datatypes with the same variants and fields, but for those that `spec` leaves out.
typedef struct {
    const AstItem *shape;
    AstIdent exec, spec;
    AstMetas excluded;
    bool has_public_fields; // the twin that is declared has them, whatever `shape` has
    bool is_closed;         // the deep view's definition is hidden outside its module
} Twins;

// Declares one of them. `write_type` gives the type of a field.
void spec_types_declare(Quote *code, const Twins *twins, AstIdent name,
                        void (*write_type)(Quote *code, const AstField *field, void *context),
                        void *context);

// The impl of `DeepView` for `exec`, which takes the deep view of each field.
void spec_types_deep_view(Quote *code, const Twins *twins);

void spec_types_visibility(Quote *code, AstVisibility visibility);

#endif
