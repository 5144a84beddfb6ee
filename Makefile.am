AM_CPPFLAGS = -D_GNU_SOURCE -I$(srcdir) -I$(builddir) $(LIBRARIES_CFLAGS)
AM_CFLAGS = -std=c11 -Wall -Wextra -pthread
LDADD = libverusc.a $(LIBRARIES_LIBS)

bin_PROGRAMS = verusc
verusc_SOURCES = driver/main.c

# Everything but `main`, for the unit tests to link with too.
noinst_LIBRARIES = libverusc.a
libverusc_a_SOURCES = $(modules)
nodist_libverusc_a_SOURCES = $(generated)

check_PROGRAMS = unit-tests
unit_tests_SOURCES = $(unit_test_files)
unit_tests_LDADD = $(LDADD) $(CRITERION_LIBS)
TESTS = unit-tests

generated = $(grammars:.y=.c) $(scanners:.l=.c) embedded_stdlib.c embedded_profiles.c
BUILT_SOURCES = $(generated)
CLEANFILES = $(generated) $(grammars:.y=.h)
EXTRA_DIST = $(grammars) $(scanners) $(library_files) $(profiles) support/embed.sh

$(grammars:.y=.c): %.c: %.y
	$(AM_V_GEN)$(MKDIR_P) $(@D) && $(BISON) -Wall -Werror -Wno-yacc --header=$*.h -o $@ $<

$(scanners:.l=.c): %.c: %.l
	$(AM_V_GEN)$(MKDIR_P) $(@D) && $(FLEX) -o $@ $<

embed = $(SHELL) $(srcdir)/support/embed.sh

embedded_stdlib.c: $(library_files) support/embed.sh Makefile
	$(AM_V_GEN)$(embed) embedded_stdlib $(srcdir) stdlib $(library_files) >$@

embedded_profiles.c: $(profiles) support/embed.sh Makefile
	$(AM_V_GEN)$(embed) embedded_profiles $(srcdir) solvers/profiles $(profiles) >$@

.DELETE_ON_ERROR:

