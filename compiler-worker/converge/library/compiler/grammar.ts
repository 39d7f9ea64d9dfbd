/**
 * `Compiler::Parser::GRAMMAR`. It only finds where embedded code ends, so it knows nothing of precedence and accepts
 * more than Converge does: the compiler's own parser reads the tokens afterwards. The prefix `cv_` keeps the
 * private rules clear of a DSL's. Repetition is written with groups, which keeps the tree of a long sum shallow.
 */
export const GRAMMAR = `
top_level     ::= ( expr_seq )?
expr_seq      ::= expr ( "NEWLINE" expr )*
expr          ::= cv_operand ( cv_infix cv_operand )*

cv_operand    ::= ( cv_prefix )* cv_postfix
                | ( cv_prefix )* "IMPORT" cv_alias ( "," cv_alias )*
cv_prefix     ::= "-" | "NOT" | "ASSERT" | "RAISE" | "RETURN" | "YIELD" | "FOR" | "WHILE" | "EXBI"
                | cv_target ( "," cv_target )* cv_assign
cv_assign     ::= ":=" | "+=" | "-=" | "*=" | "/="
cv_infix      ::= "&" | "|" | "IS" | "%" | cv_operator
cv_operator   ::= "==" | "!=" | "<" | "<=" | ">" | ">=" | "+" | "-" | "*" | "/"

cv_target     ::= cv_name | cv_postfix cv_selector
cv_postfix    ::= cv_primary | cv_postfix cv_selector | cv_postfix "(" ( cv_exprs )? ")"
cv_selector   ::= "." "ID" | "." cv_hole | "[" expr "]" | "[" ( expr )? ":" ( expr )? "]"
cv_exprs      ::= expr ( "," expr )*
cv_primary    ::= "INT" | "FLOAT" | "STRING" | cv_path | "(" expr ")"
                | "BREAK" | "CONTINUE" | "FAIL" | "PASS" | "RETURN"
                | "[" ( cv_exprs )? "]"
                | "SET{" ( cv_exprs )? "}"
                | "DICT{" ( expr ":" expr ( "," expr ":" expr )* )? "}"
                | cv_if | cv_loop | cv_try | cv_function | cv_class | cv_quote
cv_path       ::= cv_name ( "::" cv_name )*
cv_alias      ::= cv_path ( "AS" cv_name )?
cv_name       ::= "ID" | "&" "ID" | cv_hole

cv_if         ::= "IF" expr cv_branch ( cv_elif )* ( "NEWLINE" "ELSE" cv_branch )?
                | "NDIF" expr cv_branch ( cv_elif )*
cv_elif       ::= "NEWLINE" "ELIF" expr cv_branch
cv_loop       ::= "FOR" expr cv_loop_end | "WHILE" expr cv_loop_end
cv_loop_end   ::= cv_block ( "NEWLINE" "EXHAUSTED" cv_block )? ( "NEWLINE" "BROKEN" cv_block )?
cv_try        ::= "TRY" cv_block ( "NEWLINE" "CATCH" expr ( "INTO" cv_name )? cv_block )*
cv_class      ::= "CLASS" ( cv_name )? ( "(" cv_exprs ")" )? ( "METACLASS" expr )? cv_block
cv_function   ::= cv_signature cv_branch | cv_signature "{" expr "}"
cv_signature  ::= cv_func_word ( cv_func_name )? "(" ( cv_parameter ( "," cv_parameter )* )? ")"
cv_func_word  ::= "FUNC" | "BOUND_FUNC" | "UNBOUND_FUNC"
cv_func_name  ::= cv_name | cv_operator
cv_parameter  ::= cv_name ( ":=" expr )? | "*" cv_name

cv_branch     ::= cv_block | "{" cv_lines "NEWLINE" "}"
cv_block      ::= ":" cv_lines
cv_lines      ::= "INDENT" cv_line ( "NEWLINE" cv_line )* "DEDENT"
cv_line       ::= expr | "NONLOCAL" cv_name ( "," cv_name )* | "RENAME" cv_alias ( "," cv_alias )*

cv_quote      ::= cv_quote_open expr "|]" | cv_quote_open cv_lines "NEWLINE" "|]"
cv_quote_open ::= "[|" | "[" "<" expr ">" "|"
cv_hole       ::= "$" ( "ID" )? "{" expr "}"
                | "$" ( "ID" )? "<" expr ">"
                | "$" ( "ID" )? cv_chevrons ":" "DSL_BLOCK"
                | "$" ( "ID" )? cv_chevrons "<<" "DSL_BLOCK" ">>"
                | "$" "IF" cv_chevrons "ID" cv_chevrons
cv_chevrons   ::= "<<" expr ">>"
`;
