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

man_MANS = verusc.1
dist_doc_DATA = README.md LICENSE
completiondir = $(datadir)/bash-completion/completions

generated = $(grammars:.y=.c) $(scanners:.l=.c) embedded_stdlib.c embedded_profiles.c embedded_page.c
BUILT_SOURCES = $(generated)
CLEANFILES = $(generated) $(grammars:.y=.h) verusc.1
EXTRA_DIST = $(grammars) $(scanners) $(library_files) $(profiles) $(page) support/embed.sh \
	.ci .clang-format .clang-tidy dev docs examples packaging tests

$(grammars:.y=.c): %.c: %.y
	$(AM_V_GEN)$(MKDIR_P) $(@D) && $(BISON) -Wall -Werror -Wno-yacc --header=$*.h -o $@ $<

$(scanners:.l=.c): %.c: %.l
	$(AM_V_GEN)$(MKDIR_P) $(@D) && $(FLEX) -o $@ $<

embed = $(SHELL) $(srcdir)/support/embed.sh

embedded_stdlib.c: $(library_files) support/embed.sh Makefile
	$(AM_V_GEN)$(embed) embedded_stdlib $(srcdir) stdlib $(library_files) >$@

embedded_profiles.c: $(profiles) support/embed.sh Makefile
	$(AM_V_GEN)$(embed) embedded_profiles $(srcdir) solvers/profiles $(profiles) >$@

embedded_page.c: $(page) support/embed.sh
	$(AM_V_GEN)$(embed) embedded_page $(srcdir) driver/compare/page $(page) >$@

verusc.1: verusc$(EXEEXT) packaging/manual.awk
	$(AM_V_GEN)./verusc --help | \
	    $(AWK) -v version=$(VERSION) -v docdir=$(docdir) -f $(srcdir)/packaging/manual.awk >$@

