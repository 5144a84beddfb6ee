/* The grammar of Rust 2021 and Verus. It builds the AST and does nothing else.
 *
 * Where one spelling has several readings, each reading is a terminal of its own, and filter.c
 * hands over the first of them that the parser can take. That is all there is to contextual
 * keywords, to `>>` closing two lists, and to the rule that a condition holds no struct literal.
 *
 * Terminals have no values: a location is the tokens that a symbol covers. */

%require "3.8"
%expect 0
%define api.pure full
%define api.push-pull push
%define api.prefix {grammar_}
%define api.token.prefix {SYMBOL_}
%define api.token.raw
%define api.value.type union
%define api.location.type {Tokens}
%define parse.error detailed
%locations
%parse-param {Parser *parser}

%code requires {
#include "frontend/syntax/make.h"
}

%code provides {
typedef grammar_token_kind_t Symbol;

/* Whether the parser would take the symbol next. */
bool grammar_accepts(const grammar_pstate *automaton, Symbol symbol);

/* How the symbol is written, or a name in capitals if it has no spelling of its own. */
const char *grammar_spelling(Symbol symbol);
}

%code {
#include "frontend/syntax/grammar_actions.h"
}

%token START_ITEMS START_STATEMENTS START_EXPR START_EXPRS START_TYPE START_PATTERN
%token START_PATTERN_PARAM START_PATH START_ITEM START_STATEMENT START_CONTRACT START_PARAMS

%token IDENTIFIER LIFETIME LITERAL LIBRARY_ROOT

/* Whole token trees. A function's body is one, so that it can be parsed when it is needed. */
%token ATTRIBUTE INNER_ATTRIBUTE TREE FUNCTION_BODY RESTRICTION
%token EXPR_FRAGMENT TYPE_FRAGMENT PATTERN_FRAGMENT

/* `const`, `unsafe`, `open(crate)`, `spec(checked)`, `tracked` and the like in front of an item. */
%token QUALIFIER

/* Stands for no text: it follows the `}` of an expression that is a whole statement or arm. */
%token END_OF_BLOCK_LIKE

/* Further readings of `{`, `(`, `<`, `let`, `const`, `proof` and `broadcast`. */
%token VALUE_BRACE PATTERN_BRACE NAMED_RESULT ANGLE LET_CONDITION CONST_BLOCK PROOF_BLOCK
%token BROADCAST_USE

%token OPEN_PAREN "(" CLOSE_PAREN ")" OPEN_BRACKET "[" CLOSE_BRACKET "]" OPEN_BRACE "{"
%token CLOSE_BRACE "}" COMMA "," SEMICOLON ";" COLON ":" PATH_SEPARATOR "::" DOT "." AT "@"
%token QUESTION "?" BANG "!" ARROW "->" FAT_ARROW "=>" UNDERSCORE "_" ELLIPSIS "..." ASSIGN "="
%token RANGE ".." RANGE_INCLUSIVE "..=" PLUS "+" MINUS "-" STAR "*" SLASH "/" PERCENT "%"
%token AMPERSAND "&" BAR "|" CARET "^" SHIFT_LEFT "<<" SHIFT_RIGHT ">>" AND "&&" OR "||"
%token EQUAL "==" NOT_EQUAL "!=" LESS "<" LESS_EQUAL "<=" GREATER ">" GREATER_EQUAL ">="
%token BIG_AND "&&&" BIG_OR "|||" IMPLICATION "==>" EXPLICATION "<==" EQUIVALENCE "<==>"
%token IDENTICAL "===" NOT_IDENTICAL "!==" EXTENSIONAL "=~=" NOT_EXTENSIONAL "!~="
%token DEEP_EXTENSIONAL "=~~=" NOT_DEEP_EXTENSIONAL "!~~=" NOT_IS "!is" NOT_HAS "!has"
%token COMPOUND_ASSIGN

%token AS "as" ASYNC "async" AWAIT "await" BOX "box" BREAK "break" CONST "const" CONTINUE "continue"
%token DYN "dyn" ELSE "else" ENUM "enum" EXTERN "extern" FINAL "final" FN "fn" FOR "for" IF "if"
%token IMPL "impl" IN "in" LET "let" LOOP "loop" MATCH "match" MOD "mod" MOVE "move" MUT "mut"
%token PUB "pub" REF "ref" RETURN "return" STATIC "static" STRUCT "struct" TRAIT "trait"
%token TYPE "type" UNSAFE "unsafe" USE "use" WHERE "where" WHILE "while"

%token MACRO_RULES "macro_rules" RAW "raw" UNION "union" ASSERT "assert" BY "by" GHOST "ghost"
%token TRACKED "tracked" FORALL "forall" EXISTS "exists" CHOOSE "choose" IMPLIES "implies"
%token IS "is" HAS "has" MATCHES "matches" SPEC_FN "spec_fn" PROOF_FN "proof_fn" GROUP "group"
%token GLOBAL "global" ASSUME_SPECIFICATION "assume_specification" ATOMICALLY "atomically"
%token REQUIRES "requires" RECOMMENDS "recommends" ENSURES "ensures" RETURNS "returns"
%token DEFAULT_ENSURES "default_ensures" DECREASES "decreases" WHEN "when" VIA "via"
%token OPENS_INVARIANTS "opens_invariants" NO_UNWIND "no_unwind" INVARIANT "invariant"
%token INVARIANT_EXCEPT_BREAK "invariant_except_break" INVARIANT_ENSURES "invariant_ensures"

/* A rule marked OPEN_ENDED reaches as far to the right as it can. */
%precedence OPEN_ENDED
%right "=" COMPOUND_ASSIGN
%nonassoc ".." "..="
%left "<==>"
%left "<=="
%right "==>"
%left "||"
%left "&&"
%precedence LET_CONDITION
%left "==" "!=" "<" "<=" ">" ">=" "===" "!==" "=~=" "!~=" "=~~=" "!~~="
%left "|"
%left "^"
%left "&"
%left "<<" ">>"
%left "+" "-"
%left "*" "/" "%"
%left "is" "!is" "has" "!has" "matches"
%precedence "as"
%precedence PREFIX
%precedence "else" "{" "requires" "by" "atomically" ANGLE

%type <bool> mutability movement atomic_loop
%type <AstMode> mode
%type <AstIdent> label jump_label lifetime member prover binder_name
%type <AstMeta *> attribute inner_attribute
%type <AstMetas> attributes inner_attributes
%type <AstPath *> path_start expr_path type_path trait_path
%type <AstPaths> paths path_list proof_options
%type <AstGenericArguments> generic_arguments generic_argument_list
%type <AstGenericArgument *> generic_argument
%type <AstGenericParams> generics generic_param_list binder
%type <AstGenericParam *> generic_param
%type <AstBounds> bounds bound_list colon_bounds
%type <AstBound *> bound
%type <AstPredicates> where_clause predicate_list
%type <AstPredicate *> predicate written_predicate
%type <AstType *> type annotation function_pointer
%type <AstTypes> types type_list
%type <AstParams> params param_list closure_params closure_param_list type_params type_param_list
%type <AstParam *> param closure_param type_param
%type <AstResult *> result arrow_result type_result
%type <AstPattern *> pattern alternatives single_pattern plain_pattern subpattern binding
%type <AstPatterns> patterns pattern_list
%type <AstFieldPatterns> field_pattern_list
%type <AstFieldPattern *> field_pattern
%type <AstExpr *> const_default expr junction conjunction postfix primary literal signed_literal range_end
%type <AstExpr *> block_like block value_block block_contents if_expr closure clause initializer
%type <AstExpr *> const_argument guard when via assertion proved_assertion bare_assertion block_statement
%type <AstExprs> exprs expr_list clauses clause_list
%type <AstFieldValues> field_value_list
%type <AstFieldValue *> field_value
%type <AstArms> arms
%type <AstArm *> arm_head
%type <AstStmts> statements
%type <AstStmt *> let_statement item_statement
%type <AstContract *> contract loop_contract closure_contract
%type <AstQuantifierKind> quantifier
%type <AstVisibility *> visibility
%type <ItemHead *> head
%type <AstItem *> item declaration definition members signature constant
%type <AstItems> items
%type <AstImports> use_tree use_tree_list use_trees
%type <AstVariants> variants variant_list
%type <AstVariant *> variant named_fields tuple_fields
%type <AstFields> named_field_list tuple_field_list
%type <AstField *> field_head

