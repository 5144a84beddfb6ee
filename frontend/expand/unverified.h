// Code that is only declared. Nothing looks inside it, so nothing in it may ask for a proof.
#ifndef FRONTEND_EXPAND_UNVERIFIED_H
#define FRONTEND_EXPAND_UNVERIFIED_H

#include "frontend/expand/expander.h"

// Reports verified items in the body of an unverified function or constant.
void unverified_check(Expander *expander, AstItem *item);

#endif