modules = \
	driver/commands.h \
	driver/crate.c \
	driver/crate.h \
	driver/dump.c \
	driver/dump.h \
	driver/failure.c \
	driver/failure.h \
	driver/guard.c \
	driver/guard.h \
	driver/json.c \
	driver/json.h \
	driver/options.c \
	driver/options.h \
	driver/paint.c \
	driver/paint.h \
	driver/panel.c \
	driver/panel.h \
	driver/profiles.c \
	driver/prove.c \
	driver/prove.h \
	driver/render.c \
	driver/render.h \
	driver/replay.c \
	driver/report.c \
	driver/report.h \
	driver/selection.c \
	driver/selection.h \
	driver/snippet.c \
	driver/snippet.h \
	driver/summary.c \
	driver/summary.h \
	driver/verify.c \
	frontend/compilation.h \
	frontend/dialect.c \
	frontend/dialect.h \
	frontend/expand/body.c \
	frontend/expand/body.h \
	frontend/expand/builtin_calls.c \
	frontend/expand/builtin_calls.h \
	frontend/expand/configure.c \
	frontend/expand/configure.h \
	frontend/expand/derive.c \
	frontend/expand/derive.h \
	frontend/expand/embedded_library.c \
	frontend/expand/embedded_library.h \
	frontend/expand/expand.c \
	frontend/expand/expand.h \
	frontend/expand/expander.h \
	frontend/expand/files.c \
	frontend/expand/files.h \
	frontend/expand/items.c \
	frontend/expand/items.h \
	frontend/expand/macro_call.c \
	frontend/expand/macro_call.h \
	frontend/expand/macro_names.c \
	frontend/expand/macro_names.h \
	frontend/expand/macro_rules.c \
	frontend/expand/macro_rules.h \
	frontend/expand/parse_only.c \
	frontend/expand/quote.c \
	frontend/expand/quote.h \
	frontend/frontend.c \
	frontend/frontend.h \
	frontend/ir/attribute.h \
	frontend/ir/def.c \
	frontend/ir/def.h \
	frontend/ir/expr.c \
	frontend/ir/expr.h \
	frontend/ir/lang.h \
	frontend/ir/program.h \
	frontend/ir/type.c \
	frontend/ir/type.h \
	frontend/ir/walk.c \
	frontend/ir/walk.h \
	frontend/resolve/attributes.c \
	frontend/resolve/attributes.h \
	frontend/resolve/declare.c \
	frontend/resolve/declare.h \
	frontend/resolve/details.h \
	frontend/resolve/impls.c \
	frontend/resolve/impls.h \
	frontend/resolve/lookup.c \
	frontend/resolve/lookup.h \
	frontend/resolve/members.c \
	frontend/resolve/parameters.c \
	frontend/resolve/report.c \
	frontend/resolve/resolve.c \
	frontend/resolve/resolve.h \
	frontend/resolve/scope.h \
	frontend/syntax/ast.c \
	frontend/syntax/ast.h \
	frontend/syntax/ast_common.h \
	frontend/syntax/ast_expr.h \
	frontend/syntax/filter.c \
	frontend/syntax/filter.h \
	frontend/syntax/grammar_actions.h \
	frontend/syntax/grammar_lookahead.h \
	frontend/syntax/make.h \
	frontend/syntax/make_attribute.c \
	frontend/syntax/make_expr.c \
	frontend/syntax/make_item.c \
	frontend/syntax/make_literal.c \
	frontend/syntax/make_path.c \
	frontend/syntax/parse.c \
	frontend/syntax/parse.h \
	frontend/syntax/parser.h \
	frontend/syntax/scan.h \
	frontend/syntax/token.c \
	frontend/syntax/token.h \
	frontend/syntax/visit.c \
	frontend/syntax/visit.h \
	frontend/types/body/assign.c \
	frontend/types/body/block.c \
	frontend/types/body/body.c \
	frontend/types/body/body.h \
	frontend/types/body/branch.c \
	frontend/types/body/build.c \
	frontend/types/body/call.c \
	frontend/types/body/capture.c \
	frontend/types/body/cast.c \
	frontend/types/body/checker.c \
	frontend/types/body/checker.h \
	frontend/types/body/closure.c \
	frontend/types/body/coerce.c \
	frontend/types/body/construct.c \
	frontend/types/body/contract.c \
	frontend/types/body/expression.c \
	frontend/types/body/finish.c \
	frontend/types/body/ghost_operator.c \
	frontend/types/body/intrinsic.c \
	frontend/types/body/literal.c \
	frontend/types/body/loop.c \
	frontend/types/body/method.c \
	frontend/types/body/operator.c \
	frontend/types/body/path.c \
	frontend/types/body/pattern.c \
	frontend/types/body/place.c \
	frontend/types/body/proof.c \
	frontend/types/body/variable.c \
	frontend/types/body/variant.c \
	frontend/types/exhaustive.c \
	frontend/types/exhaustive.h \
	frontend/types/items/bounds.c \
	frontend/types/items/constant.c \
	frontend/types/items/cycles.c \
	frontend/types/items/external.c \
	frontend/types/items/impl_rules.c \
	frontend/types/items/items.h \
	frontend/types/items/layout.c \
	frontend/types/items/lower.c \
	frontend/types/items/lower.h \
	frontend/types/items/lowering.h \
	frontend/types/items/naming.c \
	frontend/types/items/paths.c \
	frontend/types/items/queries.c \
	frontend/types/items/rules.c \
	frontend/types/items/signature.c \
	frontend/types/items/specification.c \
	frontend/types/solve/builtin.c \
	frontend/types/solve/coherence.c \
	frontend/types/solve/coherence.h \
	frontend/types/solve/environment.c \
	frontend/types/solve/environment.h \
	frontend/types/solve/infer.c \
	frontend/types/solve/infer.h \
	frontend/types/solve/inference.h \
	frontend/types/solve/obligation.c \
	frontend/types/solve/report.c \
	frontend/types/solve/require.c \
	frontend/types/solve/select.c \
	frontend/types/solve/solve.c \
	frontend/types/solve/solve.h \
	frontend/types/solve/well_formed.c \
	modecheck/modecheck.c \
	modecheck/modecheck.h \
	modecheck/modes/calls.c \
	modecheck/modes/checker.h \
	modecheck/modes/control.c \
	modecheck/modes/expressions.c \
	modecheck/modes/modes.c \
	modecheck/modes/modes.h \
	modecheck/modes/patterns.c \
	modecheck/modes/places.c \
	modecheck/modes/proofs.c \
	modecheck/ownership/bounds.c \
	modecheck/ownership/bounds.h \
	modecheck/ownership/builder.c \
	modecheck/ownership/builder.h \
	modecheck/ownership/conflict.c \
	modecheck/ownership/conflict.h \
	modecheck/ownership/dropping.c \
	modecheck/ownership/dropping.h \
	modecheck/ownership/extents.c \
	modecheck/ownership/extents.h \
	modecheck/ownership/flow.c \
	modecheck/ownership/flow.h \
	modecheck/ownership/graph.h \
	modecheck/ownership/loans.c \
	modecheck/ownership/loans.h \
	modecheck/ownership/lower.c \
	modecheck/ownership/lower.h \
	modecheck/ownership/lower_closure.c \
	modecheck/ownership/lower_control.c \
	modecheck/ownership/lower_ghost.c \
	modecheck/ownership/lower_pattern.c \
	modecheck/ownership/moves.c \
	modecheck/ownership/moves.h \
	modecheck/ownership/ownership.c \
	modecheck/ownership/ownership.h \
	modecheck/ownership/path.c \
	modecheck/ownership/path.h \
	modecheck/ownership/permissions.c \
	modecheck/ownership/permissions.h \
	modecheck/ownership/regions.c \
	modecheck/ownership/regions.h \
	modecheck/ownership/resolution.c \
	modecheck/ownership/resolution.h \
	modecheck/ownership/shape.c \
	modecheck/ownership/shape.h \
	modecheck/ownership/variance.c \
	modecheck/ownership/variance.h \
	modecheck/termination/call_graph.c \
	modecheck/termination/call_graph.h \
	modecheck/termination/graph.c \
	modecheck/termination/graph.h \
	modecheck/termination/positivity.c \
	modecheck/termination/termination.c \
	modecheck/termination/termination.h \
	modecheck/wellformed/contracts.c \
	modecheck/wellformed/externals.c \
	modecheck/wellformed/proofs.c \
	modecheck/wellformed/signatures.c \
	modecheck/wellformed/visibility.c \
	modecheck/wellformed/wellformed.h \
	smtlib/declarations.c \
	smtlib/declarations.h \
	smtlib/print.c \
	smtlib/print.h \
	smtlib/reply.c \
	smtlib/reply.h \
	smtlib/script.c \
	smtlib/script.h \
	smtlib/sharing.c \
	smtlib/sharing.h \
	smtlib/substitute.c \
	smtlib/term.c \
	smtlib/term.h \
	solvers/cache.c \
	solvers/cache.h \
	solvers/document.c \
	solvers/document.h \
	solvers/pool.c \
	solvers/pool.h \
	solvers/process.c \
	solvers/process.h \
	solvers/profile.c \
	solvers/profile.h \
	solvers/profile_schema.c \
	solvers/profile_schema.h \
	solvers/search.c \
	solvers/search.h \
	solvers/session.c \
	solvers/session.h \
	support/arena.c \
	support/arena.h \
	support/clock.h \
	support/diagnostic.c \
	support/diagnostic.h \
	support/digest.c \
	support/digest.h \
	support/embedded.c \
	support/embedded.h \
	support/files.c \
	support/files.h \
	support/integer.c \
	support/integer.h \
	support/map.c \
	support/map.h \
	support/name.c \
	support/name.h \
	support/source.c \
	support/source.h \
	support/text.c \
	support/text.h \
	support/utf8.c \
	support/utf8.h \
	support/vector.c \
	support/vector.h \
	vcgen/code/branches.c \
	vcgen/code/branches.h \
	vcgen/code/calls.c \
	vcgen/code/calls.h \
	vcgen/code/exec_closures.c \
	vcgen/code/exec_closures.h \
	vcgen/code/expansion.c \
	vcgen/code/expansion.h \
	vcgen/code/expressions.c \
	vcgen/code/expressions.h \
	vcgen/code/havoc.c \
	vcgen/code/havoc.h \
	vcgen/code/loops.c \
	vcgen/code/loops.h \
	vcgen/code/operators.c \
	vcgen/code/operators.h \
	vcgen/code/places.c \
	vcgen/code/places.h \
	vcgen/code/proofs.c \
	vcgen/code/proofs.h \
	vcgen/code/run.c \
	vcgen/code/run.h \
	vcgen/logic/arrays.c \
	vcgen/logic/arrays.h \
	vcgen/logic/builtins.c \
	vcgen/logic/builtins.h \
	vcgen/logic/closures.c \
	vcgen/logic/closures.h \
	vcgen/logic/contracts.c \
	vcgen/logic/contracts.h \
	vcgen/logic/encoder.c \
	vcgen/logic/encoder.h \
	vcgen/logic/equality.c \
	vcgen/logic/equality.h \
	vcgen/logic/functions.c \
	vcgen/logic/functions.h \
	vcgen/logic/heights.c \
	vcgen/logic/heights.h \
	vcgen/logic/integers.c \
	vcgen/logic/integers.h \
	vcgen/logic/lemmas.c \
	vcgen/logic/lemmas.h \
	vcgen/logic/patterns.c \
	vcgen/logic/patterns.h \
	vcgen/logic/pure.c \
	vcgen/logic/pure.h \
	vcgen/logic/quantifiers.c \
	vcgen/logic/quantifiers.h \
	vcgen/logic/resolution.c \
	vcgen/logic/resolution.h \
	vcgen/logic/scope.c \
	vcgen/logic/scope.h \
	vcgen/logic/sorts.c \
	vcgen/logic/sorts.h \
	vcgen/logic/trigger_search.c \
	vcgen/logic/trigger_search.h \
	vcgen/logic/triggers.c \
	vcgen/logic/triggers.h \
	vcgen/provers/bit_vector.c \
	vcgen/provers/bit_vector.h \
	vcgen/provers/call.c \
	vcgen/provers/compute.c \
	vcgen/provers/compute.h \
	vcgen/provers/evaluate.c \
	vcgen/provers/evaluate.h \
	vcgen/provers/prover.h \
	vcgen/provers/simplify.c \
	vcgen/provers/simplify.h \
	vcgen/provers/value.c \
	vcgen/provers/value.h \
	vcgen/query/arithmetic.c \
	vcgen/query/arithmetic.h \
	vcgen/query/background.c \
	vcgen/query/background.h \
	vcgen/query/broadcast.c \
	vcgen/query/broadcast.h \
	vcgen/query/flow.c \
	vcgen/query/flow.h \
	vcgen/vcgen.c \
	vcgen/vcgen.h