%%

input
    : START_ITEMS inner_attributes items { parser->item = ITEM(MODULE, .attributes = $2, .module.items = $3); }
    | START_STATEMENTS block_contents    { parser->expr = $2; }
    | START_EXPR junction                { parser->expr = $2; }
    | START_EXPRS exprs                  { parser->exprs = $2; }
    | START_TYPE type                    { parser->type = $2; }
    | START_PATTERN pattern              { parser->pattern = $2; }
    | START_PATH type_path               { parser->path = $2; }
    | START_PARAMS params                { parser->params = $2; }
    | START_CONTRACT contract            { parser->contract = $2; }
    | START_PATTERN_PARAM single_pattern
    | START_ITEM item
    | START_STATEMENT let_statement
    | START_STATEMENT item_statement
    | START_STATEMENT expr
    ;

comma: %empty | "," ;
mutability: %empty { $$ = false; } | "mut" { $$ = true; } ;
mode: %empty { $$ = AST_MODE_DEFAULT; } | "ghost" { $$ = AST_MODE_SPEC; } | "tracked" { $$ = AST_MODE_PROOF; } ;
lifetime: %empty { NOTHING($$); } | LIFETIME { $$ = IDENT(@1); } ;
member: IDENTIFIER { $$ = IDENT(@1); } | LITERAL { $$ = make_tuple_index(parser, @1.first); } ;
binder_name: IDENTIFIER { $$ = IDENT(@1); } | "_" { $$ = IDENT(@1); } ;

attribute: ATTRIBUTE { $$ = make_attribute(parser, @1); } ;
attributes: %empty { NOTHING($$); } | attributes attribute { $$ = $1; ADD($$, $2); } ;
inner_attribute: INNER_ATTRIBUTE { $$ = make_attribute(parser, @1); } ;
inner_attributes: %empty { NOTHING($$); } | inner_attributes inner_attribute { $$ = $1; ADD($$, $2); } ;

/* Items */

items: %empty { NOTHING($$); } | items item { $$ = $1; ADD($$, $2); } | items ";" { $$ = $1; } ;

item
    : attribute item     { $$ = $2; PREPEND($$->attributes, $1); }
    | declaration
    | expr_path "!" TREE { $$ = ITEM(MACRO, .span = SPAN(@$), .macro = {$1, @3.first}); }
    ;

declaration: head definition { $$ = make_declaration(parser, @$, $1, $2); } ;

head
    : visibility        { $$ = NODE(ItemHead, .visibility = *$1); }
    | head QUALIFIER    { $$ = $1; make_qualifier(parser, $$, @2); }
    | head "extern" abi { $$ = $1; $$->is_extern = true; }
    ;

abi: %empty | LITERAL ;
constness: %empty | "const" ;

visibility
    : %empty            { $$ = &parser->syntax->private_visibility; }
    | "pub"             { $$ = NODE(AstVisibility, AST_VISIBILITY_PUBLIC, SPAN(@$), NULL); }
    | "pub" RESTRICTION { $$ = NODE(AstVisibility, AST_VISIBILITY_RESTRICTED, SPAN(@$), make_restriction(parser, @2.first)); }
    ;

members: "{" inner_attributes items "}" { $$ = ITEM(MODULE, .attributes = $2, .module.items = $3); } ;

definition
    : "mod" IDENTIFIER ";"     { $$ = ITEM(MODULE, .name = IDENT(@2)); }
    | "mod" IDENTIFIER members { $$ = $3; $$->name = IDENT(@2); $$->module.is_inline = true; }
    | "use" use_tree ";"       { $$ = ITEM(USE, .imports = $2); }
    | "extern" IDENTIFIER IDENTIFIER ";"
        { $$ = ITEM(EXTERN_CRATE, .name = IDENT(@3), .crate_name = IDENT(@3)); }
    | "extern" IDENTIFIER IDENTIFIER "as" binder_name ";"
        { $$ = ITEM(EXTERN_CRATE, .name = $5, .crate_name = IDENT(@3)); }
    | "extern" abi members     { $$ = ITEM(FOREIGN_BLOCK, .attributes = $3->attributes, .foreign_items = $3->module.items); }
    | "fn" IDENTIFIER generics signature ";"           { $$ = $4; $$->name = IDENT(@2); $$->generics.params = $3; }
    | "fn" IDENTIFIER generics signature FUNCTION_BODY
        { $$ = $4; $$->name = IDENT(@2); $$->generics.params = $3; $$->function->body_tokens = @5; }
    | "assume_specification" generics "[" expr_path "]" signature ";"
        { $$ = $6; $$->generics.params = $2; $$->function->specified = $4; }
    | "assume_specification" generics "[" expr_path "]" arrow_result where_clause contract ";"
        { $$ = make_function(parser, (Tokens){@1.first, @6.end}, (AstParams){0}, $6, $7, $8);
          $$->generics.params = $2; $$->function->specified = $4; }
    | "const" constant             { $$ = $2; }
    | "static" mutability constant { $$ = $3; $$->kind = AST_ITEM_STATIC; $$->constant->is_mutable = $2; }
    | "type" IDENTIFIER generics colon_bounds where_clause ";"
        { $$ = ITEM(TYPE_ALIAS, .name = IDENT(@2), .generics = {$3, $5}, .alias = {$4, NULL}); }
    | "type" IDENTIFIER generics colon_bounds where_clause "=" type where_clause ";"
        { $$ = ITEM(TYPE_ALIAS, .name = IDENT(@2), .generics = {$3, $5}, .alias = {$4, $7});
          PUSH_ALL(parser->arena, $$->generics.predicates, $8); }
    | "struct" IDENTIFIER generics where_clause ";"
        { $$ = make_struct(parser, IDENT(@2), (AstGenerics){$3, $4}, NEW(parser->arena, AstVariant)); }
    | "struct" IDENTIFIER generics tuple_fields where_clause ";"
        { $$ = make_struct(parser, IDENT(@2), (AstGenerics){$3, $5}, $4); }
    | "struct" IDENTIFIER generics where_clause named_fields
        { $$ = make_struct(parser, IDENT(@2), (AstGenerics){$3, $4}, $5); }
    | "union" IDENTIFIER generics where_clause named_fields
        { $$ = make_struct(parser, IDENT(@2), (AstGenerics){$3, $4}, $5); $$->kind = AST_ITEM_UNION; }
    | "enum" IDENTIFIER generics where_clause "{" variants "}"
        { $$ = ITEM(ENUM, .name = IDENT(@2), .generics = {$3, $4}, .datatype.variants = $6); }
    | "trait" IDENTIFIER generics colon_bounds where_clause members
        { $$ = ITEM(TRAIT, .attributes = $6->attributes, .name = IDENT(@2), .generics = {$3, $5},
                    .trait = {.supertraits = $4, .items = $6->module.items}); }
    | "impl" generics constness type where_clause members
        { $$ = make_impl(parser, (AstGenerics){$2, $5}, NULL, $4, $6); $$->impl.self_tokens = @4; }
    | "impl" generics constness type "for" type where_clause members
        { $$ = make_impl(parser, (AstGenerics){$2, $7}, $4, $6, $8); }
    | "impl" generics constness "!" type_path "for" type where_clause members
        { $$ = make_impl(parser, (AstGenerics){$2, $8}, TYPE(@5, PATH, .path = $5), $7, $9);
          $$->impl.is_negative = true; }
    | "group" IDENTIFIER "{" paths "}"      { $$ = ITEM(BROADCAST_GROUP, .name = IDENT(@2), .broadcasts = $4); }
    | BROADCAST_USE path_list comma ";"     { $$ = ITEM(BROADCAST_USE, .broadcasts = $2); }
    | BROADCAST_USE "{" paths "}" ";"       { $$ = ITEM(BROADCAST_USE, .broadcasts = $3); }
    | "global" IDENTIFIER type "==" expr ";" { $$ = ITEM(LAYOUT, .layout = {$3, $5, NULL}); }
    | "global" IDENTIFIER type "is" exprs ";" { $$ = make_layout(parser, $3, $5); }
    | "macro_rules" IDENTIFIER TREE         { $$ = ITEM(MACRO_RULES, .name = IDENT(@2), .macro.group = @3.first); }
    ;

