#include "frontend/expand/expander.h"

#include "frontend/limits.h"

bool expander_give_up(Expander *expander, Span span, const char *format, ...) {
    if (expander->ran_away)
        return false;
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_vformat(expander->arena, format, arguments);
    va_end(arguments);
    diagnostic_error(expander->diagnostics, KIND_SYNTAX, span, "%s", message);
    expander->ran_away = true;
    return false;
}

bool expander_has_room(Expander *expander, Span span, uint32_t levels) {
    return expander->height + levels <= LIMIT_HEIGHT ||
           expander_give_up(expander, span, "this is nested too deeply");
}