install-data-local:
	$(MKDIR_P) "$(DESTDIR)$(completiondir)" "$(DESTDIR)$(docdir)/docs" "$(DESTDIR)$(docdir)/examples"
	$(INSTALL_DATA) $(srcdir)/packaging/verusc.bash "$(DESTDIR)$(completiondir)/verusc"
	$(INSTALL_DATA) $(srcdir)/docs/*.* "$(DESTDIR)$(docdir)/docs"
	$(INSTALL_DATA) $(srcdir)/examples/*.rs "$(DESTDIR)$(docdir)/examples"

uninstall-local:
	rm -rf "$(DESTDIR)$(completiondir)/verusc" "$(DESTDIR)$(docdir)/docs" "$(DESTDIR)$(docdir)/examples"

.DELETE_ON_ERROR:

page = driver/compare/page/page.css driver/compare/page/page.html driver/compare/page/page.js

modules = \
	driver/audit.c \
	driver/commands.h \
	driver/compare/compare.c \
	driver/compare/comparison.c \
	driver/compare/comparison.h \
	driver/compare/export.c \
	driver/compare/table.c \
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
	driver/model.c \
	driver/model.h \
	driver/options.c \
	driver/options.h \
	driver/paint.c \
	driver/paint.h \
	driver/panel.c \
	driver/panel.h \
	driver/profiles.c \
	driver/prove.c \
	driver/prove.h \
	driver/quantifier_ranking.c \
	driver/quantifier_ranking.h \
	driver/render.c \
	driver/render.h \
	driver/replay.c \
	driver/report.c \
	driver/report.h \
	driver/selection.c \
	driver/selection.h \
	driver/smoke.c \
	driver/smoke.h \
	driver/snippet.c \
	driver/snippet.h \
	driver/summary.c \
	driver/summary.h \
	driver/verify.c \
	driver/watch.c \
	frontend/compilation.h \
	frontend/dialect.c \
	frontend/dialect.h \
	frontend/erase/blocks.c \
	frontend/erase/erase.c \
	frontend/erase/erase.h \
	frontend/erase/eraser.h \
	frontend/erase/expressions.c \
	frontend/erase/ghost.c \
	frontend/erase/items.c \
	frontend/erase/paths.c \
	frontend/erase/patterns.c \
	frontend/erase/runtime.c \
	frontend/erase/typed.c \
	frontend/erase/types.c \
	frontend/erase/variables.c \
	frontend/erase/verbatim.c \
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
	frontend/expand/machine/check.c \
	frontend/expand/machine/exchange.c \
	frontend/expand/machine/formula.c \
	frontend/expand/machine/machine.c \
	frontend/expand/machine/machine.h \
	frontend/expand/machine/model.h \
	frontend/expand/machine/read.c \
	frontend/expand/machine/read_actions.c \
	frontend/expand/machine/state.c \
	frontend/expand/machine/strategy.c \
	frontend/expand/machine/strategy.h \
	frontend/expand/machine/tokens.c \
	frontend/expand/machine/writer.c \
	frontend/expand/machine/writer.h \
	frontend/expand/macro_call.c \
	frontend/expand/macro_call.h \
	frontend/expand/macro_names.c \
	frontend/expand/macro_names.h \
	frontend/expand/macro_rules.c \
	frontend/expand/macro_rules.h \
	frontend/expand/method_specs.c \
	frontend/expand/method_specs.h \
	frontend/expand/paper.c \
	frontend/expand/paper.h \
	frontend/expand/parse_only.c \
	frontend/expand/quote.c \
	frontend/expand/quote.h \
	frontend/expand/struct_invariants.c \
	frontend/expand/struct_invariants.h \
	frontend/frontend.c \
	frontend/frontend.h \
	frontend/ir/attribute.h \
	frontend/ir/def.c \
	frontend/ir/def.h \
	frontend/ir/expr.c \
	frontend/ir/expr.h \
	frontend/ir/lang.h \
	frontend/ir/print.c \
	frontend/ir/print.h \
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
	frontend/types/items/item_path.c \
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
	modecheck/modes/locations.c \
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
	modecheck/trust.c \
	modecheck/trust.h \
	modecheck/wellformed/contracts.c \
	modecheck/wellformed/externals.c \
	modecheck/wellformed/invariant_blocks.c \
	modecheck/wellformed/proofs.c \
	modecheck/wellformed/signatures.c \
	modecheck/wellformed/trait_objects.c \
	modecheck/wellformed/type_invariants.c \
	modecheck/wellformed/visibility.c \
	modecheck/wellformed/wellformed.h \
	smtlib/declarations.c \
	smtlib/declarations.h \
	smtlib/perturb.c \
	smtlib/perturb.h \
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
	solvers/instantiations.c \
	solvers/instantiations.h \
	solvers/job.c \
	solvers/job.h \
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
	vcgen/code/effects.c \
	vcgen/code/effects.h \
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
	vcgen/code/observation.c \
	vcgen/code/observation.h \
	vcgen/code/operators.c \
	vcgen/code/operators.h \
	vcgen/code/places.c \
	vcgen/code/places.h \
	vcgen/code/proofs.c \
	vcgen/code/proofs.h \
	vcgen/code/run.c \
	vcgen/code/run.h \
	vcgen/code/smoke.c \
	vcgen/code/smoke.h \
	vcgen/code/type_invariants.c \
	vcgen/code/type_invariants.h \
	vcgen/counterexample.c \
	vcgen/counterexample.h \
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
	vcgen/logic/fuel.c \
	vcgen/logic/fuel.h \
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
	vcgen/logic/references.c \
	vcgen/logic/references.h \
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
	vcgen/provers/compute.c \
	vcgen/provers/compute.h \
	vcgen/provers/evaluate.c \
	vcgen/provers/evaluate.h \
	vcgen/provers/evaluate_call.c \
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
	stdlib/macros/assert_imaps_equal.rs \
	stdlib/macros/assert_isets_equal.rs \
	stdlib/macros/assert_maps_equal.rs \
	stdlib/macros/assert_multisets_equal.rs \
	stdlib/macros/assert_ne.rs \
	stdlib/macros/assert_seqs_equal.rs \
	stdlib/macros/assert_sets_equal.rs \
	stdlib/macros/atomic_with_ghost.rs \
	stdlib/macros/calc.rs \
	stdlib/macros/counted_pointer.rs \
	stdlib/macros/decreases_to.rs \
	stdlib/macros/double_ended_sequence_iterator.rs \
	stdlib/macros/exact_equality.rs \
	stdlib/macros/for_each_tuple.rs \
	stdlib/macros/format.rs \
	stdlib/macros/format_args.rs \
	stdlib/macros/growable_sequence.rs \
	stdlib/macros/imap.rs \
	stdlib/macros/integer_methods.rs \
	stdlib/macros/iset.rs \
	stdlib/macros/keyed_map.rs \
	stdlib/macros/keyed_names.rs \
	stdlib/macros/keyed_set.rs \
	stdlib/macros/map.rs \
	stdlib/macros/map_core.rs \
	stdlib/macros/map_functions.rs \
	stdlib/macros/map_lemmas.rs \
	stdlib/macros/matches.rs \
	stdlib/macros/memory_contents.rs \
	stdlib/macros/open_atomic_invariant.rs \
	stdlib/macros/open_atomic_invariant_in_proof.rs \
	stdlib/macros/open_local_invariant.rs \
	stdlib/macros/open_local_invariant_in_proof.rs \
	stdlib/macros/panic.rs \
	stdlib/macros/pcell_points.rs \
	stdlib/macros/pcm_in_place.rs \
	stdlib/macros/pcm_relations.rs \
	stdlib/macros/pcm_resource.rs \
	stdlib/macros/permitted_access.rs \
	stdlib/macros/print.rs \
	stdlib/macros/println.rs \
	stdlib/macros/proof.rs \
	stdlib/macros/seq.rs \
	stdlib/macros/sequence_iterator.rs \
	stdlib/macros/set.rs \
	stdlib/macros/set_algebra_lemmas.rs \
	stdlib/macros/set_core.rs \
	stdlib/macros/set_functions.rs \
	stdlib/macros/set_order_lemmas.rs \
	stdlib/macros/set_size_lemmas.rs \
	stdlib/macros/smart_pointer.rs \
	stdlib/macros/split_equation.rs \
	stdlib/macros/tabulate.rs \
	stdlib/macros/todo.rs \
	stdlib/macros/unimplemented.rs \
	stdlib/macros/unreachable.rs \
	stdlib/macros/vec.rs \
	stdlib/macros/vpanic.rs \
	stdlib/std.rs \
	stdlib/std/alloc.rs \
	stdlib/std/array.rs \
	stdlib/std/bool.rs \
	stdlib/std/borrow.rs \
	stdlib/std/boxed.rs \
	stdlib/std/char.rs \
	stdlib/std/clone.rs \
	stdlib/std/cmp.rs \
	stdlib/std/cmp/builtin.rs \
	stdlib/std/collections.rs \
	stdlib/std/collections/btree_map.rs \
	stdlib/std/collections/btree_set.rs \
	stdlib/std/collections/hash_map.rs \
	stdlib/std/collections/hash_map/entry.rs \
	stdlib/std/collections/hash_set.rs \
	stdlib/std/collections/keys.rs \
	stdlib/std/collections/vec_deque.rs \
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
	stdlib/std/mem/manually_drop.rs \
	stdlib/std/mem/maybe_uninit.rs \
	stdlib/std/num.rs \
	stdlib/std/num/i128.rs \
	stdlib/std/num/i16.rs \
	stdlib/std/num/i32.rs \
	stdlib/std/num/i64.rs \
	stdlib/std/num/i8.rs \
	stdlib/std/num/isize.rs \
	stdlib/std/num/limits.rs \
	stdlib/std/num/nonzero.rs \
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
	stdlib/std/ptr.rs \
	stdlib/std/rc.rs \
	stdlib/std/result.rs \
	stdlib/std/slice.rs \
	stdlib/std/slice/index.rs \
	stdlib/std/slice/iter.rs \
	stdlib/std/slice/methods.rs \
	stdlib/std/slice/ranges.rs \
	stdlib/std/str.rs \
	stdlib/std/str/chars.rs \
	stdlib/std/string.rs \
	stdlib/std/sync.rs \
	stdlib/std/sync/atomic.rs \
	stdlib/std/time.rs \
	stdlib/std/vec.rs \
	stdlib/std/vec/into_iter.rs \
	stdlib/std/vec/methods.rs \
	stdlib/verus_builtin.rs \
	stdlib/vstd.rs \
	stdlib/vstd/arithmetic.rs \
	stdlib/vstd/arithmetic/div_mod.rs \
	stdlib/vstd/arithmetic/div_mod/quotients.rs \
	stdlib/vstd/arithmetic/div_mod/remainders.rs \
	stdlib/vstd/arithmetic/logarithm.rs \
	stdlib/vstd/arithmetic/mul.rs \
	stdlib/vstd/arithmetic/overflow.rs \
	stdlib/vstd/arithmetic/power.rs \
	stdlib/vstd/arithmetic/power2.rs \
	stdlib/vstd/array.rs \
	stdlib/vstd/atomic.rs \
	stdlib/vstd/atomic_ghost.rs \
	stdlib/vstd/bits.rs \
	stdlib/vstd/bytes.rs \
	stdlib/vstd/calc_macro.rs \
	stdlib/vstd/cell.rs \
	stdlib/vstd/cell/invcell.rs \
	stdlib/vstd/cell/pcell.rs \
	stdlib/vstd/cell/pcell_maybe_uninit.rs \
	stdlib/vstd/compute.rs \
	stdlib/vstd/for_loop.rs \
	stdlib/vstd/for_loop/ghost_iterators.rs \
	stdlib/vstd/for_loop/sequences.rs \
	stdlib/vstd/function.rs \
	stdlib/vstd/hash_map.rs \
	stdlib/vstd/hash_set.rs \
	stdlib/vstd/imap.rs \
	stdlib/vstd/imap_lib.rs \
	stdlib/vstd/imap_lib/functions.rs \
	stdlib/vstd/invariant.rs \
	stdlib/vstd/iset.rs \
	stdlib/vstd/iset/fold.rs \
	stdlib/vstd/iset_lib.rs \
	stdlib/vstd/iset_lib/functions.rs \
	stdlib/vstd/laws_cmp.rs \
	stdlib/vstd/laws_eq.rs \
	stdlib/vstd/layout.rs \
	stdlib/vstd/layout/powers.rs \
	stdlib/vstd/logatom.rs \
	stdlib/vstd/map.rs \
	stdlib/vstd/map/finite.rs \
	stdlib/vstd/map_lib.rs \
	stdlib/vstd/map_lib/finite.rs \
	stdlib/vstd/map_lib/functions.rs \
	stdlib/vstd/math.rs \
	stdlib/vstd/modes.rs \
	stdlib/vstd/multiset.rs \
	stdlib/vstd/multiset_lib.rs \
	stdlib/vstd/pcm.rs \
	stdlib/vstd/pcm_lib.rs \
	stdlib/vstd/pervasive.rs \
	stdlib/vstd/predicate.rs \
	stdlib/vstd/prelude.rs \
	stdlib/vstd/proph.rs \
	stdlib/vstd/raw_ptr.rs \
	stdlib/vstd/raw_ptr/impls.rs \
	stdlib/vstd/relations.rs \
	stdlib/vstd/resource.rs \
	stdlib/vstd/resource/agree.rs \
	stdlib/vstd/resource/algebra.rs \
	stdlib/vstd/resource/auth.rs \
	stdlib/vstd/resource/exclusive.rs \
	stdlib/vstd/resource/frac.rs \
	stdlib/vstd/resource/frac_opt.rs \
	stdlib/vstd/resource/ghost_var.rs \
	stdlib/vstd/resource/option.rs \
	stdlib/vstd/resource/pcm.rs \
	stdlib/vstd/resource/product.rs \
	stdlib/vstd/resource/relations.rs \
	stdlib/vstd/resource/storage_protocol.rs \
	stdlib/vstd/resource/sum.rs \
	stdlib/vstd/rwlock.rs \
	stdlib/vstd/seq.rs \
	stdlib/vstd/seq/tracked.rs \
	stdlib/vstd/seq_lib.rs \
	stdlib/vstd/seq_lib/conversions.rs \
	stdlib/vstd/seq_lib/counting.rs \
	stdlib/vstd/seq_lib/eager.rs \
	stdlib/vstd/seq_lib/filtering.rs \
	stdlib/vstd/seq_lib/folding.rs \
	stdlib/vstd/seq_lib/functions.rs \
	stdlib/vstd/seq_lib/order.rs \
	stdlib/vstd/seq_lib/properties.rs \
	stdlib/vstd/seq_lib/slicing.rs \
	stdlib/vstd/set.rs \
	stdlib/vstd/set/finite.rs \
	stdlib/vstd/set_lib.rs \
	stdlib/vstd/set_lib/finite.rs \
	stdlib/vstd/set_lib/functions.rs \
	stdlib/vstd/set_lib/ranges.rs \
	stdlib/vstd/shared.rs \
	stdlib/vstd/simple_pptr.rs \
	stdlib/vstd/slice.rs \
	stdlib/vstd/state_machine_internal.rs \
	stdlib/vstd/std_specs.rs \
	stdlib/vstd/std_specs/bits.rs \
	stdlib/vstd/std_specs/btree.rs \
	stdlib/vstd/std_specs/cmp.rs \
	stdlib/vstd/std_specs/hash.rs \
	stdlib/vstd/std_specs/iter.rs \
	stdlib/vstd/std_specs/vec.rs \
	stdlib/vstd/string.rs \
	stdlib/vstd/thread.rs \
	stdlib/vstd/tokens.rs \
	stdlib/vstd/tokens/collections.rs \
	stdlib/vstd/utf8.rs \
	stdlib/vstd/view.rs \
	stdlib/vstd/view/tuples.rs \
	stdlib/vstd/wrapping.rs

profiles = \
	solvers/profiles/cvc5.yaml \
	solvers/profiles/slurm-cvc5.yaml \
	solvers/profiles/slurm-z3.yaml \
	solvers/profiles/z3.yaml

unit_test_files = \
	tests/unit/fixture.c \
	tests/unit/fixture.h \
	tests/unit/pool.c \
	tests/unit/profile.c \
	tests/unit/render.c \
	tests/unit/search.c \
	tests/unit/smtlib.c \
	tests/unit/support.c