paths: %empty { NOTHING($$); } | path_list comma ;
path_list
    : attributes expr_path               { NOTHING($$); make_listed_path(parser, &$$, $1, $2); }
    | path_list "," attributes expr_path { $$ = $1; make_listed_path(parser, &$$, $3, $4); }
    ;

use_tree
    : expr_path                        { $$ = make_import(parser, @$, $1, LAST($1->segments).ident); }
    | expr_path "as" binder_name       { $$ = make_import(parser, @$, $1, $3); }
    | "*"                              { $$ = make_glob(parser, @$); }
    | "{" use_trees "}"                { $$ = $2; }
    | "::" "{" use_trees "}"           { $$ = make_import_prefix(parser, NODE(AstPath, .root = AST_ROOT_GLOBAL), $3); }
    | expr_path "::" "*"               { $$ = make_import_prefix(parser, $1, make_glob(parser, @$)); }
    | expr_path "::" "{" use_trees "}" { $$ = make_import_prefix(parser, $1, $4); }
    ;
use_trees: %empty { NOTHING($$); } | use_tree_list comma ;
use_tree_list: use_tree | use_tree_list "," use_tree { $$ = $1; PUSH_ALL(parser->arena, $$, $3); } ;

constant
    : binder_name ":" type initializer ";"
        { $$ = ITEM(CONST, .name = $1, .constant = NODE(AstConstant, .type = $3, .value = $4)); }
    | binder_name ":" type block
        { $$ = ITEM(CONST, .name = $1, .constant = NODE(AstConstant, .type = $3, .value = $4)); }
    | binder_name ":" type "ensures" clauses block
        { $$ = ITEM(CONST, .name = $1, .constant = NODE(AstConstant, .type = $3, .contract.ensures = $5, .value = $6)); }
    ;
initializer: %empty { $$ = NULL; } | "=" junction { $$ = $2; } ;

variants: %empty { NOTHING($$); } | variant_list comma ;
variant_list
    : attributes variant initializer                  { $2->attributes = $1; $2->discriminant = $3; ONLY($$, $2); }
    | variant_list "," attributes variant initializer { $4->attributes = $3; $4->discriminant = $5; $$ = $1; ADD($$, $4); }
    ;
variant
    : IDENTIFIER              { $$ = NODE(AstVariant, .span = SPAN(@$), .name = IDENT(@1)); }
    | IDENTIFIER tuple_fields { $$ = $2; $$->span = SPAN(@$); $$->name = IDENT(@1); }
    | IDENTIFIER named_fields { $$ = $2; $$->span = SPAN(@$); $$->name = IDENT(@1); }
    ;
named_fields
    : "{" "}"                        { $$ = NODE(AstVariant, .style = AST_FIELDS_NAMED); }
    | "{" named_field_list comma "}" { $$ = NODE(AstVariant, .style = AST_FIELDS_NAMED, .fields = $2); }
    ;
tuple_fields
    : "(" ")"                        { $$ = NODE(AstVariant, .style = AST_FIELDS_TUPLE); }
    | "(" tuple_field_list comma ")" { $$ = NODE(AstVariant, .style = AST_FIELDS_TUPLE, .fields = $2); }
    ;
named_field_list
    : field_head IDENTIFIER ":" type                      { ONLY($$, make_field($1, IDENT(@2), $4, @4)); }
    | named_field_list "," field_head IDENTIFIER ":" type { $$ = $1; ADD($$, make_field($3, IDENT(@4), $6, @6)); }
    ;
tuple_field_list
    : field_head type                      { ONLY($$, make_tuple_field($1, 0, $2, @2)); }
    | tuple_field_list "," field_head type { $$ = $1; ADD($$, make_tuple_field($3, $1.count, $4, @4)); }
    ;
field_head: attributes visibility mode { $$ = NODE(AstField, .attributes = $1, .visibility = *$2, .mode = $3); } ;

/* Signatures and contracts */

signature
    : "(" params ")" result where_clause contract
        { $$ = make_function(parser, (Tokens){@1.first, @4.end}, $2, $4, $5, $6); }
    | "(" params ")" prover result where_clause contract
        { $7->prover = $4; $$ = make_function(parser, (Tokens){@1.first, @5.end}, $2, $5, $6, $7); }
    | "(" params ")" result where_clause prover contract
        { $7->prover = $6; $$ = make_function(parser, (Tokens){@1.first, @4.end}, $2, $4, $5, $7); }
    ;

params: %empty { NOTHING($$); } | param_list comma | param_list "," "..." ;
param_list
    : param                { $1->tokens = @1; ONLY($$, $1); }
    | param_list "," param { $3->tokens = @3; $$ = $1; ADD($$, $3); }
    ;
param
    : attributes mode single_pattern ":" type { $$ = NODE(AstParam, SPAN(@$), $1, $2, $3, .type = $5); }
    | attributes mode single_pattern          { $$ = make_self_param(parser, @$, $1, $2, $3, (AstIdent){0}); }
    | attributes mode "&" LIFETIME mutability IDENTIFIER
        { AstPattern *self = PATTERN(@6, BINDING, .binding.name = IDENT(@6));
          $$ = make_self_param(parser, @$, $1, $2, PATTERN(@$, REFERENCE, .reference = {self, $5, false}), IDENT(@4)); }
    ;

result: %empty %prec OPEN_ENDED { $$ = &parser->syntax->no_result; } | arrow_result ;
arrow_result
    : "->" mode type { $$ = NODE(AstResult, .type = $3, .mode = $2); }
    | "->" mode NAMED_RESULT mode single_pattern ":" type comma ")" { $$ = NODE(AstResult, .type = $7, .pattern = $5, .mode = $4 ? $4 : $2); }
    ;

prover: "by" "(" IDENTIFIER ")" { $$ = IDENT(@3); } ;

