// `global size_of` and `global layout`.
#include "frontend/types/items/items.h"
#include "frontend/types/items/lower.h"

// NULL where it is not stated, or was reported.
static Integer read_number(Program *program, const AstExpr *expr) {
    if (!expr)
        return NULL;
    if (expr->kind == AST_EXPR_LITERAL && expr->literal.kind == AST_LITERAL_INTEGER)
        return expr->literal.integer;
    diagnostic_error(program->diagnostics, KIND_SYNTAX, expr->span, "expected an integer literal");
    return NULL;
}

static void set_word_size(Program *program, Layout layout) {
    uint32_t bits = mpz_cmp_ui(layout.size, 4) == 0 ? 32 : mpz_cmp_ui(layout.size, 8) == 0 ? 64 : 0;
    if (!bits)
        diagnostic_error(program->diagnostics, KIND_WELLFORMED, layout.span,
                         "the size of `usize` and `isize` must be 4 or 8 bytes");
    else if (program->word_bits && program->word_bits != bits)
        diagnostic_error(program->diagnostics, KIND_WELLFORMED, layout.span,
                         "`usize` or `isize` have already been set to %u bits", program->word_bits);
    else
        program->word_bits = bits;
}

static bool is_consistent(Layout layout) {
    return !layout.align || (mpz_popcount(layout.align) == 1 &&
                             (!layout.size || mpz_divisible_p(layout.size, layout.align)));
}

static void read_layout(Program *program, Scope *scope, const AstItem *item, Map *types) {
    Lowering lowering = {.program = program, .scope = scope};
    Layout layout = {item->span, lower_type(&lowering, item->layout.type)->erased,
                     read_number(program, item->layout.size),
                     read_number(program, item->layout.alignment)};
    if (layout.type->flags & HAS_ERROR)
        return;
    const char *name = type_to_string(program->arena, layout.type);
    if (!map_add(program->arena, types, layout.type)) {
        diagnostic_error(program->diagnostics, KIND_WELLFORMED, item->span,
                         "the layout of `%s` can only be set once per crate", name);
    } else if (layout.type->flags & (HAS_PARAM | HAS_PROJECTION)) {
        diagnostic_unsupported(program->diagnostics, item->span, "the layout of a generic type");
    } else if (!is_consistent(layout)) {
        diagnostic_error(program->diagnostics, KIND_WELLFORMED, item->span,
                         "the alignment of `%s` must be a power of two that divides its size",
                         name);
    } else {
        PUSH(program->arena, program->layouts, layout);
        if (layout.size && layout.type->kind == TYPE_INTEGER &&
            integer_infos[layout.type->integer].bits == WORD_BITS)
            set_word_size(program, layout);
    }
}

// The word size comes first, since an array's length may depend on it.
void items_read_layouts(Program *program) {
    Map types = {0};
    for (int round = 0; round < 2; round++)
        FOR_EACH (scope, program->resolver->crate_scopes)
            FOR_EACH (item, scope->table->layouts) {
                const AstType *type = item->layout.type;
                bool is_plain = type->kind == AST_TYPE_PATH && ast_path_ident(type->path);
                if (is_plain == (round == 0))
                    read_layout(program, scope, item, &types);
            }
}