grammars = \
	frontend/syntax/grammar.y

scanners = \
	frontend/syntax/scanner.l

library_files = \
	stdlib/lib.rs \
	stdlib/macros/assert.rs \
	stdlib/macros/assert_by_contradiction.rs \
	stdlib/macros/assert_eq.rs \
	stdlib/macros/assert_ne.rs \
	stdlib/macros/counted_pointer.rs \
	stdlib/macros/decreases_to.rs \
	stdlib/macros/double_ended_sequence_iterator.rs \
	stdlib/macros/exact_equality.rs \
	stdlib/macros/for_each_tuple.rs \
	stdlib/macros/format.rs \
	stdlib/macros/format_args.rs \
	stdlib/macros/integer_methods.rs \
	stdlib/macros/matches.rs \
	stdlib/macros/panic.rs \
	stdlib/macros/print.rs \
	stdlib/macros/println.rs \
	stdlib/macros/proof.rs \
	stdlib/macros/seq.rs \
	stdlib/macros/sequence_iterator.rs \
	stdlib/macros/smart_pointer.rs \
	stdlib/macros/todo.rs \
	stdlib/macros/unimplemented.rs \
	stdlib/macros/unreachable.rs \
	stdlib/macros/vec.rs \
	stdlib/macros/vpanic.rs \
	stdlib/std.rs \
	stdlib/std/alloc.rs \
	stdlib/std/array.rs \
	stdlib/std/bool.rs \
	stdlib/std/boxed.rs \
	stdlib/std/clone.rs \
	stdlib/std/cmp.rs \
	stdlib/std/cmp/builtin.rs \
	stdlib/std/convert.rs \
	stdlib/std/convert/fallible.rs \
	stdlib/std/convert/widening.rs \
	stdlib/std/default.rs \
	stdlib/std/fmt.rs \
	stdlib/std/hash.rs \
	stdlib/std/hint.rs \
	stdlib/std/io.rs \
	stdlib/std/iter.rs \
	stdlib/std/iter/range.rs \
	stdlib/std/iter/rev.rs \
	stdlib/std/marker.rs \
	stdlib/std/mem.rs \
	stdlib/std/num.rs \
	stdlib/std/num/i128.rs \
	stdlib/std/num/i16.rs \
	stdlib/std/num/i32.rs \
	stdlib/std/num/i64.rs \
	stdlib/std/num/i8.rs \
	stdlib/std/num/isize.rs \
	stdlib/std/num/limits.rs \
	stdlib/std/num/u128.rs \
	stdlib/std/num/u16.rs \
	stdlib/std/num/u32.rs \
	stdlib/std/num/u64.rs \
	stdlib/std/num/u8.rs \
	stdlib/std/num/usize.rs \
	stdlib/std/ops.rs \
	stdlib/std/ops/arithmetic.rs \
	stdlib/std/ops/control_flow.rs \
	stdlib/std/ops/integers.rs \
	stdlib/std/ops/range.rs \
	stdlib/std/ops/range_bounds.rs \
	stdlib/std/option.rs \
	stdlib/std/option/methods.rs \
	stdlib/std/panicking.rs \
	stdlib/std/prelude.rs \
	stdlib/std/primitive.rs \
	stdlib/std/rc.rs \
	stdlib/std/result.rs \
	stdlib/std/slice.rs \
	stdlib/std/slice/index.rs \
	stdlib/std/slice/iter.rs \
	stdlib/std/slice/methods.rs \
	stdlib/std/slice/ranges.rs \
	stdlib/std/sync.rs \
	stdlib/std/time.rs \
	stdlib/std/vec.rs \
	stdlib/std/vec/into_iter.rs \
	stdlib/std/vec/methods.rs \
	stdlib/verus_builtin.rs \
	stdlib/vstd.rs \
	stdlib/vstd/array.rs \
	stdlib/vstd/for_loop.rs \
	stdlib/vstd/for_loop/ghost_iterators.rs \
	stdlib/vstd/for_loop/sequences.rs \
	stdlib/vstd/math.rs \
	stdlib/vstd/modes.rs \
	stdlib/vstd/pervasive.rs \
	stdlib/vstd/prelude.rs \
	stdlib/vstd/seq.rs \
	stdlib/vstd/seq/tracked.rs \
	stdlib/vstd/slice.rs \
	stdlib/vstd/view.rs \
	stdlib/vstd/view/tuples.rs

profiles = \
	solvers/profiles/cvc5.yaml \
	solvers/profiles/z3.yaml

unit_test_files =