contract
    : %empty                              { $$ = NEW(parser->arena, AstContract); }
    | contract "requires" clauses         { $$ = $1; PUSH_ALL(parser->arena, $$->requires, $3); }
    | contract "ensures" clauses          { $$ = $1; PUSH_ALL(parser->arena, $$->ensures, $3); }
    | contract "default_ensures" clauses  { $$ = $1; PUSH_ALL(parser->arena, $$->default_ensures, $3); }
    | contract "returns" clauses          { $$ = $1; make_returns(parser, $$, @2, $3); }
    | contract "recommends" clauses via   { $$ = $1; PUSH_ALL(parser->arena, $$->recommends, $3); $$->recommends_via = $4; }
    | contract "decreases" clauses when via
        { $$ = $1; PUSH_ALL(parser->arena, $$->decreases, $3); $$->decreases_when = $4; $$->decreases_via = $5; }
    | contract "opens_invariants" expr comma { $$ = $1; make_mask(parser, $$, (Tokens){@2.first, @3.end}, $3); }
    | contract "no_unwind" when           { $$ = $1; $$->no_unwind = true; $$->no_unwind_when = $3; $$->no_unwind_span = SPAN(@2); }
    | contract "atomically" TREE TREE comma { $$ = $1; make_atomic_clause(parser, $$, (Tokens){@3.first, @4.end}); }
    ;
when: %empty { $$ = NULL; } | "when" expr comma { $$ = $2; } ;
via: %empty { $$ = NULL; } | "via" expr comma { $$ = $2; } ;

loop_contract
    : %empty                                         { $$ = NEW(parser->arena, AstContract); }
    | loop_contract "invariant" clauses              { $$ = $1; PUSH_ALL(parser->arena, $$->invariants, $3); }
    | loop_contract "invariant_except_break" clauses { $$ = $1; PUSH_ALL(parser->arena, $$->invariants_except_break, $3); }
    | loop_contract "invariant_ensures" clauses      { $$ = $1; PUSH_ALL(parser->arena, $$->invariant_ensures, $3); }
    | loop_contract "ensures" clauses                { $$ = $1; PUSH_ALL(parser->arena, $$->ensures, $3); }
    | loop_contract "decreases" clauses              { $$ = $1; PUSH_ALL(parser->arena, $$->decreases, $3); }
    ;

closure_contract
    : "requires" clauses                   { $$ = NODE(AstContract, .requires = $2); }
    | "ensures" clauses                    { $$ = NODE(AstContract, .ensures = $2); }
    | "requires" clauses "ensures" clauses { $$ = NODE(AstContract, .requires = $2, .ensures = $4); }
    ;

clauses: %empty { NOTHING($$); } | clause_list comma ;
clause_list: clause { ONLY($$, $1); } | clause_list "," clause { $$ = $1; ADD($$, $3); } ;
clause: junction | inner_attribute clause { $$ = make_annotated_clause(parser, $1, $2); } ;

/* Generics */

generics
    : %empty %prec OPEN_ENDED            { NOTHING($$); }
    | ANGLE ">"                          { NOTHING($$); }
    | ANGLE generic_param_list comma ">" { $$ = $2; }
    ;
generic_param_list
    : attributes generic_param                        { $2->attributes = $1; ONLY($$, $2); }
    | generic_param_list "," attributes generic_param { $4->attributes = $3; $$ = $1; ADD($$, $4); }
    ;
generic_param
    : LIFETIME colon_bounds            { $$ = make_generic_param(parser, @$, AST_GENERIC_LIFETIME, @1, $2); }
    | IDENTIFIER colon_bounds          { $$ = make_generic_param(parser, @$, AST_GENERIC_TYPE, @1, $2); }
    | IDENTIFIER colon_bounds "=" type
        { $$ = make_generic_param(parser, (Tokens){@1.first, @2.end}, AST_GENERIC_TYPE, @1, $2); $$->default_type = $4; }
    | "const" IDENTIFIER ":" type const_default
        { $$ = make_generic_param(parser, (Tokens){@1.first, @4.end}, AST_GENERIC_CONST, @2, (AstBounds){0});
          $$->const_type = $4; $$->default_value = $5; }
    ;
const_default: %empty { $$ = NULL; } | "=" const_argument { $$ = $2; } | "=" expr_path { $$ = EXPR(@2, PATH, .path = $2); } ;

binder: "for" ANGLE ">" { NOTHING($$); } | "for" ANGLE generic_param_list comma ">" { $$ = $3; } ;

colon_bounds: %empty { NOTHING($$); } | ":" bounds { $$ = $2; } ;
bounds: %empty { NOTHING($$); } | bound_list | bound_list "+" ;
bound_list: bound { ONLY($$, $1); } | bound_list "+" bound { $$ = $1; ADD($$, $3); } ;
bound
    : LIFETIME          { $$ = NODE(AstBound, .span = SPAN(@$), .lifetime = IDENT(@1)); }
    | trait_path        { $$ = NODE(AstBound, .span = SPAN(@$), .trait = $1); }
    | "?" trait_path    { $$ = NODE(AstBound, .span = SPAN(@$), .trait = $2, .maybe = true); }
    | binder trait_path { $$ = NODE(AstBound, .span = SPAN(@$), .trait = $2, .binder = $1); }
    | "(" bound ")"     { $$ = $2; }
    | "use" generic_arguments { $$ = make_captures(parser, @$); }
    ;

where_clause: %empty { NOTHING($$); } | "where" { NOTHING($$); } | "where" predicate_list comma { $$ = $2; } ;
predicate_list: written_predicate { ONLY($$, $1); } | predicate_list "," written_predicate { $$ = $1; ADD($$, $3); } ;
written_predicate: predicate { $$ = $1; $$->tokens = @1; } ;
predicate
    : LIFETIME ":" bounds { $$ = NODE(AstPredicate, .span = SPAN(@$), .lifetime = IDENT(@1), .bounds = $3); }
    | type ":" bounds     { $$ = NODE(AstPredicate, .span = SPAN(@$), .type = $1, .bounds = $3); }
    | binder type_path ":" bounds
        { $$ = NODE(AstPredicate, .span = SPAN(@$), .binder = $1, .type = TYPE(@2, PATH, .path = $2), .bounds = $4); }
    | binder "&" lifetime mutability type ":" bounds
        { $$ = NODE(AstPredicate, .span = SPAN(@$), .binder = $1, .type = TYPE(@5, REFERENCE, .reference = {$5, $3, $4}), .bounds = $7); }
    ;

/* Paths */

path_start
    : IDENTIFIER                   { $$ = make_path(parser, @$, AST_ROOT_RELATIVE); }
    | "::" IDENTIFIER              { $$ = make_path(parser, @$, AST_ROOT_GLOBAL); }
    | LIBRARY_ROOT "::" IDENTIFIER { $$ = make_path(parser, @$, AST_ROOT_LIBRARY); }
    | ANGLE type ">" "::" IDENTIFIER { $$ = make_path(parser, @$, AST_ROOT_QUALIFIED); $$->self_type = $2; }
    | ANGLE type "as" type ">" "::" IDENTIFIER
        { $$ = make_path(parser, @$, AST_ROOT_QUALIFIED); $$->self_type = $2; $$->trait = make_trait_path(parser, $4); }
    ;
expr_path
    : path_start
    | expr_path "::" IDENTIFIER        { $$ = make_segment(parser, @$, $1); }
    | expr_path "::" generic_arguments { $$ = make_arguments(parser, @$, $1, $3); }
    ;
type_path
    : path_start
    | type_path "::" IDENTIFIER        { $$ = make_segment(parser, @$, $1); }
    | type_path "::" generic_arguments { $$ = make_arguments(parser, @$, $1, $3); }
    | type_path generic_arguments      { $$ = make_arguments(parser, @$, $1, $2); }
    ;
trait_path
    : type_path
    | type_path "(" types ")" type_result { $$ = make_call_arguments(parser, @$, $1, $3, $5->type); }
    ;

generic_arguments: ANGLE ">" { NOTHING($$); } | ANGLE generic_argument_list comma ">" { $$ = $2; } ;
generic_argument_list: generic_argument { ONLY($$, $1); } | generic_argument_list "," generic_argument { $$ = $1; ADD($$, $3); } ;
generic_argument
    : LIFETIME        { $$ = NODE(AstGenericArgument, AST_ARGUMENT_LIFETIME, SPAN(@$), .name = IDENT(@1)); }
    | type            { $$ = NODE(AstGenericArgument, AST_ARGUMENT_TYPE, SPAN(@$), .type = $1); }
    | const_argument  { $$ = NODE(AstGenericArgument, AST_ARGUMENT_CONST, SPAN(@$), .value = $1); }
    | type "=" type   { $$ = make_associated_argument(parser, @$, AST_ARGUMENT_BINDING, $1); $$->type = $3; }
    | type ":" bounds { $$ = make_associated_argument(parser, @$, AST_ARGUMENT_CONSTRAINT, $1); $$->bounds = $3; }
    ;
const_argument: signed_literal | block ;

/* Types */

type
    : type_path                    { $$ = TYPE(@$, PATH, .path = $1); }
    | type_path "!" TREE           { $$ = TYPE(@$, MACRO, .macro = {$1, @3.first}); }
    | TYPE_FRAGMENT                { $$ = make_type_fragment(parser, @1.first); }
    | "(" ")"                      { $$ = TYPE(@$, TUPLE, .elements = {0}); }
    | "(" type ")"                 { $$ = $2; }
    | "(" type "," types ")"       { $$ = TYPE(@$, TUPLE, .elements = {0}); ADD($$->elements, $2); PUSH_ALL(parser->arena, $$->elements, $4); }
    | "[" type "]"                 { $$ = TYPE(@$, SLICE, .array = {$2, NULL}); }
    | "[" type ";" expr "]"        { $$ = TYPE(@$, ARRAY, .array = {$2, $4}); }
    | "&" lifetime mutability type { $$ = TYPE(@$, REFERENCE, .reference = {$4, $2, $3}); }
    | "*" "const" type             { $$ = TYPE(@$, POINTER, .reference = {.target = $3}); }
    | "*" "mut" type               { $$ = TYPE(@$, POINTER, .reference = {.target = $3, .is_mutable = true}); }
    | "!"                          { $$ = TYPE(@$, NEVER, .path = NULL); }
    | "_"                          { $$ = TYPE(@$, INFER, .path = NULL); }
    | "impl" bound_list %prec OPEN_ENDED { $$ = TYPE(@$, IMPL, .bounds = $2); }
    | "dyn" bound_list %prec OPEN_ENDED  { $$ = TYPE(@$, DYN, .bounds = $2); }
    | function_pointer
    | binder function_pointer      { $$ = $2; $$->function.binder = $1; }
    | "spec_fn" "(" type_params ")" type_result
        { $$ = TYPE(@$, SPEC_FN, .function = {.params = $3, .result = *$5}); }
    | "proof_fn" proof_options "(" type_params ")" type_result
        { $$ = TYPE(@$, PROOF_FN, .function = {.params = $4, .result = *$6, .options = $2}); }
    | "proof_fn" generic_arguments proof_options "(" type_params ")" type_result
        { $$ = TYPE(@$, PROOF_FN, .function = {.params = $5, .result = *$7, .arguments = $2, .options = $3}); }
    ;
function_pointer
    : "fn" "(" type_params ")" type_result { $$ = TYPE(@$, FN_POINTER, .function = {.params = $3, .result = *$5}); }
    | "unsafe" function_pointer            { $$ = $2; $$->function.is_unsafe = true; }
    | "extern" abi function_pointer        { $$ = $3; }
    ;
proof_options: %empty { NOTHING($$); } | "[" types "]" { $$ = make_options(parser, $2); } ;
type_result: %empty { $$ = &parser->syntax->no_result; } | "->" mode type { $$ = NODE(AstResult, .type = $3, .mode = $2); } ;
type_params: %empty { NOTHING($$); } | type_param_list comma ;
type_param_list: type_param { ONLY($$, $1); } | type_param_list "," type_param { $$ = $1; ADD($$, $3); } ;
type_param
    : mode type                 { $$ = NODE(AstParam, .span = SPAN(@$), .mode = $1, .type = $2); }
    | mode binder_name ":" type { $$ = NODE(AstParam, .span = SPAN(@$), .mode = $1, .type = $4); }
    | "..."                     { $$ = make_variadic(parser, @1); }
    ;
types: %empty { NOTHING($$); } | type_list comma ;
type_list: type { ONLY($$, $1); } | type_list "," type { $$ = $1; ADD($$, $3); } ;
annotation: %empty { $$ = NULL; } | ":" type { $$ = $2; } ;

/* Patterns */

pattern: alternatives | "|" alternatives { $$ = $2; } ;
alternatives: single_pattern | alternatives "|" single_pattern { $$ = make_alternative(parser, @$, $1, $3); } ;
single_pattern: plain_pattern | "mut" IDENTIFIER subpattern { $$ = PATTERN(@$, BINDING, .binding = {IDENT(@2), false, true, $3}); } ;
plain_pattern
    : "_"                                    { $$ = PATTERN(@$, WILDCARD, .path = NULL); }
    | ".." %prec OPEN_ENDED                  { $$ = PATTERN(@$, REST, .path = NULL); }
    | IDENTIFIER "@" single_pattern          { $$ = PATTERN(@$, BINDING, .binding = {IDENT(@1), false, false, $3}); }
    | "ref" mutability IDENTIFIER subpattern { $$ = PATTERN(@$, BINDING, .binding = {IDENT(@3), true, $2, $4}); }
    | range_end %prec OPEN_ENDED             { $$ = make_value_pattern(parser, $1); }
    | range_end ".." %prec OPEN_ENDED        { $$ = PATTERN(@$, RANGE, .range = {$1, NULL, false}); }
    | range_end ".." range_end               { $$ = PATTERN(@$, RANGE, .range = {$1, $3, false}); }
    | range_end "..=" range_end              { $$ = PATTERN(@$, RANGE, .range = {$1, $3, true}); }
    | range_end "..." range_end              { $$ = PATTERN(@$, RANGE, .range = {$1, $3, true}); }
    | ".." range_end                         { $$ = PATTERN(@$, RANGE, .range = {NULL, $2, false}); }
    | "..=" range_end                        { $$ = PATTERN(@$, RANGE, .range = {NULL, $2, true}); }
    | "&" plain_pattern                      { $$ = PATTERN(@$, REFERENCE, .reference = {.target = $2}); }
    | "&" "mut" single_pattern               { $$ = PATTERN(@$, REFERENCE, .reference = {.target = $3, .is_mutable = true}); }
    | "box" single_pattern                   { $$ = PATTERN(@$, REFERENCE, .reference = {.target = $2, .is_box = true}); }
    | "(" ")"                                { $$ = PATTERN(@$, TUPLE, .elements = {0}); }
    | "(" pattern_list ")"                   { $$ = make_parenthesized_pattern(parser, @$, $2); }
    | "(" pattern_list "," ")"               { $$ = PATTERN(@$, TUPLE, .elements = $2); }
    | "[" patterns "]"                       { $$ = PATTERN(@$, SLICE, .elements = $2); }
    | expr_path "(" patterns ")"             { $$ = PATTERN(@$, TUPLE_STRUCT, .tuple_struct = {$1, $3}); }
    | expr_path PATTERN_BRACE "}"            { $$ = PATTERN(@$, STRUCT, .structure = {$1, {0}, false}); }
    | expr_path PATTERN_BRACE ".." "}"       { $$ = PATTERN(@$, STRUCT, .structure = {$1, {0}, true}); }
    | expr_path PATTERN_BRACE field_pattern_list comma "}"    { $$ = PATTERN(@$, STRUCT, .structure = {$1, $3, false}); }
    | expr_path PATTERN_BRACE field_pattern_list "," ".." "}" { $$ = PATTERN(@$, STRUCT, .structure = {$1, $3, true}); }
    | expr_path "!" TREE                     { $$ = PATTERN(@$, MACRO, .macro = {$1, @3.first}); }
    | PATTERN_FRAGMENT                       { $$ = make_pattern_fragment(parser, @1.first); }
    ;
subpattern: %empty { $$ = NULL; } | "@" single_pattern { $$ = $2; } ;
range_end: signed_literal | expr_path { $$ = EXPR(@$, PATH, .path = $1); } ;
patterns: %empty { NOTHING($$); } | pattern_list comma ;
pattern_list: pattern { ONLY($$, $1); } | pattern_list "," pattern { $$ = $1; ADD($$, $3); } ;
field_pattern_list: field_pattern { ONLY($$, *$1); } | field_pattern_list "," field_pattern { $$ = $1; ADD($$, *$3); } ;
field_pattern
    : attributes member ":" pattern { $$ = NODE(AstFieldPattern, $1, $2, $4); }
    | attributes binding            { $$ = NODE(AstFieldPattern, $1, $2->binding.name, $2); }
    ;
binding
    : IDENTIFIER                  { $$ = PATTERN(@$, BINDING, .binding = {IDENT(@1), false, false, NULL}); }
    | "mut" IDENTIFIER            { $$ = PATTERN(@$, BINDING, .binding = {IDENT(@2), false, true, NULL}); }
    | "ref" mutability IDENTIFIER { $$ = PATTERN(@$, BINDING, .binding = {IDENT(@3), true, $2, NULL}); }
    ;

/* Statements */

block: "{" block_contents "}" { $$ = $2; $$->span = SPAN(@$); } ;
value_block: VALUE_BRACE block_contents "}" { $$ = $2; $$->span = SPAN(@$); } ;
block_contents
    : inner_attributes statements                { $$ = make_block(parser, @$, $1, $2, NULL); }
    | inner_attributes statements junction       { $$ = make_block(parser, @$, $1, $2, $3); }
    | inner_attributes statements bare_assertion { $$ = make_block(parser, @$, $1, $2, $3); }
    ;
statements
    : %empty                        { NOTHING($$); }
    | statements ";"                { $$ = $1; }
    | statements let_statement ";"  { $$ = $1; ADD($$, $2); }
    | statements item_statement     { $$ = $1; ADD($$, $2); }
    | statements expr ";"           { $$ = $1; ADD($$, make_expr_statement(parser, $2, true)); }
    | statements bare_assertion ";" { $$ = $1; ADD($$, make_expr_statement(parser, $2, true)); }
    | statements block_statement    { $$ = $1; ADD($$, make_expr_statement(parser, $2, false)); }
    ;
let_statement
    : attribute let_statement { $$ = $2; PREPEND($$->let.attributes, $1); }
    | "let" mode pattern annotation initializer
        { $$ = NODE(AstStmt, AST_STMT_LET, SPAN(@$), .let = {{0}, $2, $3, $4, $5, NULL}); }
    | "let" mode pattern annotation "=" expr "else" block
        { $$ = NODE(AstStmt, AST_STMT_LET, SPAN(@$), .let = {{0}, $2, $3, $4, $6, $8}); }
    ;
item_statement
    : attribute item_statement { $$ = $2; PREPEND($$->item->attributes, $1); }
    | declaration              { $$ = NODE(AstStmt, AST_STMT_ITEM, SPAN(@$), .item = $1); }
    ;
block_statement
    : attribute block_statement { $$ = $2; PREPEND($$->attributes, $1); }
    | block_like END_OF_BLOCK_LIKE
    | expr_path "!" TREE END_OF_BLOCK_LIKE { $$ = EXPR(@$, MACRO, .macro = {$1, @3.first}); }
    ;

/* Expressions */

junction
    : conjunction
    | "|||" conjunction          { $$ = $2; $$->parenthesized = true; }
    | junction "|||" conjunction { $$ = make_bullet(parser, @$, AST_BINARY_OR, $1, $3); }
    ;
conjunction
    : expr
    | "&&&" expr             { $$ = $2; $$->parenthesized = true; }
    | conjunction "&&&" expr { $$ = make_bullet(parser, @$, AST_BINARY_AND, $1, $3); }
    ;

expr
    : postfix %prec OPEN_ENDED
    | attribute expr %prec PREFIX         { $$ = $2; PREPEND($$->attributes, $1); }
    | "-" expr %prec PREFIX               { $$ = EXPR(@$, UNARY, .unary = {AST_UNARY_NEGATE, $2}); }
    | "!" expr %prec PREFIX               { $$ = NOT(@$, $2); }
    | "*" expr %prec PREFIX               { $$ = EXPR(@$, UNARY, .unary = {AST_UNARY_DEREFERENCE, $2}); }
    | "&" mutability expr %prec PREFIX    { $$ = EXPR(@$, BORROW, .borrow = {$3, $2, false}); }
    | "&" "raw" "const" expr %prec PREFIX { $$ = EXPR(@$, BORROW, .borrow = {$4, false, true}); }
    | "&" "raw" "mut" expr %prec PREFIX   { $$ = EXPR(@$, BORROW, .borrow = {$4, true, true}); }
    | expr "as" type                      { $$ = EXPR(@$, CAST, .cast = {$1, $3}); }
    | expr "is" IDENTIFIER                { $$ = EXPR(@$, IS, .field = {$1, IDENT(@3)}); }
    | expr "!is" IDENTIFIER               { $$ = make_negation(parser, @$, @2, EXPR(@$, IS, .field = {$1, IDENT(@3)})); }
    | expr "has" expr                     { $$ = make_has(parser, @$, $1, $3); }
    | expr "!has" expr                    { $$ = make_negation(parser, @$, @2, make_has(parser, @$, $1, $3)); }
    | expr "matches" alternatives %prec OPEN_ENDED { $$ = EXPR(@$, MATCHES, .let = {$3, $1}); }
    | expr "*" expr    { $$ = BINARY(@$, MULTIPLY, $1, $3); }
    | expr "/" expr    { $$ = BINARY(@$, DIVIDE, $1, $3); }
    | expr "%" expr    { $$ = BINARY(@$, REMAINDER, $1, $3); }
    | expr "+" expr    { $$ = BINARY(@$, ADD, $1, $3); }
    | expr "-" expr    { $$ = BINARY(@$, SUBTRACT, $1, $3); }
    | expr "<<" expr   { $$ = BINARY(@$, SHIFT_LEFT, $1, $3); }
    | expr ">>" expr   { $$ = BINARY(@$, SHIFT_RIGHT, $1, $3); }
    | expr "&" expr    { $$ = BINARY(@$, BIT_AND, $1, $3); }
    | expr "^" expr    { $$ = BINARY(@$, BIT_XOR, $1, $3); }
    | expr "|" expr    { $$ = BINARY(@$, BIT_OR, $1, $3); }
    | expr "==" expr   { $$ = BINARY(@$, EQUAL, $1, $3); }
    | expr "!=" expr   { $$ = BINARY(@$, NOT_EQUAL, $1, $3); }
    | expr "<" expr    { $$ = BINARY(@$, LESS, $1, $3); }
    | expr "<=" expr   { $$ = BINARY(@$, LESS_EQUAL, $1, $3); }
    | expr ">" expr    { $$ = BINARY(@$, GREATER, $1, $3); }
    | expr ">=" expr   { $$ = BINARY(@$, GREATER_EQUAL, $1, $3); }
    | expr "===" expr  { $$ = BINARY(@$, IDENTICAL, $1, $3); }
    | expr "!==" expr  { $$ = NOT(@$, BINARY(@$, IDENTICAL, $1, $3)); }
    | expr "=~=" expr  { $$ = BINARY(@$, EXTENSIONAL, $1, $3); }
    | expr "!~=" expr  { $$ = NOT(@$, BINARY(@$, EXTENSIONAL, $1, $3)); }
    | expr "=~~=" expr { $$ = BINARY(@$, DEEP_EXTENSIONAL, $1, $3); }
    | expr "!~~=" expr { $$ = NOT(@$, BINARY(@$, DEEP_EXTENSIONAL, $1, $3)); }
    | expr "&&" expr   { $$ = BINARY(@$, AND, $1, $3); }
    | expr "||" expr   { $$ = BINARY(@$, OR, $1, $3); }
    | expr "==>" expr  { $$ = BINARY(@$, IMPLIES, $1, $3); }
    | expr "<==" expr  { $$ = BINARY(@$, IMPLIES, $3, $1); }
    | expr "<==>" expr { $$ = BINARY(@$, EQUIVALENT, $1, $3); }
    | expr ".." expr   { $$ = EXPR(@$, RANGE, .range = {$1, $3, false}); }
    | expr "..=" expr  { $$ = EXPR(@$, RANGE, .range = {$1, $3, true}); }
    | expr ".."        { $$ = EXPR(@$, RANGE, .range = {$1, NULL, false}); }
    | ".." expr        { $$ = EXPR(@$, RANGE, .range = {NULL, $2, false}); }
    | "..=" expr       { $$ = EXPR(@$, RANGE, .range = {NULL, $2, true}); }
    | ".."             { $$ = EXPR(@$, RANGE, .range = {NULL, NULL, false}); }
    | expr "=" expr    { $$ = EXPR(@$, ASSIGN, .binary = {.left = $1, .right = $3}); }
    | expr COMPOUND_ASSIGN expr { $$ = EXPR(@$, COMPOUND_ASSIGN, .binary = {make_compound_operator(@2.first), $1, $3}); }
    | LET_CONDITION pattern "=" expr %prec LET_CONDITION { $$ = EXPR(@$, LET, .let = {$2, $4}); }
    | "return" %prec OPEN_ENDED                { $$ = EXPR(@$, RETURN, .jump.value = NULL); }
    | "return" expr %prec OPEN_ENDED           { $$ = EXPR(@$, RETURN, .jump.value = $2); }
    | "break" %prec OPEN_ENDED                 { $$ = EXPR(@$, BREAK, .jump.value = NULL); }
    | "break" expr %prec OPEN_ENDED            { $$ = EXPR(@$, BREAK, .jump.value = $2); }
    | "break" jump_label %prec OPEN_ENDED      { $$ = EXPR(@$, BREAK, .jump = {$2, NULL}); }
    | "break" jump_label expr %prec OPEN_ENDED { $$ = EXPR(@$, BREAK, .jump = {$2, $3}); }
    | "continue" lifetime                      { $$ = EXPR(@$, CONTINUE, .jump = {$2, NULL}); }
    | quantifier "|" closure_params "|" inner_attributes expr %prec OPEN_ENDED
        { $$ = EXPR(@$, QUANTIFIER, .attributes = $5, .quantifier = {.kind = $1, .params = $3, .body = $6}); }
    | closure
    | "move" closure           { $$ = $2; $$->closure->is_move = true; }
    | "async" movement closure { $$ = $3; $$->closure->is_move = $2; $$->closure->is_async = true; }
    | "proof_fn" proof_options closure
        { $$ = $3; $$->closure->is_proof_fn = true; $$->closure->options = $2; }
    | "move" "proof_fn" proof_options closure
        { $$ = $4; $$->closure->is_move = $$->closure->is_proof_fn = true; $$->closure->options = $3; }
    | postfix "atomically" atomic_loop "|" IDENTIFIER "|" result loop_contract block
        { $$ = make_atomic_call(parser, (Tokens){@2.first, @6.end}, $1, $9,
                                (AstAtomicBlock){{0}, IDENT(@5), $3, @7, @8, @9}); }
    | postfix LIFETIME ":" "atomically" atomic_loop "|" IDENTIFIER "|" result loop_contract block
        { $$ = make_atomic_call(parser, (Tokens){@4.first, @8.end}, $1, $11,
                                (AstAtomicBlock){IDENT(@2), IDENT(@7), $5, @9, @10, @11}); }
    ;
jump_label: LIFETIME { $$ = IDENT(@1); } ;
movement: %empty { $$ = false; } | "move" { $$ = true; } ;
atomic_loop: %empty { $$ = false; } | "loop" { $$ = true; } ;
quantifier: "forall" { $$ = AST_FORALL; } | "exists" { $$ = AST_EXISTS; } | "choose" { $$ = AST_CHOOSE; } ;

closure
    : "|" closure_params "|" inner_attributes expr %prec OPEN_ENDED
        { $$ = make_closure(parser, @$, $2, &parser->syntax->no_result, NULL, $5); $$->attributes = $4; }
    | "|" closure_params "|" arrow_result block              { $$ = make_closure(parser, @$, $2, $4, NULL, $5); }
    | "|" closure_params "|" result closure_contract block   { $$ = make_closure(parser, @$, $2, $4, $5, $6); }
    ;
closure_params: %empty { NOTHING($$); } | closure_param_list comma ;
closure_param_list: closure_param { ONLY($$, $1); } | closure_param_list "," closure_param { $$ = $1; ADD($$, $3); } ;
closure_param: attributes mode single_pattern annotation { $$ = NODE(AstParam, SPAN(@$), $1, $2, $3, .type = $4); } ;

postfix
    : primary
    | postfix "(" exprs ")" { $$ = make_call(parser, @$, $1, $3); }
    | postfix "." member    { $$ = EXPR(@$, FIELD, .field = {$1, $3}); }
    | postfix "." member "::" generic_arguments "(" exprs ")"
        { $$ = EXPR(@$, METHOD_CALL, .method_call = {$1, NODE(AstSegment, $3, true, false, $5), $7}); }
    | postfix "." "await"   { $$ = EXPR(@$, AWAIT, .operand = $1); }
    | postfix "->" member   { $$ = EXPR(@$, VARIANT_FIELD, .field = {$1, $3}); }
    | postfix "[" expr "]"  { $$ = EXPR(@$, INDEX, .index = {$1, $3}); }
    | postfix "?"           { $$ = EXPR(@$, TRY, .operand = $1); }
    | postfix "@"           { $$ = EXPR(@$, VIEW, .operand = $1); }
    ;

primary
    : literal
    | block_like
    | assertion %prec OPEN_ENDED
    | proved_assertion %prec OPEN_ENDED
    | expr_path               { $$ = EXPR(@$, PATH, .path = $1); }
    | expr_path "!" TREE      { $$ = EXPR(@$, MACRO, .macro = {$1, @3.first}); }
    | EXPR_FRAGMENT           { $$ = make_expr_fragment(parser, @1.first); }
    | "_"                     { $$ = EXPR(@$, UNDERSCORE, .path = NULL); }
    | "final" "(" expr ")"    { $$ = EXPR(@$, FINAL, .operand = $3); }
    | "(" ")"                 { $$ = EXPR(@$, TUPLE, .elements = {0}); }
    | "(" clause ")"          { $$ = $2; $$->parenthesized = true; $$->span = SPAN(@$); }
    | "(" expr "," exprs ")"  { $$ = EXPR(@$, TUPLE, .elements = {0}); ADD($$->elements, $2); PUSH_ALL(parser->arena, $$->elements, $4); }
    | "[" exprs "]"           { $$ = EXPR(@$, ARRAY, .elements = $2); }
    | "[" expr ";" expr "]"   { $$ = EXPR(@$, REPEAT, .repeat = {$2, $4}); }
    | expr_path VALUE_BRACE "}"      { $$ = EXPR(@$, STRUCT, .structure = {$1, {0}, NULL}); }
    | expr_path VALUE_BRACE ".." expr "}" { $$ = EXPR(@$, STRUCT, .structure = {$1, {0}, $4}); }
    | expr_path VALUE_BRACE field_value_list comma "}"         { $$ = EXPR(@$, STRUCT, .structure = {$1, $3, NULL}); }
    | expr_path VALUE_BRACE field_value_list "," ".." expr "}" { $$ = EXPR(@$, STRUCT, .structure = {$1, $3, $6}); }
    | expr_path VALUE_BRACE field_value_list "," ".." "}"
        { $$ = EXPR(@$, STRUCT, .structure = {$1, $3, EXPR(@5, UNDERSCORE, .path = NULL)}); }
    ;
literal: LITERAL { $$ = EXPR(@$, LITERAL, .literal = make_literal(parser, @1.first)); } ;
signed_literal: literal | "-" literal { $$ = EXPR(@$, UNARY, .unary = {AST_UNARY_NEGATE, $2}); } ;
exprs: %empty { NOTHING($$); } | expr_list comma ;
expr_list: junction { ONLY($$, $1); } | expr_list "," junction { $$ = $1; ADD($$, $3); } ;
field_value_list: field_value { ONLY($$, *$1); } | field_value_list "," field_value { $$ = $1; ADD($$, *$3); } ;
field_value
    : attributes member ":" expr { $$ = NODE(AstFieldValue, $1, $2, $4); }
    | attributes IDENTIFIER      { $$ = NODE(AstFieldValue, $1, IDENT(@2), EXPR(@2, PATH, .path = make_path(parser, @2, AST_ROOT_RELATIVE))); }
    ;

block_like
    : value_block
    | if_expr
    | LIFETIME ":" block           { $$ = $3; $$->span = SPAN(@$); $$->block.label = IDENT(@1); }
    | "unsafe" block               { $$ = $2; $$->span = SPAN(@$); $$->block.kind = AST_BLOCK_UNSAFE; }
    | "async" movement block       { $$ = $3; $$->span = SPAN(@$); $$->block.kind = AST_BLOCK_ASYNC; }
    | CONST_BLOCK block            { $$ = $2; $$->span = SPAN(@$); $$->block.kind = AST_BLOCK_CONST; }
    | PROOF_BLOCK block            { $$ = $2; $$->span = SPAN(@$); $$->block.kind = AST_BLOCK_PROOF; }
    | "match" expr "{" arms "}"    { $$ = EXPR(@$, MATCH, .match = {$2, $4}); }
    | "match" expr "{" arms arm_head junction "}"
        { $$ = EXPR(@$, MATCH, .match = {$2, $4}); ADD($$->match.arms, make_arm($5, $6)); }
    | label "loop" loop_contract block
        { $$ = EXPR(@$, LOOP, .loop = NODE(AstLoop, .label = $1, .contract = $3, .body = $4)); }
    | label "while" expr loop_contract block
        { $$ = EXPR(@$, WHILE, .loop = NODE(AstLoop, .label = $1, .condition = $3, .contract = $4, .body = $5)); }
    | label "for" pattern "in" expr loop_contract block
        { $$ = EXPR(@$, FOR, .loop = NODE(AstLoop, .label = $1, .pattern = $3, .iterable = $5, .contract = $6, .body = $7)); }
    | label "for" pattern "in" IDENTIFIER ":" expr loop_contract block
        { $$ = EXPR(@$, FOR, .loop = NODE(AstLoop, .label = $1, .pattern = $3, .iterator_name = IDENT(@5),
                                          .iterable = $7, .contract = $8, .body = $9)); }
    | assertion "by" block   { $$ = $1; $$->span = SPAN(@$); $$->assertion.proof = $3; }
    | proved_assertion block { $$ = $1; $$->span = SPAN(@$); $$->assertion.proof = $2; }
    | bare_assertion block   { $$ = $1; $$->span = SPAN(@$); $$->assertion.proof = $2; }
    | "assert" "forall" "|" closure_params "|" inner_attributes expr "by" block
        { $$ = EXPR(@$, ASSERT_FORALL, .attributes = $6, .assert_forall = {.params = $4, .conclusion = $7, .proof = $9}); }
    | "assert" "forall" "|" closure_params "|" inner_attributes expr "implies" expr "by" block
        { $$ = EXPR(@$, ASSERT_FORALL, .attributes = $6,
                    .assert_forall = {.params = $4, .hypothesis = $7, .conclusion = $9, .proof = $11}); }
    ;
label: %empty { NOTHING($$); } | LIFETIME ":" { $$ = IDENT(@1); } ;

assertion: "assert" "(" junction comma ")" { $$ = EXPR(@$, ASSERT, .assertion.condition = $3); } ;
proved_assertion: assertion prover { $$ = $1; $$->span = SPAN(@$); $$->assertion.prover = $2; } ;
bare_assertion: proved_assertion "requires" clauses { $$ = $1; $$->assertion.requires = $3; } ;

if_expr
    : "if" expr block %prec OPEN_ENDED { $$ = EXPR(@$, IF, .branch = {$2, $3, NULL}); }
    | "if" expr block "else" block     { $$ = EXPR(@$, IF, .branch = {$2, $3, $5}); }
    | "if" expr block "else" if_expr   { $$ = EXPR(@$, IF, .branch = {$2, $3, $5}); }
    ;

arms
    : inner_attributes               { NOTHING($$); }
    | arms arm_head junction ","     { $$ = $1; ADD($$, make_arm($2, $3)); }
    | arms arm_head block_statement  { $$ = $1; ADD($$, make_arm($2, $3)); }
    ;
arm_head: attributes pattern guard "=>" { $$ = NODE(AstArm, SPAN(@2), $1, $2, $3, NULL); } ;
guard: %empty { $$ = NULL; } | "if" expr { $$ = $2; } ;

%%

#include "frontend/syntax/grammar_lookahead.h"
